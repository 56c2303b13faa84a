package org.waveloom.code.ldpc;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.waveloom.api.chain.Code;
import org.waveloom.benchmarks.Loop;
import org.waveloom.code.ldpc.Decoding.Algorithm;
import org.waveloom.code.ldpc.Decoding.Precision;
import org.waveloom.code.ldpc.Decoding.Schedule;

/**
 * {@link VectorByteMinSum}, and {@link VectorMinSum} and {@link VectorSumProduct} with their {@link
 * FloatLanes}, for one codeword from float LLRs to bits. The LLRs are noise alone, so that all 10
 * iterations run. The codes are DVB-S2 (64800, 43200) and 5G (12672, 8448).
 */
@Warmup(time = 600, timeUnit = MILLISECONDS)
@Measurement(time = 100, timeUnit = MILLISECONDS)
public class DecoderBenchmark extends Loop {
  private Runnable decoding = () -> {};

  /** Only one decoder is ever made in a JVM, as in a real run. */
  private boolean ready;

  @Benchmark
  public void dvbInt8() {
    decode(DecoderBenchmark::dvb, Algorithm.MIN_SUM, Schedule.LAYERED, Precision.INT8);
  }

  @Benchmark
  public void nrInt8() {
    decode(DecoderBenchmark::nr, Algorithm.MIN_SUM, Schedule.LAYERED, Precision.INT8);
  }

  @Benchmark
  public void nrInt8Flooding() {
    decode(DecoderBenchmark::nr, Algorithm.MIN_SUM, Schedule.FLOODING, Precision.INT8);
  }

  @Benchmark
  public void nrMinSum() {
    decode(DecoderBenchmark::nr, Algorithm.MIN_SUM, Schedule.LAYERED, Precision.FLOAT);
  }

  @Benchmark
  public void nrSumProduct() {
    decode(DecoderBenchmark::nr, Algorithm.SUM_PRODUCT, Schedule.LAYERED, Precision.FLOAT);
  }

  private void decode(
      Function<Decoding, Code> family,
      Algorithm algorithm,
      Schedule schedule,
      Precision precision) {
    if (!ready) {
      Code code = family.apply(new Decoding(10, algorithm, 0.75, schedule, precision));
      float[] llrs = uniform(code.codedBits(), -6, 6);
      byte[] message = new byte[code.informationBits()];
      decoding = () -> code.decode(llrs, message);
      ready = true;
    }
    decoding.run();
  }

  private static Code nr(Decoding decoding) {
    return new NrCode(NrBaseGraph.ONE, 8448, 12_672, 1, decoding);
  }

  private static Code dvb(Decoding decoding) {
    DvbS2Ldpc.Frame frame = DvbS2Ldpc.Frame.NORMAL;
    DvbMatrix matrix = DvbMatrix.of(frame, 2. / 3);
    int[] sent = IntStream.range(0, frame.bits()).map(matrix::place).toArray();
    int[] information = Arrays.copyOf(sent, matrix.informationBits());
    return new GraphCode(matrix.graph(), new DvbEncoder(matrix), decoding, information, sent);
  }
}
