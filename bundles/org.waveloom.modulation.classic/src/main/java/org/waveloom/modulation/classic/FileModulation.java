package org.waveloom.modulation.classic;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.io.ConstellationFile;

/** A user's constellation, scaled to unit mean power and otherwise as the file gives it. */
@Component
@Type("file")
@Doc("A constellation from a text, CSV, .mod or MATLAB .mat file, scaled to unit mean power.")
public final class FileModulation implements ModulationPlugin<FileModulation.Parameters> {
  /** The parameters of {@code file}. */
  public record Parameters(
      @Doc("The file with the points; without labels, a point's row is its label.") Path path,
      @Doc("A second file with each point's label, as a number or as bits.") Optional<Path> labels,
      @Doc("The variable that holds the points, where a .mat file has several that could.")
          Optional<String> variable,
      @Doc("The variable that holds the labels, where a .mat file has several that could.")
          Optional<String> labelsVariable) {}

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    Constellation constellation =
        ConstellationFile.read(
                parameters.path(),
                parameters.variable(),
                parameters.labels(),
                parameters.labelsVariable())
            .constellation();
    return () -> constellation;
  }
}
