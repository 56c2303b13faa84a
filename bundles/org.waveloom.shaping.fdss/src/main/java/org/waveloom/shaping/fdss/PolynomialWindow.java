package org.waveloom.shaping.fdss;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Fdss;
import org.waveloom.api.chain.FdssPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * The windows of F. Carpi et al., "Learned Pulse Shaping Design for PAPR Reduction in DFT-s-OFDM",
 * equation 2. {@link Design} has their formulas.
 */
@Component
@Type("polynomial")
@Doc("A smooth window that fits any allocation: given, learned, or loaded from a model.")
public final class PolynomialWindow implements FdssPlugin<PolynomialWindow.Parameters> {
  /** Beyond it, the coefficients of a learned window cancel too far for double precision. */
  private static final int HIGHEST_DEGREE = 16;

  /** The parameters of {@code polynomial}. */
  public record Parameters(
      @Doc(
              "Shapes the whole band (non-flat), only its edges (flat), or those at no loss of SNR (zero-isi).")
          @Default("non-flat")
          Design design,
      @Doc(
              "A fixed window: the coefficients of the powers 0, 2, 4, ..., or for zero-isi of 0, 1, 2, ...")
          Optional<List<Double>> coefficients,
      @Doc("The highest power of a window to learn; even, except for zero-isi.")
          @Min(1)
          @Max(HIGHEST_DEGREE)
          @Default("10")
          int degree,
      @Doc("A model's folder, with fdss-coefficients.csv.") Optional<Path> from,
      @Doc("Whether a given or loaded window is trained further.") @Default("false")
          boolean learn) {}

  @Override
  public Fdss create(Parameters parameters, Wiring link) {
    if (parameters.from().isEmpty() && parameters.coefficients().isEmpty()) {
      link.refuseIfSet("learn", "without from or coefficients, the window is always learned");
      return new LearnedPolynomial(start(parameters.design(), parameters.degree()), link);
    }
    link.refuseIfSet("degree", "the coefficients set it. To train them further, set learn: true");
    Polynomial window =
        parameters.from().isPresent() ? loaded(parameters, link) : given(parameters);
    if (!parameters.learn()) {
      return window;
    }
    int degree = (window.coefficients().length - 1) * window.design().degreeStep();
    if (degree < 1 || degree > HIGHEST_DEGREE) {
      throw SetupException.at(
          "learn",
          "the window has degree "
              + degree
              + ", but only degrees 1 to "
              + HIGHEST_DEGREE
              + " can be learned: change the number of coefficients");
    }
    return new LearnedPolynomial(window, link);
  }

  private static Polynomial start(Design design, int degree) {
    if (degree % design.degreeStep() != 0) {
      throw SetupException.at(
          "degree",
          "the design "
              + design.written()
              + " has only even powers: set degree to "
              + (degree + 1));
    }
    return new Polynomial(design, design.start(degree));
  }

  private static Polynomial given(Parameters parameters) {
    List<Double> coefficients = parameters.coefficients().orElseThrow();
    if (coefficients.isEmpty()) {
      throw SetupException.at(
          "coefficients", "coefficients is empty: list some, or set degree to learn them");
    }
    return new Polynomial(
        parameters.design(), coefficients.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Polynomial loaded(Parameters parameters, Wiring link) {
    link.refuseIfSet("coefficients", "give either from or coefficients");
    Polynomial model = Polynomial.read(parameters.from().orElseThrow(), parameters.design());
    if (link.isSet("design") && model.design() != parameters.design()) {
      throw SetupException.at(
          "design",
          "the model in from has the design "
              + model.design().written()
              + ": leave design out, or load another model");
    }
    return model;
  }
}
