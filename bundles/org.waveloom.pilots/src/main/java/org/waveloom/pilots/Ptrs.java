package org.waveloom.pilots;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Pilots;
import org.waveloom.api.chain.PilotsPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * Phase-tracking reference signals, after Marasinghe et al., "Waveform Learning under Phase Noise
 * Impairment for Sub-THz Communications".
 *
 * <p>The block is cut into equal segments. A group stands in the middle of each, and its residual
 * pilots follow it; where those would leave the segment, both move forward. A block's L pilots of
 * each kind are one Zadoff-Chu sequence, exp(-j pi n (n + L mod 2) / L).
 */
@Component
@Type("ptrs")
@Doc("Evenly spread groups of phase-tracking pilots, with residual pilots and a cyclic prefix.")
public final class Ptrs implements PilotsPlugin<Ptrs.Parameters> {
  /** The parameters of {@code ptrs}. */
  public record Parameters(
      @Doc("Symbols in a block, with pilots and without the cyclic prefix.")
          @Min(2)
          @Max(1 << 20)
          @Default("4096")
          int block,
      @Doc("Pilot groups in a block.") @Min(1) @Default("32") int groups,
      @Doc("Tracking pilots in a group.") @Min(1) @Default("4") int groupSize,
      @Doc("Pilots after each group that measure the phase noise which tracking leaves.")
          @Min(0)
          @Default("0")
          int residual,
      @Doc("Symbols from the end of a block that are also sent before it.") @Min(0) @Default("0")
          int cyclicPrefix) {}

  @Override
  public Pilots create(Parameters parameters, Wiring link) {
    checkFit(parameters);
    int size = parameters.groupSize();
    int residualSize = parameters.residual();
    List<Group> tracking = new ArrayList<>();
    List<Group> residual = new ArrayList<>();
    for (int group = 0; group < parameters.groups(); group++) {
      int begin = segmentStart(group, parameters);
      int room = segmentStart(group + 1, parameters) - begin - size;
      int start = begin + Math.min(room / 2, room - residualSize);
      tracking.add(new Group(start, zadoffChu(group, parameters.groups(), size)));
      if (residualSize > 0) {
        residual.add(new Group(start + size, zadoffChu(group, parameters.groups(), residualSize)));
      }
    }
    PilotLayout layout =
        new PilotLayout(parameters.block(), parameters.cyclicPrefix(), tracking, residual);
    return () -> layout;
  }

  private static void checkFit(Parameters parameters) {
    long inGroup = (long) parameters.groupSize() + parameters.residual();
    if (parameters.groups() * inGroup >= parameters.block()) {
      throw new SetupException(
          parameters.groups()
              + " groups of "
              + inGroup
              + " pilots leave no room for data in a block of "
              + parameters.block()
              + " symbols: raise block, or lower groups, group-size or residual");
    }
    if (parameters.cyclicPrefix() > parameters.block()) {
      throw SetupException.at(
          "cyclic-prefix",
          "the prefix is longer than the block that it repeats: set cyclic-prefix to at most "
              + parameters.block());
    }
  }

  private static int segmentStart(int group, Parameters parameters) {
    return (int) ((long) group * parameters.block() / parameters.groups());
  }

  /** Returns one group's share of the sequence. */
  private static Signal zadoffChu(int group, int groups, int size) {
    long length = (long) groups * size;
    float[] re = new float[size];
    float[] im = new float[size];
    for (int i = 0; i < size; i++) {
      long index = (long) group * size + i;
      double angle = -Math.PI * (index * (index + length % 2) % (2 * length)) / length;
      re[i] = (float) StrictMath.cos(angle);
      im[i] = (float) StrictMath.sin(angle);
    }
    return Signal.of(re, im);
  }
}
