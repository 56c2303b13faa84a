package org.waveloom.code.ldpc;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A parity-check matrix, cut into layers of consecutive checks that share no bit. The checks of a
 * layer can therefore be updated side by side, with the same result as one after the other.
 *
 * <p>A row of circulants is usually one layer. It is cut where an incomplete circulant begins or
 * ends, and into shorter pieces where two circulants overlap in one block. A matrix that is not
 * quasi-cyclic has the lifting size 1.
 *
 * @param lifting the size Z of a block
 * @param columns the columns of blocks
 * @param layers the layers, in the order of their checks
 */
record Graph(int lifting, int columns, List<Layer> layers) {
  /** Check i of a layer involves, for each edge, bit (i + shift) mod Z of that edge's column. */
  record Layer(int checks, int[] columns, int[] shifts) {
    int degree() {
      return columns.length;
    }
  }

  /** Returns the graph of the matrix that is the sum of these circulants. */
  static Graph of(int lifting, int columns, List<Circulant> circulants) {
    List<Layer> layers = new ArrayList<>();
    for (List<Circulant> row :
        circulants.stream().collect(groupingBy(Circulant::row, TreeMap::new, toList())).values()) {
      TreeSet<Integer> ends = new TreeSet<>();
      for (Circulant circulant : row) {
        ends.add(circulant.from());
        ends.add(circulant.to());
      }
      int from = 0;
      for (int to : ends) {
        layers.addAll(cut(row, from, to, lifting));
        from = to;
      }
    }
    return new Graph(lifting, columns, List.copyOf(layers));
  }

  private static List<Layer> cut(List<Circulant> row, int from, int to, int lifting) {
    List<Circulant> edges = row.stream().filter(c -> c.from() <= from && to <= c.to()).toList();
    int[] columns = edges.stream().mapToInt(Circulant::column).toArray();
    int independent = independentChecks(edges, lifting);
    List<Layer> layers = new ArrayList<>();
    for (int first = from; first < to && !edges.isEmpty(); first += independent) {
      int[] shifts = new int[columns.length];
      for (int edge = 0; edge < shifts.length; edge++) {
        shifts[edge] = (edges.get(edge).shift() + first) % lifting;
      }
      layers.add(new Layer(Math.min(independent, to - first), columns, shifts));
    }
    return layers;
  }

  /** Returns how many consecutive checks share no bit. */
  private static int independentChecks(List<Circulant> edges, int lifting) {
    int checks = lifting;
    for (int i = 0; i < edges.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (edges.get(i).column() == edges.get(j).column()) {
          int distance = Math.floorMod(edges.get(i).shift() - edges.get(j).shift(), lifting);
          checks = Math.min(checks, Math.min(distance, lifting - distance));
        }
      }
    }
    if (checks == 0) {
      throw new IllegalArgumentException("row " + edges.get(0).row() + " has a circulant twice");
    }
    return checks;
  }

  /** Returns the length of a codeword. */
  int bits() {
    return columns * lifting;
  }

  /** Tells whether message passing finds the first {@code wanted} bits from the known ones. */
  boolean recovers(boolean[] known, int wanted) {
    boolean[] found = known.clone();
    boolean progress = true;
    int next = 0;
    while (progress && next < wanted) {
      progress = false;
      for (Layer layer : layers) {
        for (int check = 0; check < layer.checks(); check++) {
          progress |= solve(layer, check, found);
        }
      }
      while (next < wanted && found[next]) {
        next++;
      }
    }
    return next == wanted;
  }

  /** Marks a check's unknown bit as found, if it has just one. */
  private boolean solve(Layer layer, int check, boolean[] found) {
    int unknowns = 0;
    int last = 0;
    for (int edge = 0; edge < layer.degree(); edge++) {
      int bit = layer.columns()[edge] * lifting + (layer.shifts()[edge] + check) % lifting;
      if (!found[bit]) {
        unknowns++;
        last = bit;
      }
    }
    found[last] |= unknowns == 1;
    return unknowns == 1;
  }
}
