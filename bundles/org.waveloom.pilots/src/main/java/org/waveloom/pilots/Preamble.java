package org.waveloom.pilots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
 * A known sequence at the head of each block: s[n] = j^n L(n + p / 4), with L the Legendre symbol
 * of the first prime p from the length up. The quarter turn of the sequence gives it the least
 * sidelobes (Høholdt and Jensen, "Determination of the merit factor of Legendre sequences", 1988).
 * Unlike a chirp's, its correlation peak does not move with a frequency offset, and the factor j^n
 * keeps its waveform's peaks low.
 *
 * <p>Tracking groups are counted back from the end of the block, so that all data lies between
 * known symbols. They are cut from a second sequence of the same kind.
 */
@Component
@Type("preamble")
@Doc("A known sequence that opens each block, and optionally tracking pilots behind it.")
public final class Preamble implements PilotsPlugin<Preamble.Parameters> {
  /** The parameters of {@code preamble}. */
  public record Parameters(
      @Doc("Symbols in the preamble.") @Min(16) @Max(1 << 16) @Default("256") int length,
      @Doc("Symbols in a block, with preamble and pilots and without the cyclic prefix.")
          @Min(17)
          @Max(1 << 20)
          @Default("4096")
          int block,
      @Doc("Symbols from one group of tracking pilots to the next; with none there are no groups.")
          @Min(2)
          Optional<Integer> spacing,
      @Doc("Tracking pilots in a group.") @Min(1) @Default("1") int groupSize,
      @Doc("Pilots before each group that measure the phase noise which tracking leaves.")
          @Min(0)
          @Default("0")
          int residual,
      @Doc("Symbols from the end of a block that are also sent before it.") @Min(0) @Default("0")
          int cyclicPrefix) {}

  @Override
  public Pilots create(Parameters parameters, Wiring link) {
    checkBlock(parameters);
    List<Group> tracking = new ArrayList<>(List.of(new Group(0, legendre(parameters.length()))));
    List<Group> residual = new ArrayList<>();
    if (parameters.spacing().isPresent()) {
      addGroups(parameters, parameters.spacing().get(), tracking, residual);
    } else {
      link.refuseIfSet("group-size", "set spacing, which adds the groups");
      link.refuseIfSet("residual", "set spacing, which adds the groups");
    }
    PilotLayout layout =
        new PilotLayout(parameters.block(), parameters.cyclicPrefix(), tracking, residual);
    return () -> layout;
  }

  private static void checkBlock(Parameters parameters) {
    if (parameters.length() >= parameters.block()) {
      throw new SetupException(
          "a preamble of "
              + parameters.length()
              + " symbols leaves no room for data in a block of "
              + parameters.block()
              + ": raise block, or lower length");
    }
    if (parameters.cyclicPrefix() > parameters.block()) {
      throw SetupException.at(
          "cyclic-prefix",
          "a prefix cannot repeat more than its block: set cyclic-prefix to at most "
              + parameters.block());
    }
  }

  private static void addGroups(
      Parameters parameters, int spacing, List<Group> tracking, List<Group> residual) {
    long least = (long) parameters.groupSize() + parameters.residual() + 1;
    int payload = parameters.block() - parameters.length();
    if (spacing < least || spacing > payload) {
      throw SetupException.at(
          "spacing",
          "the spacing must hold a group with some data, and fit behind the preamble: set it to at"
              + " least "
              + least
              + " and at most "
              + payload
              + ", or change block, group-size or residual");
    }
    int size = (int) least - 1;
    int groups = (payload - size - 1) / spacing + 1;
    Signal known = legendre(groups * size);
    for (int group = 0; group < groups; group++) {
      int start = parameters.block() - (groups - 1 - group) * spacing - size;
      int split = parameters.residual();
      if (split > 0) {
        residual.add(new Group(start, part(known, group * size, split)));
      }
      tracking.add(new Group(start + split, part(known, group * size + split, size - split)));
    }
  }

  private static Signal part(Signal sequence, int start, int length) {
    Signal part = Signal.of(new float[length], new float[length]);
    System.arraycopy(sequence.re(), start, part.re(), 0, length);
    System.arraycopy(sequence.im(), start, part.im(), 0, length);
    return part;
  }

  private static Signal legendre(int length) {
    int prime = BigInteger.valueOf(length - 1).nextProbablePrime().intValue();
    BitSet squares = new BitSet(prime);
    for (long root = 0; root <= prime / 2; root++) {
      squares.set((int) (root * root % prime));
    }
    Signal sequence = Signal.of(new float[length], new float[length]);
    for (int n = 0; n < length; n++) {
      float[] axis = n % 2 == 0 ? sequence.re() : sequence.im();
      axis[n] = squares.get((n + prime / 4) % prime) == (n % 4 < 2) ? 1 : -1;
    }
    return sequence;
  }
}
