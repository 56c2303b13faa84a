package org.waveloom.modulation.classic;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Min;
import org.waveloom.io.ConstellationFile;
import org.waveloom.io.Hints;

/** A user's constellation, scaled to unit mean power and otherwise as the file gives it. */
@Component
@Type("file")
@Doc("A constellation from a text, CSV, .mod, MATLAB or NumPy file, scaled to unit mean power.")
public final class FileModulation implements ModulationPlugin<FileModulation.Parameters> {
  /** The parameters of {@code file}. */
  public record Parameters(
      @Doc("The file with the points; without labels, a point's row is its label.") Path path,
      @Doc("A second file with each point's label, as a number or as bits.") Optional<Path> labels,
      @Doc("The variable that holds the points, where a .mat or .npz file has several that could.")
          Optional<String> variable,
      @Doc("The variable that holds the labels, where a .mat or .npz file has several that could.")
          Optional<String> labelsVariable,
      @Doc("The columns of I and Q, from 1, where no header names them.") @Min(1)
          Optional<List<Integer>> columns,
      @Doc("Takes the distinct points of a stream of symbols, labelled by falling I and then Q.")
          @Default("false")
          boolean distinct,
      @Doc(Hints.DECIMAL_DOC) Optional<Hints.Decimal> decimal,
      @Doc(Hints.SKIP_DOC) @Min(0) Optional<Integer> skip) {
    Hints hints() {
      return Hints.NONE
          .labels(labels)
          .labelsVariable(labelsVariable)
          .columns(columns)
          .distinct(distinct)
          .variable(variable)
          .decimal(decimal)
          .skip(skip);
    }
  }

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    Constellation constellation =
        link.once(
            parameters,
            () -> ConstellationFile.read(parameters.path(), parameters.hints()).constellation());
    return () -> constellation;
  }
}
