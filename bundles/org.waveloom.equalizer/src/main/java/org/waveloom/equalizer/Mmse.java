package org.waveloom.equalizer;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Equalizer;
import org.waveloom.api.chain.EqualizerPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * The linear equalizer W = conj(H) / (|H|^2 + S) for a response H and a noise spectrum S, divided
 * by the mean of W H so that it has no bias. It works in the frequency domain: on each cyclic block
 * where there is a prefix (D. Falconer et al., "Frequency domain equalization for single-carrier
 * broadband wireless systems", 2002), and otherwise on stretches that reach beyond their symbols.
 *
 * <p>The gradient is that of the filter, with its weights held fixed.
 */
@Component
@Type("mmse")
@Doc("A linear equalizer of least mean squared error, from the preamble or the known response.")
public final class Mmse implements EqualizerPlugin<Mmse.Parameters> {
  /** The symbols on each side within which a response, and the filter's own, have died away. */
  private static final int REACH = 128;

  /** Where the response comes from. */
  public enum Response {
    PREAMBLE,
    KNOWN
  }

  /** The parameters of {@code mmse}. */
  public record Parameters(
      @Doc("Estimated from each preamble, which is the default if there is one, or known.")
          Optional<Response> response,
      @Doc(
              "Symbols in the estimated response, centred on the main path; by default an eighth"
                  + " of the preamble, up to 65.")
          @Min(1)
          @Max(513)
          Optional<Integer> taps,
      @Doc("Whether to invert the response whatever the noise, as 1 / H.") @Default("false")
          boolean zeroForcing,
      @Doc(
              "Whether blocks are equalized cyclically, over their prefix; by default where there is"
                  + " one and nothing arrives early.")
          Optional<Boolean> cyclic) {}

  @Override
  public Equalizer create(Parameters parameters, Wiring link) {
    Optional<Signal> preamble = link.pilots().flatMap(PilotLayout::preamble);
    Response source =
        parameters.response().orElse(preamble.isPresent() ? Response.PREAMBLE : Response.KNOWN);
    Optional<Integer> cyclicBlock = CyclicBlocks.length(parameters.cyclic(), link);
    int reach = REACH + (int) Math.ceil(link.contributed("delay-spread").orElse(0));
    if (source == Response.KNOWN) {
      Optional<Integer> block =
          cyclicBlock.or(() -> CyclicBlocks.prefixed(link).map(PilotLayout::block));
      return new BlockEqualizer(
          known(reach, link), block, cyclicBlock.isPresent() ? 0 : reach, parameters.zeroForcing());
    }
    Signal sequence =
        preamble.orElseThrow(
            () ->
                SetupException.at(
                    "response",
                    "mmse has no preamble to learn from: set link.pilots to preamble, or response"
                        + " to known"));
    int block = link.pilots().orElseThrow().block();
    cyclicBlock.ifPresent(cyclic -> checkAlignment(sequence.length(), block, cyclic));
    int taps = taps(parameters, sequence.length());
    return new BlockEqualizer(
        new PreambleFit(sequence, taps, block),
        Optional.of(cyclicBlock.orElse(block)),
        cyclicBlock.isPresent() ? 0 : Math.max(reach, 2 * taps),
        parameters.zeroForcing());
  }

  private static Sounding known(int reach, Wiring link) {
    if (link.contributed("front-end").isPresent()) {
      throw new SetupException(
          "the response through a front end is not known: set link.pilots to preamble, and let"
              + " mmse learn from that");
    }
    link.refuseIfSet("taps", "the known response is used whole");
    return new KnownResponse(CyclicBlocks.ofShaping(link).orElse(2 * reach + 1));
  }

  private static void checkAlignment(int preamble, int pilotBlock, int cyclicBlock) {
    if (pilotBlock % cyclicBlock != 0 || preamble > cyclicBlock) {
      throw new SetupException(
          "mmse needs each preamble at the head of one of the shaping's blocks: make pilots.block a"
              + " multiple of "
              + cyclicBlock
              + ", and pilots.length at most that");
    }
  }

  private static int taps(Parameters parameters, int preamble) {
    int taps = parameters.taps().orElse(Math.min(preamble / 16, 32) * 2 + 1);
    if (3 * taps > preamble) {
      throw SetupException.at(
          "taps",
          "a preamble of "
              + preamble
              + " symbols cannot tell "
              + taps
              + " taps from the noise: set taps to at most "
              + preamble / 3
              + ", or raise pilots.length");
    }
    return taps;
  }
}
