// Keeps the counts within k / 2 of those of the sorted order, reasoning that it takes two moves to
// exchange two slabs. Breaks when more than k / 2 slabs of one length are all carried the same way
// past slabs of another length that stay.

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;

public final class HalfBand {
  private record Slab(int start, int length) {}

  private record Row(Row shorter, int end, int moves, int[] counts) {}

  public static void main(String[] args) {
    Scanner scanner = new Scanner(System.in);
    int count = scanner.nextInt();
    int limit = scanner.nextInt();
    List<Slab> slabs = new ArrayList<>();
    while (slabs.size() < count) {
      slabs.add(new Slab(scanner.nextInt(), scanner.nextInt()));
    }
    Row best = search(slabs, limit);
    if (best == null) {
      System.out.println(-1);
      return;
    }
    List<Slab> places = new ArrayList<>();
    for (Row row = best; row.shorter != null; row = row.shorter) {
      places.add(new Slab(row.shorter.end, row.end - row.shorter.end));
    }
    List<Slab> holes = new ArrayList<>(places);
    holes.removeAll(slabs);
    StringBuilder line = new StringBuilder();
    for (Slab slab : slabs) {
      Slab place = slab;
      if (!places.remove(slab)) {
        place = holes.stream().filter(hole -> hole.length == slab.length).findFirst().get();
        holes.remove(place);
      }
      line.append(place.start).append(' ');
    }
    System.out.println(best.moves);
    System.out.println(line.toString().trim());
  }

  private static Row search(List<Slab> slabs, int limit) {
    List<Integer> sizes = slabs.stream().map(Slab::length).distinct().toList();
    Map<Integer, Integer> lying = new HashMap<>();
    int[] all = new int[4];
    for (Slab slab : slabs) {
      lying.merge(slab.start, 1 << sizes.indexOf(slab.length), (one, other) -> one | other);
      all[sizes.indexOf(slab.length)]++;
    }
    int[] sorted = new int[4];
    Map<Integer, Row> rows = Map.of(0, new Row(null, 0, 0, new int[4]));
    for (Slab slab : slabs.stream().sorted(Comparator.comparingInt(Slab::start)).toList()) {
      sorted[sizes.indexOf(slab.length)]++;
      Map<Integer, Row> longer = new HashMap<>();
      for (Row row : rows.values()) {
        int here = lying.getOrDefault(row.end, 0);
        for (int size = 0; size < sizes.size(); size++) {
          int moves = (here & 1 << size) == 0 ? row.moves + 1 : row.moves;
          int[] counts = row.counts.clone();
          counts[size]++;
          if (moves <= limit && counts[size] <= all[size] && isNear(counts, sorted, limit / 2)) {
            longer.merge(
                (counts[0] * 1009 + counts[1]) * 1009 + counts[2],
                new Row(row, row.end + sizes.get(size), moves, counts),
                (old, fresh) -> fresh.moves < old.moves ? fresh : old);
          }
        }
      }
      rows = longer;
    }
    return rows.values().stream().findAny().orElse(null);
  }

  private static boolean isNear(int[] counts, int[] sorted, int width) {
    for (int size = 0; size < 4; size++) {
      if (Math.abs(counts[size] - sorted[size]) > width) {
        return false;
      }
    }
    return true;
  }
}
