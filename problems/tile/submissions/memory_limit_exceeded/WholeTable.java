// Visits only the band, but notes the way back in a table with a byte for every count vector.
// That is too much once four lengths have some 125 slabs each, and 4 GB for 250 each.

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public final class WholeTable {
  // A vector is packed into a long, with this many bits for each count.
  private static final int BITS = 10;
  // No layer of the band has more vectors.
  private static final int WIDEST = 25 * 25 * 25;

  private final int most;
  private final int[] startOf;
  private final int[] typeOf;
  private final int[] lengths = new int[4];
  private final int[] stock = new int[4];
  // Every slab as 4 * start + type, in order.
  private final long[] ordered;
  // 0 while not reached, then 4 * (moves + 1) + the type of the last slab.
  private final byte[][] table;
  // The search reuses these, as a table that only just fits leaves no room for garbage.
  private final int[] used = new int[4];
  private final long[] layer = new long[WIDEST];
  private final long[] reached = new long[WIDEST];
  private int reachedCount;

  private WholeTable(StreamTokenizer tokens) throws IOException {
    startOf = new int[read(tokens)];
    typeOf = new int[startOf.length];
    ordered = new long[startOf.length];
    most = read(tokens);
    for (int slab = 0; slab < typeOf.length; slab++) {
      startOf[slab] = read(tokens);
      int length = read(tokens);
      int type = 0;
      while (stock[type] > 0 && lengths[type] != length) {
        type++;
      }
      lengths[type] = length;
      stock[type]++;
      typeOf[slab] = type;
      ordered[slab] = 4L * startOf[slab] + type;
    }
    Arrays.sort(ordered);
    table = new byte[stock[0] + 1][(stock[1] + 1) * (stock[2] + 1) * (stock[3] + 1)];
  }

  public static void main(String[] args) throws IOException {
    StreamTokenizer tokens = new StreamTokenizer(new InputStreamReader(System.in));
    WholeTable garden = new WholeTable(tokens);
    garden.fill();
    garden.print();
  }

  private static int read(StreamTokenizer tokens) throws IOException {
    tokens.nextToken();
    return (int) tokens.nval;
  }

  private int column() {
    return (used[1] * (stock[2] + 1) + used[2]) * (stock[3] + 1) + used[3];
  }

  private void fill() {
    table[0][0] = 4;
    reachedCount = 1;
    int[] middle = new int[4];
    for (long slab : ordered) {
      middle[Math.floorMod(slab, 4)]++;
      int size = reachedCount;
      System.arraycopy(reached, 0, layer, 0, size);
      reachedCount = 0;
      for (int index = 0; index < size; index++) {
        extend(layer[index], middle);
      }
    }
  }

  private void extend(long vector, int[] middle) {
    int end = 0;
    int excess = 0;
    for (int type = 0; type < 4; type++) {
      used[type] = (int) (vector >> BITS * type) & (1 << BITS) - 1;
      end += used[type] * lengths[type];
      excess += Math.max(0, used[type] - middle[type]);
    }
    int moves = table[used[0]][column()] / 4 - 1;
    int lying = typesAt(end);
    for (int type = 0; type < 4; type++) {
      int spent = moves + 1 - (lying >> type & 1);
      used[type]++;
      boolean inBand = excess < most || used[type] <= middle[type];
      if (inBand && spent <= most && used[type] <= stock[type]) {
        byte[] row = table[used[0]];
        int column = column();
        if (row[column] == 0) {
          reached[reachedCount++] = vector + (1L << BITS * type);
        }
        if (row[column] == 0 || spent + 1 < row[column] / 4) {
          row[column] = (byte) (4 * (spent + 1) + type);
        }
      }
      used[type]--;
    }
  }

  /** Returns a bit for each type of which a slab starts at the position. */
  private int typesAt(int position) {
    int found = Arrays.binarySearch(ordered, 4L * position);
    int types = 0;
    int index = found < 0 ? -found - 1 : found;
    while (index < ordered.length && ordered[index] >> 2 == position) {
      types |= 1 << (ordered[index++] & 3);
    }
    return types;
  }

  private void print() {
    System.arraycopy(stock, 0, used, 0, 4);
    int moves = table[used[0]][column()] / 4 - 1;
    System.out.println(moves);
    if (moves < 0) {
      return;
    }
    int end = 0;
    for (int type : typeOf) {
      end += lengths[type];
    }
    String[] targets = new String[typeOf.length];
    List<int[]> open = new ArrayList<>();
    while (end > 0) {
      int type = table[used[0]][column()] % 4;
      used[type]--;
      end -= lengths[type];
      if ((typesAt(end) >> type & 1) == 1) {
        give(targets, end, type, true);
      } else {
        open.add(new int[] {end, type});
      }
    }
    for (int[] spot : open) {
      give(targets, spot[0], spot[1], false);
    }
    System.out.println(String.join(" ", targets));
  }

  private void give(String[] targets, int spot, int type, boolean stays) {
    int slab = 0;
    while (targets[slab] != null || typeOf[slab] != type || stays && startOf[slab] != spot) {
      slab++;
    }
    targets[slab] = Integer.toString(spot);
  }
}
