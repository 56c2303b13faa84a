package org.waveloom.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Simd;

/** What the benchmarks of loops share. The times are those of the quick setting. */
@State(Scope.Thread)
@Warmup(time = 300, timeUnit = MILLISECONDS)
@Measurement(time = 50, timeUnit = MILLISECONDS)
public abstract class Loop {
  private static final long BATCH_NANOS = 50_000_000;
  private static final int MOST_BATCHES = 200;
  private static final int BYTES_OF_A_VECTOR = 64;

  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * Calls the benchmark until it allocates no vectors, which shows that C2 has compiled its loops.
   * Until then they are a thousand times slower, and no fixed time is safe on a busy machine.
   */
  @Setup
  public void awaitCompilation(BenchmarkParams parameters) throws ReflectiveOperationException {
    Method benchmark = getClass().getMethod(parameters.getBenchmark().replaceFirst(".*\\.", ""));
    for (int batch = 0; batch < MOST_BATCHES && Simd.available(); batch++) {
      if (bytesOfACall(benchmark) < BYTES_OF_A_VECTOR) {
        return;
      }
    }
  }

  private long bytesOfACall(Method benchmark) throws ReflectiveOperationException {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    long end = thread.getCurrentThreadCpuTime() + BATCH_NANOS;
    long calls = 0;
    do {
      benchmark.invoke(this);
      calls++;
    } while (thread.getCurrentThreadCpuTime() < end);
    return (thread.getCurrentThreadAllocatedBytes() - before) / calls;
  }

  /** Returns new numbers that are spread evenly over a range. */
  protected final float[] uniform(int length, double from, double to) {
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = (float) random.nextDouble(from, to);
    }
    return values;
  }

  /** Returns new points in the square from −1 − j to 1 + j. */
  protected final Signal signal(int length) {
    return Signal.of(uniform(length, -1, 1), uniform(length, -1, 1));
  }

  /** Returns new whole numbers from 0 to below a bound. */
  protected final int[] integers(int length, int bound) {
    return random.ints(length, 0, bound).toArray();
  }
}
