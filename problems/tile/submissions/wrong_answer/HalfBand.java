// Keeps the counts within k / 2 of those of the sorted order, reasoning that it takes two moves to
// exchange two slabs. Breaks when more than k / 2 slabs of one length are all carried the same way
// past slabs of another length that stay.

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

public final class HalfBand {
  private record Slab(int start, int size) {}

  /** A beginning of the path, with its number of slabs of each size. */
  private record Row(Row shorter, int end, int moves, int[] counts) {}

  private final int limit;
  private final List<Slab> slabs = new ArrayList<>();
  // A size is an index into the lengths.
  private final List<Integer> lengths = new ArrayList<>();
  private final int[] all = new int[4];
  private final int[] starts;
  // By the index that a search in the sorted starts finds: which sizes lie there.
  private final boolean[][] lying;

  private HalfBand(StreamTokenizer tokens) throws IOException {
    starts = new int[read(tokens)];
    limit = read(tokens);
    for (int index = 0; index < starts.length; index++) {
      starts[index] = read(tokens);
      int length = read(tokens);
      if (!lengths.contains(length)) {
        lengths.add(length);
      }
      slabs.add(new Slab(starts[index], lengths.indexOf(length)));
      all[lengths.indexOf(length)]++;
    }
    Arrays.sort(starts);
    lying = new boolean[starts.length][4];
    for (Slab slab : slabs) {
      lying[Arrays.binarySearch(starts, slab.start)][slab.size] = true;
    }
  }

  public static void main(String[] args) throws IOException {
    HalfBand garden = new HalfBand(new StreamTokenizer(new InputStreamReader(System.in)));
    Row best = garden.search();
    System.out.println(best == null ? -1 : best.moves);
    if (best != null) {
      System.out.println(garden.paving(best));
    }
  }

  private static int read(StreamTokenizer tokens) throws IOException {
    tokens.nextToken();
    return (int) tokens.nval;
  }

  private Row search() {
    List<Slab> inOrder = new ArrayList<>(slabs);
    inOrder.sort(Comparator.comparingInt(Slab::start));
    int[] sorted = new int[4];
    Row[] rows = new Row[(limit + 1) * (limit + 1) * (limit + 1)];
    rows[slot(sorted, sorted)] = new Row(null, 0, 0, new int[4]);
    for (Slab slab : inOrder) {
      sorted[slab.size]++;
      Row[] longer = new Row[rows.length];
      for (Row row : rows) {
        if (row != null) {
          extend(row, sorted, longer);
        }
      }
      rows = longer;
    }
    return rows[slot(all, sorted)];
  }

  private void extend(Row row, int[] sorted, Row[] longer) {
    int here = Arrays.binarySearch(starts, row.end);
    int[] counts = row.counts;
    for (int size = 0; size < 4; size++) {
      int moves = here >= 0 && lying[here][size] ? row.moves : row.moves + 1;
      counts[size]++;
      int slot = moves <= limit && counts[size] <= all[size] ? slot(counts, sorted) : -1;
      if (slot >= 0 && (longer[slot] == null || moves < longer[slot].moves)) {
        longer[slot] = new Row(row, row.end + lengths.get(size), moves, counts.clone());
      }
      counts[size]--;
    }
  }

  /** Numbers the counts in the band, or returns -1. The last count follows from the others. */
  private int slot(int[] counts, int[] sorted) {
    int slot = 0;
    for (int size = 0; size < 4; size++) {
      int lead = counts[size] - sorted[size];
      if (Math.abs(lead) > limit / 2) {
        return -1;
      }
      if (size < 3) {
        slot = slot * (limit + 1) + lead + limit / 2;
      }
    }
    return slot;
  }

  private String paving(Row best) {
    int[] places = new int[slabs.size()];
    Arrays.fill(places, -1);
    // The places that cost nothing are served first, then the holes.
    for (int price = 0; price <= 1; price++) {
      for (Row row = best; row.shorter != null; row = row.shorter) {
        if (row.moves - row.shorter.moves == price) {
          int start = row.shorter.end;
          int size = lengths.indexOf(row.end - start);
          int index = 0;
          while (places[index] >= 0
              || slabs.get(index).size != size
              || price == 0 && slabs.get(index).start != start) {
            index++;
          }
          places[index] = start;
        }
      }
    }
    StringJoiner line = new StringJoiner(" ");
    for (int place : places) {
      line.add(Integer.toString(place));
    }
    return line.toString();
  }
}
