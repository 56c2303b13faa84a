package org.waveloom.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An object of a class that the build has not seen, called by name. Each call runs with that
 * class's loader as the thread's, which is where Spark looks for classes and settings.
 */
record Foreign(ClassLoader loader, Object value) {
  /** A reflective call. */
  private interface Call {
    Object make() throws ReflectiveOperationException;
  }

  static Foreign create(ClassLoader loader, String type, Object... arguments) {
    return within(
        loader,
        () ->
            fitting(Arrays.stream(loader.loadClass(type).getConstructors()), arguments)
                .newInstance(arguments));
  }

  Foreign call(String name, Object... arguments) {
    Stream<Method> named =
        Arrays.stream(value.getClass().getMethods()).filter(own -> own.getName().equals(name));
    return within(
        loader,
        () ->
            Objects.requireNonNullElse(fitting(named, arguments).invoke(value, arguments), value));
  }

  private static <E extends Executable> E fitting(Stream<E> candidates, Object[] arguments)
      throws NoSuchMethodException {
    return candidates
        .filter(own -> own.getParameterCount() == arguments.length)
        .filter(
            own ->
                IntStream.range(0, arguments.length)
                    .allMatch(i -> takes(own.getParameterTypes()[i], arguments[i])))
        .findFirst()
        .orElseThrow(() -> new NoSuchMethodException("for " + Arrays.toString(arguments)));
  }

  private static boolean takes(Class<?> parameter, Object argument) {
    return parameter.isInstance(argument)
        || (parameter == int.class && argument instanceof Integer);
  }

  private static Foreign within(ClassLoader loader, Call call) {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return new Foreign(loader, call.make());
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof InterruptedException) {
        thread.interrupt();
      }
      throw failure(thrown.getTargetException());
    } catch (ReflectiveOperationException | LinkageError otherVersion) {
      throw failure(otherVersion);
    } finally {
      thread.setContextClassLoader(own);
    }
  }

  private static UncheckedIOException failure(Throwable cause) {
    String line = cause.toString().lines().findFirst().orElse("").replaceFirst("\\.$", "");
    return new UncheckedIOException(
        "Spark has failed: %s. Check the master and its workers; --resume goes on from the last checkpoint."
            .formatted(line),
        new IOException(cause));
  }
}
