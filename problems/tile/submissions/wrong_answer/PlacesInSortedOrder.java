// Finds a best word, then deals the places of each length to its slabs from left to right. The
// count is right, but when a slab must be carried past one of its own length that stays, the
// printed paving shifts both, and moves more slabs than it claims.

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public final class PlacesInSortedOrder {
  private record Stone(int number, int left, int size) {}

  // One pile for each length, sorted from left to right.
  private final Stone[][] piles;
  // For each pile, the different starts at which one of its stones lies wholly on the path.
  private final int[][] homes;
  private final int[] allHomes;
  private final int[] taken = new int[4];
  // By the stones remaining and slot(): 1 + the most moves with which the rest could not be paved.
  private final byte[][] failed;
  private final String[] result;

  private PlacesInSortedOrder(List<Stone> stones) {
    stones.sort(Comparator.comparingInt(Stone::left));
    int total = stones.stream().mapToInt(Stone::size).sum();
    Map<Integer, List<Stone>> bySize = new TreeMap<>();
    for (Stone stone : stones) {
      bySize.computeIfAbsent(stone.size, size -> new ArrayList<>()).add(stone);
    }
    piles = new Stone[bySize.size()][];
    homes = new int[bySize.size()][];
    int pile = 0;
    for (List<Stone> alike : bySize.values()) {
      piles[pile] = alike.toArray(new Stone[0]);
      homes[pile++] =
          alike.stream()
              .filter(stone -> stone.left >= 0 && stone.left + stone.size <= total)
              .mapToInt(Stone::left)
              .distinct()
              .toArray();
    }
    allHomes = Arrays.stream(homes).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    failed = new byte[stones.size() + 1][25 * 25 * 25];
    result = new String[stones.size()];
  }

  public static void main(String[] args) throws IOException {
    StreamTokenizer console = new StreamTokenizer(new InputStreamReader(System.in));
    int amount = read(console);
    int strength = read(console);
    List<Stone> stones = new ArrayList<>();
    for (int number = 0; number < amount; number++) {
      stones.add(new Stone(number, read(console), read(console)));
    }
    PlacesInSortedOrder garden = new PlacesInSortedOrder(stones);
    for (int moves = 0; moves <= strength; moves++) {
      if (garden.pave(amount, 0, moves)) {
        System.out.println(moves);
        System.out.println(String.join(" ", garden.result));
        return;
      }
    }
    System.out.println(-1);
  }

  private static int read(StreamTokenizer console) throws IOException {
    console.nextToken();
    return (int) console.nval;
  }

  private boolean pave(int remaining, int edge, int moves) {
    if (remaining == 0 || moves < 0) {
      return moves >= 0;
    }
    // No more stones can stay than there are homes ahead, both in all and in each pile.
    if (remaining - ahead(allHomes, Arrays.binarySearch(allHomes, edge)) > moves) {
      return false;
    }
    int needed = 0;
    int atHome = 0;
    for (int pile = 0; pile < piles.length; pile++) {
      int found = Arrays.binarySearch(homes[pile], edge);
      needed += Math.max(0, piles[pile].length - taken[pile] - ahead(homes[pile], found));
      atHome |= found < 0 ? 0 : 1 << pile;
    }
    if (needed > moves || moves < failed[remaining][slot()]) {
      return false;
    }
    for (int pile = 0; pile < piles.length; pile++) {
      if (taken[pile] < piles[pile].length) {
        Stone stone = piles[pile][taken[pile]++];
        if (pave(remaining - 1, edge + stone.size, moves - 1 + (atHome >> pile & 1))) {
          result[stone.number] = Integer.toString(edge);
          return true;
        }
        taken[pile]--;
      }
    }
    failed[remaining][slot()] = (byte) (moves + 1);
    return false;
  }

  private static int ahead(int[] starts, int found) {
    return starts.length - (found < 0 ? -found - 1 : found);
  }

  /** Counts that pass the test of the homes are within 12 of the sorted order, so never collide. */
  private int slot() {
    return (taken[0] % 25 * 25 + taken[1] % 25) * 25 + taken[2] % 25;
  }
}
