package org.waveloom.io;

import java.io.Closeable;
import java.io.IOException;

/** One pass over a file's samples. */
interface Source extends Closeable {
  /** Fills two arrays of one length, and returns the count, which is less only at the end. */
  int read(float[] re, float[] im) throws IOException;

  /** Starts a pass. */
  interface Opener {
    Source open() throws IOException;
  }

  /**
   * Returns the samples whose parts are the real parts of two others, and ends with the shorter.
   */
  static Source paired(Source inPhase, Source quadrature) {
    return new Source() {
      private float[] unused = new float[0];

      @Override
      public int read(float[] re, float[] im) throws IOException {
        if (unused.length != re.length) {
          unused = new float[re.length];
        }
        return Math.min(inPhase.read(re, unused), quadrature.read(im, unused));
      }

      @Override
      public void close() throws IOException {
        try (inPhase) {
          quadrature.close();
        }
      }
    };
  }
}
