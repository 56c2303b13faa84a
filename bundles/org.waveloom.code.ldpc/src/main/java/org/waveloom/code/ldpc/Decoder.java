package org.waveloom.code.ldpc;

import java.util.Arrays;
import org.waveloom.code.ldpc.Decoding.Schedule;

/**
 * Passes messages on a graph until its checks hold. The layered schedule is that of Hocevar, "A
 * reduced complexity decoder architecture via layered decoding of LDPC codes", 2004; flooding
 * differs only in that the checks see the beliefs as they were when the iteration began.
 *
 * <p>Each column has room for 2Z beliefs, in which bit i may lie at i or at i + Z. A window of Z
 * places is valid. Sliding it to a circulant's shift copies only the bits that wrap round, and lets
 * the arithmetic work in place on consecutive beliefs.
 *
 * @param <A> the type of the arrays of beliefs and messages
 */
final class Decoder<A> {
  /** A layer, with the place of each edge's first belief and the window that its column needs. */
  private record Step(int checks, int[] columns, int[] edges, int[] windows) {}

  private final Arithmetic<A> arithmetic;
  private final boolean flooding;
  private final int iterations;
  private final int lifting;
  private final int lanes;
  private final Step[] steps;
  private final int[] windows;
  private final A beliefs;
  private final A seen;
  private final A messages;

  Decoder(Graph graph, Arithmetic<A> arithmetic, Schedule schedule, int iterations) {
    this.arithmetic = arithmetic;
    this.iterations = iterations;
    flooding = schedule == Schedule.FLOODING;
    lifting = graph.lifting();
    lanes = arithmetic.lanes();
    steps = graph.layers().stream().map(this::step).toArray(Step[]::new);
    windows = new int[graph.columns()];
    beliefs = arithmetic.allocate(2 * graph.bits() + lanes);
    seen = flooding ? arithmetic.allocate(2 * graph.bits() + lanes) : beliefs;
    int groups = 0;
    for (Graph.Layer layer : graph.layers()) {
      groups += (layer.checks() + lanes - 1) / lanes * layer.degree();
    }
    messages = arithmetic.allocate(groups * lanes);
  }

  /** The bits of overlapping circulants are disjoint, so all lie in the window of the first. */
  private Step step(Graph.Layer layer) {
    int[] columns = layer.columns();
    int[] edges = new int[layer.degree()];
    Arrays.setAll(edges, edge -> origin(columns[edge]) + layer.shifts()[edge]);
    int[] starts = edges.clone();
    for (int edge = 0; edge < edges.length; edge++) {
      for (int other = 0; other < edges.length; other++) {
        if (columns[other] == columns[edge]) {
          starts[edge] = Math.min(starts[edge], edges[other]);
        }
      }
    }
    return new Step(layer.checks(), columns, edges, starts);
  }

  private int origin(int column) {
    return 2 * lifting * column;
  }

  /**
   * Decodes the LLRs of all the graph's bits, and writes the first {@code count} of them.
   *
   * @return the iterations that it took
   */
  int decode(float[] llrs, byte[] bits, int count) {
    for (int column = 0; column < windows.length; column++) {
      windows[column] = origin(column);
      arithmetic.load(llrs, column * lifting, beliefs, origin(column), lifting);
    }
    arithmetic.clear(messages);
    int done = 0;
    while (done < iterations && !checksHold()) {
      iterate();
      done++;
    }
    for (int column = 0, at = 0; at < count; column++, at += lifting) {
      slide(column, origin(column));
      arithmetic.decide(beliefs, origin(column), bits, at, Math.min(lifting, count - at));
    }
    return done;
  }

  private void iterate() {
    if (flooding) {
      System.arraycopy(beliefs, 0, seen, 0, origin(windows.length));
    }
    int at = 0;
    for (Step step : steps) {
      align(step);
      listen(step, at);
      at = answer(step, at);
    }
  }

  /** All groups listen before any answers, so that the processor overlaps their long latencies. */
  private void listen(Step step, int firstMessage) {
    for (int first = 0; first < step.checks(); first += lanes) {
      arithmetic.listen(
          seen, step.edges(), first, messages, firstMessage + first * step.edges().length);
    }
  }

  private int answer(Step step, int firstMessage) {
    int at = firstMessage;
    for (int first = 0; first < step.checks(); first += lanes) {
      int checks = Math.min(lanes, step.checks() - first);
      arithmetic.answer(seen, beliefs, step.edges(), first, checks, messages, at);
      at += step.edges().length * lanes;
    }
    return at;
  }

  private boolean checksHold() {
    for (Step step : steps) {
      align(step);
      for (int first = 0; first < step.checks(); first += lanes) {
        int checks = Math.min(lanes, step.checks() - first);
        if (!arithmetic.holds(beliefs, step.edges(), first, checks)) {
          return false;
        }
      }
    }
    return true;
  }

  private void align(Step step) {
    for (int edge = 0; edge < step.columns().length; edge++) {
      slide(step.columns()[edge], step.windows()[edge]);
    }
  }

  private void slide(int column, int start) {
    int old = windows[column];
    if (start > old) {
      copy(old, old + lifting, start - old);
    } else if (start < old) {
      copy(start + lifting, start, old - start);
    }
    windows[column] = start;
  }

  private void copy(int from, int to, int count) {
    System.arraycopy(beliefs, from, beliefs, to, count);
    if (flooding) {
      System.arraycopy(seen, from, seen, to, count);
    }
  }
}
