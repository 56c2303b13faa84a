package org.waveloom.code.ldpc;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Code;
import org.waveloom.api.chain.CodePlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.code.ldpc.Decoding.Algorithm;
import org.waveloom.code.ldpc.Decoding.Precision;
import org.waveloom.code.ldpc.Decoding.Schedule;
import org.waveloom.io.ParityCheckFile;

/**
 * The code of a user's parity-check matrix, with k = n - rank information bits. The decoder uses
 * every check, dependent ones too, and knows nothing of punctured bits.
 */
@Component
@Type("ldpc-file")
@Doc("The LDPC code of a parity-check matrix in an alist or .qc file.")
public final class LdpcFile implements CodePlugin<LdpcFile.Parameters> {
  /** The matrix, and how it is decoded. */
  public record Parameters(
      @Doc("The alist or .qc file; its checks may depend on each other.") Path path,
      @Doc("Whether an alist has its checks first and its bits second; only where that is unclear.")
          Optional<Boolean> transposed,
      @Doc(Decoding.ITERATIONS) @Min(1) @Default("50") int iterations,
      @Doc(Decoding.ALGORITHM) Optional<Algorithm> algorithm,
      @Doc(Decoding.SCALE) @Above(0) @Max(1) @Default("0.75") double scale,
      @Doc(Decoding.SCHEDULE) @Default("layered") Schedule schedule,
      @Doc(Decoding.PRECISION) @Default("float") Precision precision)
      implements Decoding.Settings {}

  /** What all workers share. */
  private record Matrix(ParityCheckFile file, Graph graph) {}

  @Override
  public Code create(Parameters parameters, Wiring link) {
    Decoding decoding = Decoding.of(parameters, link);
    Path path = parameters.path();
    Matrix matrix =
        link.once(
            List.of(path, parameters.transposed()), () -> read(path, parameters.transposed()));
    ParityCheckFile file = matrix.file();
    file.notices().forEach(notice -> link.notice(path.getFileName() + ": " + notice + "."));
    return new GraphCode(
        matrix.graph(), file::complete, decoding, file.informationBits(), file.sentBits());
  }

  private static Matrix read(Path path, Optional<Boolean> transposed) {
    ParityCheckFile file = ParityCheckFile.read(path, transposed);
    int[] information = file.informationBits();
    if (information.length == 0) {
      throw SetupException.in(
          path,
          "the checks fix all " + file.bits() + " bits, so none carries information: remove some");
    }
    int[][] checks = new int[file.checks()][];
    Arrays.setAll(checks, file::bitsOf);
    Graph graph = QuasiCyclic.graph(checks, file.bits());
    boolean[] known = new boolean[file.bits()];
    Arrays.stream(file.sentBits()).forEach(bit -> known[bit] = true);
    if (!graph.recovers(known, information[information.length - 1] + 1)) {
      throw SetupException.in(
          path, "too many bits are punctured to decode even without noise: set more flags to 1");
    }
    return new Matrix(file, graph);
  }
}
