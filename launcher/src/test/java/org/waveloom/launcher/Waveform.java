package org.waveloom.launcher;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Complex samples on their way from a generator's file to an oscilloscope's, I and Q in turn. */
record Waveform(float[] parts) {
  static Waveform read(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    float[] parts = new float[bytes.remaining() / Float.BYTES];
    bytes.asFloatBuffer().get(parts);
    return new Waveform(parts);
  }

  void write(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(parts.length * Float.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(parts);
    Files.write(file, bytes.array());
  }

  int length() {
    return parts.length / 2;
  }

  double energy() {
    double energy = 0;
    for (float part : parts) {
      energy += part * part;
    }
    return energy;
  }

  /** Beyond the end there is silence. */
  Waveform part(int from, int to) {
    return new Waveform(Arrays.copyOfRange(parts, 2 * from, 2 * to));
  }

  Waveform then(Waveform other) {
    float[] both = Arrays.copyOf(parts, parts.length + other.parts.length);
    System.arraycopy(other.parts, 0, both, parts.length, other.parts.length);
    return new Waveform(both);
  }

  Waveform shifted(double cyclesPerSample) {
    float[] turned = new float[parts.length];
    for (int i = 0; i < length(); i++) {
      double cos = Math.cos(2 * Math.PI * cyclesPerSample * i + 1);
      double sin = Math.sin(2 * Math.PI * cyclesPerSample * i + 1);
      turned[2 * i] = (float) (parts[2 * i] * cos - parts[2 * i + 1] * sin);
      turned[2 * i + 1] = (float) (parts[2 * i] * sin + parts[2 * i + 1] * cos);
    }
    return new Waveform(turned);
  }

  Waveform noisy(double variance) {
    Random random = new Random(1);
    return each(part -> part + Math.sqrt(variance / 2) * random.nextGaussian());
  }

  Waveform each(DoubleUnaryOperator change) {
    float[] changed = new float[parts.length];
    for (int i = 0; i < parts.length; i++) {
      changed[i] = (float) change.applyAsDouble(parts[i]);
    }
    return new Waveform(changed);
  }

  Waveform swapped() {
    float[] swapped = new float[parts.length];
    for (int i = 0; i < parts.length; i++) {
      swapped[i] = parts[i ^ 1];
    }
    return new Waveform(swapped);
  }
}
