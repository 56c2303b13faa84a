package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.OptimizerPlugin;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.api.parameter.Default;

/** Training that is stopped again and again, and resumed, ends as if it never was. */
@Timeout(300)
class ResumedTrainingTest {
  private static final String SCENARIO =
      """
      link:
        frame: 256
        modulation: {type: learned, init: {type: qam, order: 16}}
        channel: [counter, awgn]
      sweep: {snr: 12}
      metrics: bmi
      stop: {frames: 4}
      """;

  private final Halting halting = new Halting();
  private final ResumeTest.Counter counter = new ResumeTest.Counter();
  private Waveloom waveloom;

  /** Interrupts the run once at each of some steps of each stage. */
  @Type("halting")
  static final class Halting implements OptimizerPlugin<Halting.Parameters> {
    final Set<List<Long>> passed = ConcurrentHashMap.newKeySet();
    final AtomicReference<Thread> run = new AtomicReference<>();

    record Parameters(Optimizer inner, List<Integer> at, @Default("true") boolean stateful) {}

    @Override
    public Optimizer create(Parameters parameters, Wiring link) {
      Optimizer inner = parameters.inner();
      return new Optimizer() {
        @Override
        public void minimize(Problem problem) {
          inner.minimize(watched(problem, parameters.at()));
        }

        @Override
        public boolean needsGradient() {
          return inner.needsGradient();
        }

        @Override
        public boolean handlesConstraints() {
          return inner.handlesConstraints();
        }

        @Override
        public boolean keepsState() {
          return parameters.stateful() && inner.keepsState();
        }
      };
    }

    private Problem watched(Problem problem, List<Integer> steps) {
      InvocationHandler handler =
          (proxy, method, arguments) -> {
            Object result = method.invoke(problem, arguments);
            if (method.getName().equals("advance")
                && run.get() != null
                && steps.contains(problem.step())
                && passed.add(List.of(problem.seed(), (long) problem.step()))) {
              run.get().interrupt();
              while (problem.hasStepsLeft()) {
                Thread.sleep(1);
              }
            }
            return result;
          };
      return (Problem)
          Proxy.newProxyInstance(
              Problem.class.getClassLoader(), new Class<?>[] {Problem.class}, handler);
    }
  }

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  /** Returns the frames that the halts cost. */
  private int assertResumes(String training, int halts) {
    waveloom.write("link.yaml", SCENARIO + training);
    int[] extraFrames = new int[1];
    TestPlugin.with(
        List.of(halting, counter),
        () -> {
          Outcome whole = waveloom.run("link.yaml").succeeds();
          int frames = counter.frames.getAndSet(0);
          halting.run.set(Thread.currentThread());
          for (int halt = 0; halt < halts; halt++) {
            resume(1 + halt % 2).exits(130);
            Thread.interrupted();
          }
          Outcome resumed = resume(2).succeeds();
          extraFrames[0] = counter.frames.get() - frames;
          resumed.equalsByteForByte(whole);
        });
    return extraFrames[0];
  }

  private Outcome resume(int threads) {
    return waveloom.runInto(
        waveloom.folder().resolve("halted"), "link.yaml", "--resume", "--threads=" + threads);
  }

  @Test
  void momentsMultipliersAndTheLastFeasibleWeightsAreKept() {
    assertResumes(
        """
        train:
          optimizer: {type: halting, at: [33, 197], inner: {type: augmented-lagrangian, penalty: 0.3, inner: {type: adam, learning-rate: 0.01}}}
          constraints: {type: papr, max: 2.2 dB, samples: 256}
          batch: 2
          steps: 200
        """,
        2);
  }

  @Test
  void masksEarlyStoppingAndWhatIsBorrowedAreKept() {
    assertResumes(
        """
        variants:
          base:
            modulation: &qam {type: qam, order: 16}
            demapper: {type: neural, hidden: [16]}
            train: {optimizer: {type: halting, at: [70], inner: sgd}, batch: 1, steps: 100}
          pruned:
            modulation: *qam
            demapper: {from: base, learn: true}
            train:
              - {optimizer: {type: halting, at: [45, 175], inner: adam}, data: {symbols: 800}, batch: 60 symbols,
                 epochs: 30, prune: 60 %, early-stopping: {patience: 5, delta: 1}}
              - {optimizer: {type: halting, at: [5], inner: adam}, batch: 1, steps: 10}
        """,
        4);
  }

  @Test
  void evolutionReplaysItsLossesAndRunsNoFrameTwice() {
    int extraFrames =
        assertResumes(
            """
        train: {optimizer: {type: halting, at: [11, 29], inner: {type: cma-es, population: 20}}, batch: 1, steps: 30}
        """,
            2);
    assertTrue(extraFrames < 20, extraFrames + " frames are a whole generation");
  }

  @Test
  void anOptimizerThatDeclaresNoStateStartsItsStageAgain() {
    int extraFrames =
        assertResumes(
            """
        train:
          - {steps: 100, batch: 1}
          - {optimizer: {type: halting, at: [30], inner: adam, stateful: false}, batch: 1, steps: 40}
        """,
            1);
    assertTrue(30 <= extraFrames && extraFrames < 100, extraFrames + " frames ran twice");
  }
}
