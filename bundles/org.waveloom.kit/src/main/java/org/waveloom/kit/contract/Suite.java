package org.waveloom.kit.contract;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.waveloom.api.SetupException;
import org.waveloom.scenario.plugin.BlockSpec;

/** Takes one plugin through the clauses of its kind, and prints a line for each. */
final class Suite {
  private final BlockSpec spec;
  private final Map<String, float[]> published;
  private final Deadline deadline;
  private final PrintStream out;
  private boolean kept = true;

  Suite(BlockSpec spec, Map<String, float[]> published, Deadline deadline, PrintStream out) {
    this.spec = spec;
    this.published = published;
    this.deadline = deadline;
    this.out = out;
  }

  /** Tells whether the plugin keeps the contract. After a hang, no further clause is tried. */
  boolean run() throws InterruptedException {
    String stage = "can be created";
    try {
      Specimen specimen = specimen();
      for (Clause clause : clauses(specimen.rig())) {
        stage = clause.name();
        test(clause, specimen);
      }
    } catch (ExecutionException thrown) {
      fail(stage, thrown);
    } catch (TimeoutException hung) {
      String seconds =
          BigDecimal.valueOf(deadline.limit().toMillis(), 3).stripTrailingZeros().toPlainString();
      fail(stage, "it hangs" + place(hung) + ": there is no answer after " + seconds + " s.");
    }
    return kept;
  }

  private Specimen specimen() throws ExecutionException, TimeoutException, InterruptedException {
    try {
      return deadline.call(() -> Specimen.of(spec, published));
    } catch (ExecutionException thrown) {
      if (thrown.getCause() instanceof SetupException objection) {
        throw new SetupException(
            spec + " cannot be checked as it is set: " + objection.getMessage());
      }
      throw thrown;
    }
  }

  private static List<Clause> clauses(Rig rig) {
    List<Clause> clauses = new ArrayList<>(Outputs.clauses());
    clauses.addAll(rig.clauses());
    clauses.addAll(Independence.clauses());
    clauses.add(Gradients.clause());
    return clauses;
  }

  private void test(Clause clause, Specimen specimen)
      throws TimeoutException, InterruptedException {
    try {
      Optional<String> waiver = deadline.call(() -> clause.test().apply(specimen));
      out.println(
          waiver
              .map(reason -> "  --    " + clause.name() + ": " + reason)
              .orElse("  ok    " + clause.name()));
    } catch (ExecutionException thrown) {
      fail(clause.name(), thrown);
    }
  }

  private void fail(String clause, ExecutionException wrapper) {
    Throwable thrown = Optional.ofNullable(wrapper.getCause()).orElse(wrapper);
    fail(
        clause,
        thrown instanceof Breach
            ? String.valueOf(thrown.getMessage())
            : "it throws " + thrown + place(thrown) + ".");
  }

  private void fail(String clause, String reason) {
    kept = false;
    out.println("  FAIL  " + clause + ": " + reason);
  }

  /** Returns the innermost line of the plugin's own code on a stack. */
  private String place(Throwable thrown) {
    String home = spec.plugin().service().getClass().getPackageName() + ".";
    return Arrays.stream(thrown.getStackTrace())
        .filter(call -> call.getClassName().startsWith(home) && call.getLineNumber() > 0)
        .findFirst()
        .map(call -> " at " + call.getFileName() + ":" + call.getLineNumber())
        .orElse("");
  }

  /**
   * Prints a plugin's speed, or nothing if it cannot be timed: speed is no part of the contract.
   */
  void time(String label, BlockSpec timed) throws InterruptedException {
    try {
      out.println("  " + label + deadline.call(() -> Speed.of(Specimen.of(timed, published))));
    } catch (ExecutionException | TimeoutException ignored) {
      // The line is left out.
    }
  }
}
