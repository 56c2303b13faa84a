package org.waveloom.modulation.learned;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.RandomStream;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.io.ModelFiles;

/** Geometric shaping: every point is free, and keeps its label and its probability. */
@Component
@Type("learned")
@Doc("A constellation whose points are trained, or loaded from a model.")
public final class LearnedModulation implements ModulationPlugin<LearnedModulation.Parameters> {
  /** The parameters of {@code learned}. */
  public record Parameters(
      @Doc("The modulation that training starts from.") Optional<Modulation> init,
      @Doc("The number of points, which start at random without init or from.")
          @Choices({"2", "4", "8", "16", "32", "64", "128", "256", "512", "1024", "2048", "4096"})
          Optional<Integer> order,
      @Doc("A model's folder, whose points replace those of init.") Optional<Path> from,
      @Doc("Whether the points loaded by from are trained further.") @Default("false")
          boolean learn) {}

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    Optional<Constellation> init = parameters.init().map(Modulation::constellation);
    if (parameters.from().isEmpty()) {
      link.refuseIfSet("learn", "without from the points are always trained, so leave it out");
      Constellation start = init.orElseGet(() -> random(parameters.order(), link.random()));
      checkFit("init", start, "order", parameters.order());
      return new FreePoints(start, link);
    }
    Constellation model = ModelFiles.readConstellation(parameters.from().get());
    String source = "the model in " + parameters.from().get();
    checkFit(source, model, "order", parameters.order());
    checkFit(source, model, "init", init.map(Constellation::order));
    return parameters.learn() ? new FreePoints(model, link) : new Frozen(model);
  }

  private static void checkFit(
      String source, Constellation points, String parameter, Optional<Integer> order) {
    if (order.isPresent() && order.get() != points.order()) {
      throw SetupException.at(
          parameter,
          source
              + " has "
              + points.order()
              + " points, but "
              + parameter
              + " asks for "
              + order.get()
              + ": make them agree, or leave "
              + parameter
              + " out");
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

  private record Frozen(Constellation constellation) implements Modulation {
    @Override
    public void save(Path folder) throws IOException {
      ModelFiles.writeConstellation(folder, constellation);
    }
  }
}
