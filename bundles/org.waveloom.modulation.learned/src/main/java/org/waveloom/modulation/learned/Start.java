package org.waveloom.modulation.learned;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;
import org.waveloom.api.RandomStream;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.io.ModelFiles;
import org.waveloom.modulation.learned.LearnedModulation.Parameters;

/**
 * What {@code learned} starts from: another modulation, random points, or a model.
 *
 * @param constellation the points and their probabilities
 * @param networks the model's networks, if it has any
 */
record Start(Constellation constellation, Optional<NumbersFile> networks) {
  static final String NETWORKS = "mapper.safetensors";
  private static final String POINTS = "points";
  private static final String LOGITS = "logits";

  static Start of(Parameters parameters, Wiring link) {
    Optional<Constellation> init = parameters.init().map(Modulation::constellation);
    if (parameters.from().isEmpty()) {
      link.refuseIfSet("learn", "without from the points are always trained, so leave it out");
      Constellation start = init.orElseGet(() -> random(parameters.order(), link.random()));
      checkFit("init", start, "order", parameters.order());
      return new Start(jittered(start, parameters.jitter(), link.random()), Optional.empty());
    }
    link.refuseIfSet("jitter", "a model's points are loaded as they are, so leave it out");
    Path folder = parameters.from().get();
    Constellation model = ModelFiles.readConstellation(folder);
    checkFit("the model in " + folder, model, "order", parameters.order());
    checkFit("the model in " + folder, model, "init", init.map(Constellation::order));
    return new Start(
        model, Optional.of(folder.resolve(NETWORKS)).filter(Files::exists).map(NumbersFile::read));
  }

  private static void checkFit(
      String source, Constellation points, String parameter, Optional<Integer> order) {
    if (order.isPresent() && order.get() != points.order()) {
      throw SetupException.at(
          parameter,
          (source + " has " + points.order() + " points, but ")
              + (parameter + " asks for " + order.get())
              + (": make them agree, or leave " + parameter + " out"));
    }
  }

  private static Constellation random(Optional<Integer> order, RandomStream random) {
    if (order.isEmpty()) {
      throw new SetupException(
          "learned needs a start: set init to a modulation such as qam, order to a number of"
              + " random points, or from to a model's folder");
    }
    double[] re = new double[order.get()];
    double[] im = new double[order.get()];
    Arrays.setAll(re, label -> random.uniform() - 0.5);
    Arrays.setAll(im, label -> random.uniform() - 0.5);
    return Constellation.of(re, im);
  }

  private static Constellation jittered(Constellation points, double jitter, RandomStream random) {
    if (jitter == 0) {
      return points;
    }
    int order = points.order();
    float[] shifts = new float[2 * order];
    random.gaussians(shifts);
    return Constellation.of(
        IntStream.range(0, order).mapToDouble(i -> points.re()[i] + jitter * shifts[i]).toArray(),
        IntStream.range(0, order)
            .mapToDouble(i -> points.im()[i] + jitter * shifts[order + i])
            .toArray(),
        IntStream.range(0, order).mapToDouble(i -> points.probabilities()[i]).toArray());
  }

  Numbers points() {
    float[] re = constellation.re();
    float[] im = constellation.im();
    if (IntStream.range(0, re.length).allMatch(i -> re[i] == re[0] && im[i] == im[0])) {
      throw new SetupException("the starting points all coincide: start from other ones");
    }
    return networks
        .map(file -> file.numbers(POINTS, 2 * constellation.order()))
        .orElseGet(() -> Numbers.of(POINTS, Normalisation.weightsOf(constellation)));
  }

  /** Returns the model's logits, if it has a network for them. */
  Optional<Numbers> storedLogits() {
    return networks
        .filter(file -> file.has(LOGITS))
        .map(
            file ->
                file.numbers(
                    LOGITS,
                    Math.min(constellation.order(), Integer.highestOneBit(file.size(LOGITS)))));
  }

  /** Returns logits for labels whose first so many bits are fair. */
  Numbers logits(int symmetry) {
    float[] shares = new float[constellation.order() >> symmetry];
    for (int label = 0; label < constellation.order(); label++) {
      shares[label % shares.length] += constellation.probabilities()[label];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (float) StrictMath.log(Math.max(shares[i] * shares.length, Float.MIN_NORMAL));
    }
    return Numbers.of(LOGITS, shares);
  }
}
