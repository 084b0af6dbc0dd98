// Visits only the band, but notes the way back in a table with a byte for every count vector.
// That is too much once four lengths have some 125 slabs each, and 4 GB for 250 each.

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public final class WholeTable {
  private final int most;
  private final List<Integer> types = new ArrayList<>();
  // For each type of slab: the starts in order, and one slab for each start.
  private final int[][] ordered = new int[4][];
  private final Map<Long, Integer> slabAt = new HashMap<>();
  private final int[] typeOf;
  // 0 while unknown, then 4 * (moves + 1) + the type of the last slab.
  private final byte[][] table;

  private WholeTable(StreamTokenizer tokens) throws IOException {
    typeOf = new int[read(tokens)];
    most = read(tokens);
    Arrays.fill(ordered, new int[0]);
    for (int slab = 0; slab < typeOf.length; slab++) {
      int start = read(tokens);
      int length = read(tokens);
      if (!types.contains(length)) {
        types.add(length);
      }
      int type = types.indexOf(length);
      typeOf[slab] = type;
      slabAt.put(4L * start + type, slab);
      ordered[type] = Arrays.copyOf(ordered[type], ordered[type].length + 1);
      ordered[type][ordered[type].length - 1] = start;
    }
    Arrays.stream(ordered).forEach(Arrays::sort);
    int rows = (ordered[0].length + 1) * (ordered[1].length + 1);
    table = new byte[rows][(ordered[2].length + 1) * (ordered[3].length + 1)];
  }

  public static void main(String[] args) throws IOException {
    StreamTokenizer tokens = new StreamTokenizer(new InputStreamReader(System.in));
    System.out.println(new WholeTable(tokens).answer());
  }

  private static int read(StreamTokenizer tokens) throws IOException {
    tokens.nextToken();
    return (int) tokens.nval;
  }

  private int entry(int[] used, int end) {
    byte[] row = table[used[0] * (ordered[1].length + 1) + used[1]];
    int column = used[2] * (ordered[3].length + 1) + used[3];
    if (row[column] == 0) {
      int best = end == 0 ? 4 : 4 * (most + 2);
      for (int type = 0; type < types.size(); type++) {
        int rank = used[type]--;
        int start = end - types.get(type);
        if (rank > 0 && isInBand(ordered[type], rank - 1, start)) {
          int extra = slabAt.containsKey(4L * start + type) ? 0 : 1;
          best = Math.min(best, 4 * (entry(used, start) / 4 + extra) + type);
        }
        used[type]++;
      }
      row[column] = (byte) best;
    }
    return row[column];
  }

  /** With k moves, a slab's rank among those of its length changes by at most k. */
  private boolean isInBand(int[] starts, int rank, int start) {
    return (rank < most || starts[rank - most] <= start)
        && (rank + most >= starts.length || start <= starts[rank + most]);
  }

  private String answer() {
    int[] used = Arrays.stream(ordered).mapToInt(starts -> starts.length).toArray();
    int end = Arrays.stream(typeOf).map(types::get).sum();
    int moves = entry(used, end) / 4 - 1;
    if (moves > most) {
      return "-1";
    }
    String[] targets = new String[typeOf.length];
    List<Long> open = new ArrayList<>();
    while (end > 0) {
      int type = entry(used, end) % 4;
      used[type]--;
      end -= types.get(type);
      if (slabAt.containsKey(4L * end + type)) {
        targets[slabAt.get(4L * end + type)] = Integer.toString(end);
      } else {
        open.add(4L * end + type);
      }
    }
    for (long spot : open) {
      int slab = 0;
      while (typeOf[slab] != spot % 4 || targets[slab] != null) {
        slab++;
      }
      targets[slab] = Long.toString(spot / 4);
    }
    return moves + "\n" + String.join(" ", targets);
  }
}
