package org.waveloom.kernels;

/**
 * Tells whether vector loops can run. A class that uses the Vector API implements an interface
 * together with its scalar twin, and is only touched behind {@link #available()}.
 */
public final class Simd {
  private static final boolean AVAILABLE = probe();

  private Simd() {}

  /** Tells whether the module is there, and {@code -Dwaveloom.vector=false} is not set. */
  public static boolean available() {
    return AVAILABLE;
  }

  private static boolean probe() {
    if ("false".equals(System.getProperty("waveloom.vector"))) {
      return false;
    }
    try {
      Class.forName("jdk.incubator.vector.FloatVector", false, Simd.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError missing) {
      return false;
    }
  }
}
