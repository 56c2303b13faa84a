package org.waveloom.recovery.bps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Tape;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.io.ModelFiles;

/** The temperature of the softmin: fixed, scheduled or trained. */
@FunctionalInterface
interface Temperature {
  double LEAST = 1e-12;
  double MOST = 1e3;

  /** The name of the model's file, without its ending. */
  String FILE = "soft-bps";

  /** Returns the temperature of a frame, as one number that the tape may track. */
  float[] in(Frame frame);

  /** Writes a trained temperature. */
  default void save(Path folder) throws IOException {}

  /** Returns a schedule's values; outside training, its last. */
  static Temperature scheduled(Schedule schedule) {
    return frame -> new float[] {(float) schedule.at(frame.training().orElse(1))};
  }

  /** Returns one value. */
  static Temperature fixed(double value) {
    return frame -> new float[] {(float) value};
  }

  /** Returns a temperature that training changes. */
  static Temperature trained(double start, Wiring link) {
    return new Trained(start, link.learn(Weights.designed("temperature", new float[1])));
  }

  /** Reads a trained temperature. */
  static double read(Path folder) {
    String text = ModelFiles.readFacts(folder, FILE).getOrDefault("temperature", "");
    double value = text.matches("\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(text) : 0;
    if (value <= 0 || value > 2 * MOST) {
      throw SetupException.at(
          "from",
          (folder + " holds no " + FILE + ".json with a temperature above 0")
              + ": name the model folder of a soft-bps that was trained with learn: true");
    }
    return value;
  }

  /** start x exp(weight), which stays positive and moves by the same share at any size. */
  final class Trained implements Temperature {
    private final double start;
    private final float[] weight;

    private Trained(double start, float[] weight) {
      this.start = start;
      this.weight = weight;
    }

    private float value() {
      return (float) Math.max(LEAST, Math.min(MOST, start * StrictMath.exp(weight[0])));
    }

    @Override
    public float[] in(Frame frame) {
      float[] value = {value()};
      Tape tape = frame.tape();
      if (tape.tracks(weight)) {
        tape.record(value, () -> tape.gradient(weight)[0] += value[0] * tape.gradient(value)[0]);
      }
      return value;
    }

    /** Nine digits identify a float. */
    @Override
    public void save(Path folder) throws IOException {
      String digits = String.format(Locale.ROOT, "%.8e", value());
      ModelFiles.writeFacts(folder, FILE, Map.of("temperature", digits));
    }
  }
}
