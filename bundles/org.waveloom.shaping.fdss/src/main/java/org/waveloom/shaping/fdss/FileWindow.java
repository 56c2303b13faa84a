package org.waveloom.shaping.fdss;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.FdssPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Min;
import org.waveloom.io.Hints;
import org.waveloom.io.TapFile;

/** A user's window: one real amplitude for each subcarrier, from the lowest frequency up. */
@Component
@Type("file")
@Doc("A window given by the gain of each subcarrier.")
public final class FileWindow implements FdssPlugin<FileWindow.Parameters> {
  /** The parameters of {@code file}. */
  public record Parameters(
      @Doc("A file with a real gain for each subcarrier, at any scale.") Path path,
      @Doc("The file's column that holds the gains, counted from 1, where it has several.") @Min(1)
          Optional<Integer> column,
      @Doc(Hints.VARIABLE_DOC) Optional<String> variable,
      @Doc(Hints.DECIMAL_DOC) Optional<Hints.Decimal> decimal,
      @Doc(Hints.SKIP_DOC) @Min(0) Optional<Integer> skip) {
    Hints hints() {
      return Hints.NONE.column(column).variable(variable).decimal(decimal).skip(skip);
    }
  }

  @Override
  public Fdss create(Parameters parameters, Wiring link) {
    Path path = parameters.path();
    TapFile file = link.once(parameters, () -> TapFile.read(path, parameters.hints()));
    if (file.isComplex()) {
      throw SetupException.in(path, "the gains are complex, but a window is real: give amplitudes");
    }
    double largest = Arrays.stream(file.re()).map(Math::abs).max().orElseThrow();
    float[] gains = new float[file.re().length];
    for (int k = 0; k < gains.length; k++) {
      gains[k] = (float) (file.re()[k] / largest);
    }
    return (subcarriers, extension, frame) -> {
      if (subcarriers != gains.length) {
        throw SetupException.in(
            path,
            "there are "
                + gains.length
                + " gains for "
                + subcarriers
                + " subcarriers: give one for each, the extension included, or set subcarriers to "
                + gains.length);
      }
      return gains;
    };
  }
}
