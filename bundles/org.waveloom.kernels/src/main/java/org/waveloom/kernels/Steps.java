package org.waveloom.kernels;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/**
 * Vector loops that run in turn, and that the JIT must compile one by one. Inlined into a common
 * caller they exceed its budget of nodes, and JDK 17 then boxes vectors and runs at half speed. It
 * cannot inline through a method handle that is not a constant.
 */
final class Steps {
  private static final MethodHandle RUN = findRun();

  private final List<Runnable> steps = new ArrayList<>();
  private final MethodHandle run;

  Steps() {
    run = RUN;
  }

  private static MethodHandle findRun() {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("Runnable.run", impossible);
    }
  }

  void add(Runnable step) {
    steps.add(step);
  }

  void run() {
    try {
      for (int i = 0; i < steps.size(); i++) {
        run.invokeExact(steps.get(i));
      }
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
