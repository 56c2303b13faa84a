package org.waveloom.modulation.learned;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;
import org.waveloom.learn.Conditions;
import org.waveloom.learn.Conditions.Inputs;
import org.waveloom.modulation.learned.Distribution.Softmax;

/**
 * Square QAM, labelled as in 5G NR, with p(c) in proportion to exp(-lambda |c|^2). Here c has unit
 * power when all points are equally likely; the points that are sent have unit power under p.
 *
 * <p>F. R. Kschischang and S. Pasupathy, "Optimal nonuniform signaling for Gaussian channels", IEEE
 * Trans. Inf. Theory 39(3), 1993.
 */
@Component
@Type("maxwell-boltzmann")
@Doc("Square QAM whose points are less likely the more energy they have.")
public final class MaxwellBoltzmann implements ModulationPlugin<MaxwellBoltzmann.Parameters> {
  private static final String FILE = "maxwell-boltzmann.safetensors";
  private static final String LAMBDA = "lambda";
  private static final double FIRST_LAMBDA = 0.5;

  /** The parameters of {@code maxwell-boltzmann}. */
  public record Parameters(
      @Doc("The number of points.") @Choices({"16", "64", "256", "1024", "4096"}) @Default("64")
          int order,
      @Doc("How fast the probability falls with the energy; learned if left out.") @Min(0) @Max(100)
          Optional<Double> lambda,
      @Doc(Design.NOISE_INPUT) @Default("false") boolean noiseInput,
      @Doc(Design.LINEWIDTH_INPUT) @Default("false") boolean linewidthInput,
      @Doc(Conditions.SNR) @Unit("dB") @Min(-100) @Max(300) Optional<Double> snr,
      @Doc(Conditions.LINEWIDTH) @Unit("Hz") @Min(0) @Max(1e15) Optional<Double> linewidth,
      @Doc(Design.HIDDEN) @Min(1) @Max(4096) @Default("64") int hidden,
      @Doc("A model's folder to load lambda from.") Optional<Path> from,
      @Doc("Whether the loaded lambda is trained further.") @Default("false") boolean learn) {}

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    if (parameters.lambda().isPresent()) {
      for (String name : List.of("noise-input", "linewidth-input", "from", "learn")) {
        link.refuseIfSet(name, "lambda is given, so remove one of the two");
      }
    }
    Inputs asked = new Inputs(parameters.noiseInput(), parameters.linewidthInput());
    Optional<NumbersFile> model = parameters.from().map(folder -> read(folder, parameters, link));
    Inputs inputs = model.map(NumbersFile::inputs).orElse(asked);
    inputs.requireAgreement(asked, link);
    Numbers lambda =
        model
            .map(file -> file.numbers(LAMBDA, 1))
            .map(loaded -> parameters.learn() ? loaded.learned(link) : loaded)
            .orElseGet(() -> fresh(parameters, inputs, link));
    Constellation qam = qam(parameters.order());
    double[] factors =
        IntStream.range(0, qam.order())
            .mapToDouble(
                i -> -((double) qam.re()[i] * qam.re()[i] + (double) qam.im()[i] * qam.im()[i]))
            .toArray();
    Design design =
        Design.of(
            Numbers.of("points", Normalisation.weightsOf(qam)),
            new Softmax(lambda, factors),
            inputs,
            parameters.snr(),
            parameters.linewidth(),
            link);
    if (parameters.lambda().isPresent()) {
      Constellation fixed = design.nominal();
      return () -> fixed;
    }
    return new ShapedModulation(design, Optional.empty(), Optional.of(FILE));
  }

  private static Numbers fresh(Parameters parameters, Inputs inputs, Wiring link) {
    link.refuseIfSet("learn", "without from lambda is always trained, so leave it out");
    Numbers lambda =
        Numbers.of(LAMBDA, new float[] {parameters.lambda().orElse(FIRST_LAMBDA).floatValue()});
    return parameters.lambda().isPresent()
        ? lambda
        : lambda.conditioned(inputs.count(), parameters.hidden(), link.random()).learned(link);
  }

  private static NumbersFile read(Path folder, Parameters parameters, Wiring link) {
    link.refuseIfSet("hidden", "the loaded model has its own, so leave it out");
    if (!Files.isRegularFile(folder.resolve(FILE))) {
      throw SetupException.at(
          "from",
          folder + " holds no " + FILE + ": name the model folder of a trained maxwell-boltzmann");
    }
    NumbersFile file = NumbersFile.read(folder.resolve(FILE));
    int order = file.size("points") / 2;
    if (order != parameters.order()) {
      throw SetupException.at(
          "order", "the model in " + folder + " is for " + order + " points: set order to that");
    }
    return file;
  }

  private static Constellation qam(int order) {
    int bits = Integer.numberOfTrailingZeros(order) / 2;
    return Constellation.of(
        IntStream.range(0, order).mapToDouble(label -> amplitude(label >> 1, bits)).toArray(),
        IntStream.range(0, order).mapToDouble(label -> amplitude(label, bits)).toArray());
  }

  /** Decodes every second bit as a Gray code, whose first bit is the sign. */
  private static int amplitude(int label, int bits) {
    if (bits == 0) {
      return 0;
    }
    int size = (1 << (bits - 1)) - amplitude(label, bits - 1);
    return ((label >> (2 * bits - 2)) & 1) == 0 ? size : -size;
  }
}
