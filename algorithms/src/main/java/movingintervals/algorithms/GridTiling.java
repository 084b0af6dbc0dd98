package movingintervals.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * From Grid Tiling, with few lengths and few intervals that stay. The names are those of
 * docs/proofs.md.
 */
final class GridTiling {
  private static final int GAPS_A_CELL = 4;

  private final int side;
  private final long most;
  private final long radix;
  private final int classes;
  private final long q;

  /** For each cell, its pairs (u, v) as u + radix * v. */
  private final List<SortedSet<Long>> allowed = new ArrayList<>();

  /** The fillers by class, short before long, and then the markers by stack. */
  private final List<Interval> all = new ArrayList<>();

  private final long markerLength;

  GridTiling(int side, int[][] pairs) {
    if (side < 1 || (long) side * side > pairs.length) {
      throw new IllegalArgumentException("the grid needs a cell, and each cell a pair");
    }
    for (int[] pair : pairs) {
      if (pair.length != 4
          || IntStream.of(pair).anyMatch(value -> value < 0)
          || Math.max(pair[0], pair[1]) >= side) {
        throw new IllegalArgumentException(
            Arrays.toString(pair)
                + " is not a row and a column below "
                + side
                + ", and two numbers from 0 up");
      }
    }
    this.side = side;
    most =
        Math.max(
            1, Stream.of(pairs).mapToInt(pair -> Math.max(pair[2], pair[3])).max().orElseThrow());
    radix = most + 1;
    classes = 2 * side * side;
    double roughQ = 2.0 * most * classes * Math.max((double) radix, (double) classes * classes) + 1;
    if (Math.pow(roughQ + 1, 3)
            * (2.0 * most * classes)
            * (pairs.length + classes * (radix + 1.0) + 1)
        > Interval.MAX_COORDINATE) {
      throw new IllegalArgumentException(
          "the result would reach beyond "
              + Interval.MAX_COORDINATE
              + "; take a smaller grid or smaller numbers");
    }
    q = (long) roughQ;
    IntStream.range(0, side * side).forEach(cell -> allowed.add(new TreeSet<>()));
    Stream.of(pairs)
        .forEach(pair -> allowed.get(pair[0] * side + pair[1]).add(pair[2] + radix * pair[3]));
    int empty = allowed.indexOf(new TreeSet<Long>());
    if (empty >= 0) {
      throw new IllegalArgumentException(
          "the cell in row " + empty / side + " and column " + empty % side + " has no pair");
    }
    for (long g = 0; g < classes; g++) {
      long length = q * q * q + g * q * q + g * g * q;
      all.addAll(Collections.nCopies((int) most, new Interval(0, length)));
      all.addAll(
          Collections.nCopies((int) most, new Interval(0, length + (g % 2 == 0 ? 1 : radix))));
    }
    markerLength = 1 + all.stream().mapToLong(Interval::length).sum();
    addMarkers();
  }

  Reduction reduction() {
    Intervals intervals =
        Intervals.of(
            all.stream().mapToLong(Interval::start).toArray(),
            all.stream().mapToLong(Interval::end).toArray());
    return new Reduction(intervals, all.size() - GAPS_A_CELL * side * side - 1, this::positions);
  }

  /** H and V of the cell, H of the one to its right, and V of the one below. */
  private int classOf(int cell, int gap) {
    int row = cell / side;
    int column = cell % side;
    int owner =
        gap < 2
            ? cell
            : gap == 2 ? row * side + (column + 1) % side : (row + 1) % side * side + column;
    return 2 * owner + gap % 2;
  }

  private int firstFiller(int ofClass) {
    return (int) (2 * most * ofClass);
  }

  private void addMarkers() {
    long base = 0;
    for (int cell = 0; cell < side * side; cell++) {
      List<LongStream> offsets =
          List.of(
              LongStream.rangeClosed(0, most),
              allowed.get(cell).stream().mapToLong(Long::longValue),
              LongStream.rangeClosed(0, most).map(v -> most + radix * v),
              LongStream.of(most + radix * most));
      for (int gap = 0; gap < GAPS_A_CELL; gap++) {
        base += most * all.get(firstFiller(classOf(cell, gap))).length();
        for (long offset : offsets.get(gap).toArray()) {
          all.add(new Interval(base + offset, base + offset + markerLength));
        }
        base += markerLength;
      }
      base += most + radix * most;
    }
  }

  private long[] positions(long[] witness) {
    if (witness.length != 2 * side
        || LongStream.of(witness).anyMatch(value -> value < 0 || value > most)) {
      throw new IllegalArgumentException(
          "a tiling is u for each of the "
              + side
              + " rows and then v for each column, from 0 to "
              + most);
    }
    long[] positions = new long[all.size()];
    Arrays.fill(positions, -1);
    int[] used = new int[2 * classes];
    long end = 0;
    for (int cell = 0, marker = firstFiller(classes); cell < side * side; cell++) {
      long u = witness[cell / side];
      long v = witness[side + cell % side];
      if (!allowed.get(cell).contains(u + radix * v)) {
        throw new IllegalArgumentException(
            "the cell in row "
                + cell / side
                + " and column "
                + cell % side
                + " has no pair "
                + u
                + " "
                + v);
      }
      long[] longOnes = {u, v, most - u, most - v};
      for (int gap = 0; gap < GAPS_A_CELL; gap++) {
        for (int laid = 0; laid < most; laid++) {
          int kind = 2 * classOf(cell, gap) + (laid < longOnes[gap] ? 1 : 0);
          int filler = (int) (kind * most) + used[kind]++;
          positions[filler] = end;
          end += all.get(filler).length();
        }
        while (all.get(marker).start() != end) {
          marker++;
        }
        positions[marker] = end;
        end += markerLength;
      }
    }
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] < 0) {
        positions[i] = end;
        end += markerLength;
      }
    }
    return positions;
  }
}
