package org.waveloom.io;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;

/**
 * The text files of a model's folder. What is written reads back bit for bit, and equal models give
 * equal bytes. Each block keeps the format's version and its own facts in a small JSON file, so
 * that the CSV files stay plain tables.
 */
public final class ModelFiles {
  private static final int FORMAT = 1;
  private static final String FORMAT_KEY = "format";
  private static final String CONSTELLATION = "constellation";
  private static final double ROUNDING = 1e-6;

  private ModelFiles() {}

  /** Writes {@code constellation.csv}, as {@code label,i,q,probability}, and its version. */
  public static void writeConstellation(Path folder, Constellation constellation)
      throws IOException {
    StringBuilder text = new StringBuilder("label,i,q,probability\n");
    for (int label = 0; label < constellation.order(); label++) {
      text.append(label).append(',');
      text.append(digits(constellation.re()[label])).append(',');
      text.append(digits(constellation.im()[label])).append(',');
      text.append(digits(constellation.probabilities()[label])).append('\n');
    }
    writeFacts(folder, CONSTELLATION, Map.of());
    AtomicFile.write(folder.resolve(CONSTELLATION + ".csv"), text.toString());
  }

  /** Reads a folder's {@code constellation.csv}, and scales it unless it has unit power already. */
  public static Constellation readConstellation(Path folder) {
    readFacts(folder, CONSTELLATION);
    ConstellationFile file = ConstellationFile.read(folder.resolve(CONSTELLATION + ".csv"));
    double total = 0;
    for (double probability : file.probabilities()) {
      total += probability;
    }
    if (Math.abs(file.meanPower() - 1) > ROUNDING || Math.abs(total - 1) > ROUNDING) {
      return file.constellation();
    }
    return Constellation.wrap(
        Signal.of(floats(file.byLabel(file.re())), floats(file.byLabel(file.im()))),
        floats(file.byLabel(file.probabilities())));
  }

  /** Writes real taps under the header {@code tap}. */
  public static void writeTaps(Path file, float[] taps) throws IOException {
    StringBuilder text = new StringBuilder("tap\n");
    for (float tap : taps) {
      text.append(digits(tap)).append('\n');
    }
    AtomicFile.write(file, text.toString());
  }

  /** Reads real taps, unscaled. */
  public static float[] readTaps(Path file) {
    TapFile taps = TapFile.read(file);
    if (taps.isComplex()) {
      throw SetupException.in(file, "the taps are complex, but a model's filter is real");
    }
    return floats(taps.re());
  }

  /** Writes {@code NAME.json}, with the format's version and facts such as an oversampling. */
  public static void writeFacts(Path folder, String name, Map<String, String> facts)
      throws IOException {
    JsonObject object = new JsonObject();
    new TreeMap<>(facts).forEach(object::addProperty);
    object.addProperty(FORMAT_KEY, FORMAT);
    String text = new GsonBuilder().setPrettyPrinting().create().toJson(object);
    AtomicFile.write(folder.resolve(name + ".json"), text + "\n");
  }

  /**
   * Returns the facts in {@code NAME.json}. A folder that another tool wrote has no such file, and
   * so no facts.
   *
   * @throws SetupException if the folder is none, or was written in a newer format
   */
  public static Map<String, String> readFacts(Path folder, String name) {
    if (!Files.isDirectory(folder)) {
      throw SetupException.in(
          folder,
          "this is not a folder: name a model's folder, such as models/learned in a run's output");
    }
    Path file = folder.resolve(name + ".json");
    Map<String, String> facts = new TreeMap<>();
    if (Files.exists(file)) {
      Json.members(file, TextFile.read(file))
          .forEach((key, value) -> facts.put(key, Json.text(value)));
      checkFormat(file, Cell.of(facts.getOrDefault(FORMAT_KEY, "")));
      facts.remove(FORMAT_KEY);
    }
    return facts;
  }

  private static void checkFormat(Path file, Cell format) {
    if (format.re() > FORMAT) {
      throw SetupException.in(
          file,
          "the model has format "
              + format.text()
              + ", but this Waveloom reads format "
              + FORMAT
              + ": use a newer Waveloom, or train the model again");
    }
    if (format.re() != FORMAT) {
      throw SetupException.in(file, "the model's version is not stated: add \"format\": " + FORMAT);
    }
  }

  /** Returns the fewest digits that read back exactly; Float.toString differs between JDKs. */
  private static String digits(float value) {
    if (!Float.isFinite(value)) {
      throw new IllegalArgumentException("a model cannot hold " + value);
    }
    BigDecimal exact = new BigDecimal(value);
    for (int precision = 1; ; precision++) {
      BigDecimal rounded = exact.round(new MathContext(precision));
      if ((float) Double.parseDouble(rounded.toString()) == value) {
        return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
      }
    }
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
