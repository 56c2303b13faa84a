package org.waveloom.launcher;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every installed modulation, shaping, recovery and demapper with every other. Each chain takes the
 * first pilots that it accepts, and is trained for a step if it has something to learn.
 *
 * <p>All chains take a minute, and run with {@code -Plong}. Otherwise every sixth does, chosen so
 * that any three types of different kinds still meet.
 */
class MixAndMatchTest {
  private static final String NONE = "none";
  private static final int STRIDE = Boolean.getBoolean("waveloom.allChains") ? 1 : 6;

  /** Settings that a type needs, or that keep it small. Any other type runs with its defaults. */
  private static final Map<String, String> SETTINGS =
      Map.ofEntries(
          entry("modulation dvb-apsk", "order: 16"),
          entry("modulation file", "path: points.csv"),
          entry("modulation learned", "init: qam"),
          entry("modulation maxwell-boltzmann", "order: 16, lambda: 0.05"),
          entry("pilots preamble", "length: 16, block: 48, spacing: 16, residual: 1"),
          entry("pilots psam", "spacing: 12, period: 4"),
          entry("pilots ptrs", "block: 48, groups: 2, group-size: 1, residual: 2"),
          entry("shaping dft-s-ofdm", "subcarriers: 56, extension: 4, fft: 64, fdss: rrc"),
          entry("shaping fir", "taps: [1, 2, 2, 1], oversampling: 4"),
          entry("shaping learned-fir", "init: {type: rrc, span: 8, oversampling: 2}"),
          entry("shaping rrc", "span: 8, oversampling: 2"),
          entry("shaping ssf", "reach: 8"),
          entry("equalizer mmse", "response: known"),
          entry("recovery bps", "window: 33, phases: 8, range: quadrant"),
          entry("recovery genie", "window: 9"),
          entry("recovery soft-bps", "window: 33, phases: 8, range: quadrant"),
          entry("demapper neural", "hidden: [4]"));

  private static final String HEAD =
      """
      link:
        symbol-rate: 1 GBd
        modulation: qam
        channel: [{type: phase-noise, model: {type: wiener, linewidth: 100 Hz}}, awgn]
      sweep: {snr: 40}
      metrics: [ber]
      stop: {frames: 1}
      variants:
      """;

  private static final String TRAIN = "train: {optimizer: adam, steps: 1, warm-up: 0, batch: 1}\n";
  private static final Pattern PROBLEM = Pattern.compile("(?m)^\\S*chains.yaml:(\\d+):\\S* (.*)$");

  @TempDir private Path folder;

  /** The first of the pilots is the one on offer. */
  private record Chain(
      String modulation, List<String> pilots, String shaping, String recovery, String demapper) {
    Stream<Chain> withNextPilots() {
      List<String> rest = pilots.subList(1, pilots.size());
      return rest.isEmpty()
          ? Stream.empty()
          : Stream.of(new Chain(modulation, rest, shaping, recovery, demapper));
    }

    String yaml() {
      String name = String.join("_", modulation, shaping, recovery, demapper);
      return Stream.of(
              pilots.get(0).equals(NONE) ? "frame: 48" : "",
              slot("modulation", modulation),
              slot("pilots", pilots.get(0)),
              slot("shaping", shaping),
              slot("equalizer", shaping.equals("ssf") ? "mmse" : NONE),
              slot("recovery", recovery),
              slot("demapper", demapper))
          .filter(slot -> !slot.isEmpty())
          .collect(Collectors.joining(", ", "  " + name + ": {", "}\n"));
    }
  }

  private static String slot(String kind, String type) {
    String settings = SETTINGS.get(kind + " " + type);
    return type.equals(NONE)
        ? ""
        : kind + ": " + (settings == null ? type : "{type: " + type + ", " + settings + "}");
  }

  private static List<String> orNone(String kind) {
    return Stream.concat(Stream.of(NONE), Waveloom.installed(kind).stream()).toList();
  }

  private static List<Chain> chains(String modulation, int turn) {
    List<String> demappers = Waveloom.installed("demapper");
    List<String> recoveries = orNone("recovery");
    List<String> allPilots = new ArrayList<>(Waveloom.installed("pilots"));
    // A preamble comes last, since it would fill much of a blind search's short window.
    allPilots.sort(Comparator.comparing("preamble"::equals));
    allPilots.add(0, NONE);
    List<Chain> chains = new ArrayList<>();
    List<String> shapings = orNone("shaping");
    for (String shaping : shapings) {
      for (String recovery : recoveries) {
        // A recovery is first offered the pilots of its own name.
        List<String> pilots =
            allPilots.stream()
                .sorted(Comparator.comparing(type -> !type.equals(recovery)))
                .toList();
        int place = turn + shapings.indexOf(shaping) + recoveries.indexOf(recovery);
        for (String demapper : demappers) {
          if ((place + demappers.indexOf(demapper)) % STRIDE == 0) {
            chains.add(new Chain(modulation, pilots, shaping, recovery, demapper));
          }
        }
      }
    }
    return chains;
  }

  /** At 40 dB only a network that has had one step of training may err. */
  @Test
  void everyChainWorksOrIsRefusedWithAReasonBeforeItStarts() {
    Waveloom waveloom = new Waveloom(folder);
    waveloom.write("points.csv", "i,q\n1,1\n1,-1\n-1,1\n-1,-1\n");
    List<String> modulations = Waveloom.installed("modulation");
    for (int turn = 0; turn < modulations.size(); turn++) {
      List<Chain> chains = chains(modulations.get(turn), turn);
      List<Chain> accepted = accepted(waveloom, chains);
      assertTrue(2 * accepted.size() > chains.size(), modulations.get(turn) + " is mostly refused");
      List<Outcome.Row> rows =
          waveloom.runText(scenario(accepted), "--threads", "1").succeeds().rows("results.csv");
      assertEquals(accepted.size(), rows.size());
      for (Outcome.Row row : rows) {
        assertTrue(row.value() == 0 || row.text("variant").endsWith("neural"), row::toString);
      }
    }
  }

  private static String scenario(List<Chain> chains) {
    return chains.stream().map(Chain::yaml).collect(Collectors.joining("", HEAD, TRAIN));
  }

  /** Offers each chain other pilots for as long as it is refused and there are any. */
  private static List<Chain> accepted(Waveloom waveloom, List<Chain> chains) {
    List<Chain> accepted = new ArrayList<>();
    for (List<Chain> left = chains; !left.isEmpty(); ) {
      Set<Chain> refused = refused(waveloom, left);
      left.stream().filter(chain -> !refused.contains(chain)).forEach(accepted::add);
      left = left.stream().filter(refused::contains).flatMap(Chain::withNextPilots).toList();
    }
    return accepted;
  }

  /** Returns the chains on whose lines the scenario has problems, each with cause and remedy. */
  private static Set<Chain> refused(Waveloom waveloom, List<Chain> chains) {
    waveloom.write("chains.yaml", scenario(chains));
    Outcome check = waveloom.command("validate", "chains.yaml");
    Set<Chain> refused = new HashSet<>();
    if (check.status() == 0) {
      return refused;
    }
    check.exits(2);
    for (MatchResult problem : PROBLEM.matcher(check.err()).results().toList()) {
      assertTrue(problem.group(2).contains(": "), problem.group());
      int line = Integer.parseInt(problem.group(1));
      int index = line - 1 - (int) HEAD.lines().count();
      // A handful of chains may have nothing to learn, and then the train section is refused.
      if (index < chains.size()) {
        refused.add(chains.get(index));
      }
    }
    return refused;
  }
}
