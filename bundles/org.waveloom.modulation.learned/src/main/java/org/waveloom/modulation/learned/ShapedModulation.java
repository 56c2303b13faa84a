package org.waveloom.modulation.learned;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Frame;
import org.waveloom.api.chain.Modulation;
import org.waveloom.io.ModelFiles;
import org.waveloom.learn.DetachedFrame;

/**
 * Sends a design, and draws and saves it.
 *
 * @param design the constellation
 * @param start what training started from, if the report shows it
 * @param file the file for the design's numbers, where the constellation's table does not hold them
 */
record ShapedModulation(Design design, Optional<Constellation> start, Optional<String> file)
    implements Modulation {
  @Override
  public Constellation constellation() {
    return design.nominal();
  }

  @Override
  public Constellation constellation(Frame frame) {
    return design.in(frame);
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    start.ifPresent(
        points -> figures.add(plane("Constellation before training", List.of(series("", points)))));
    if (design.conditions().inputs().noise()) {
      figures.add(plane("Constellation by SNR", List.of(atSnr(6), atSnr(-4))));
    }
    if (design.conditions().inputs().linewidth()) {
      figures.add(
          plane("Constellation by linewidth", List.of(atPhaseStep(0.3f), atPhaseStep(1.1f))));
    }
    return figures;
  }

  /** Takes the decibels by which Es/N0 exceeds the order. */
  private Series atSnr(int excess) {
    long snr = Math.round(10 * StrictMath.log10(design.order())) + excess;
    float level = (float) ((StrictMath.log(design.order()) - snr * StrictMath.log(10) / 10) / 2);
    return withCondition(0, level, snr + " dB");
  }

  private Series atPhaseStep(float hundredths) {
    String name = String.format(Locale.ROOT, "phase steps of %.0f mrad", 10 * hundredths);
    return withCondition(design.conditions().inputs().count() - 1, hundredths, name);
  }

  private Series withCondition(int index, float value, String name) {
    Frame frame = new DetachedFrame();
    float[] conditions = design.conditionsIn(frame);
    conditions[index] = value;
    return series(name, design.at(conditions, frame));
  }

  private static Figure plane(String title, List<Series> series) {
    return new Figure(title, Axis.linear("I"), Axis.linear("Q"), series);
  }

  private static Series series(String name, Constellation points) {
    return new Series(
        name,
        Style.CONSTELLATION,
        doubles(points.re()),
        doubles(points.im()),
        doubles(points.probabilities()));
  }

  private static double[] doubles(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }

  @Override
  public void save(Path folder) throws IOException {
    ModelFiles.writeConstellation(folder, constellation());
    if (file.isPresent()) {
      NumbersFile.write(folder.resolve(file.get()), design.parts(), design.conditions().inputs());
    }
  }
}
