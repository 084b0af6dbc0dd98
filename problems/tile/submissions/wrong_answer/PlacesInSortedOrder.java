// Finds a best word, then deals the places of each length to its slabs from left to right. The
// count is right, but when a slab must be carried past one of its own length that stays, the
// printed paving shifts both, and moves more slabs than it claims.

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.TreeMap;

public final class PlacesInSortedOrder {
  private record Stone(int number, int left, int size) {}

  // One pile for each length, sorted from left to right.
  private final List<List<Stone>> piles;
  private final Set<Long> occupied = new HashSet<>();
  // By the counts taken from the piles: the most moves with which the rest could not be paved.
  private final Map<Long, Integer> failed = new HashMap<>();
  private final int[] taken = new int[4];
  private final String[] result;

  private PlacesInSortedOrder(List<Stone> stones) {
    stones.sort(Comparator.comparingInt(Stone::left));
    Map<Integer, List<Stone>> bySize = new TreeMap<>();
    for (Stone stone : stones) {
      bySize.computeIfAbsent(stone.size, size -> new ArrayList<>()).add(stone);
      occupied.add(stone.left * 1000003L + stone.size);
    }
    piles = new ArrayList<>(bySize.values());
    result = new String[stones.size()];
  }

  public static void main(String[] args) {
    Scanner console = new Scanner(System.in);
    int amount = console.nextInt();
    int strength = console.nextInt();
    List<Stone> stones = new ArrayList<>();
    for (int number = 0; number < amount; number++) {
      stones.add(new Stone(number, console.nextInt(), console.nextInt()));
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

  private boolean pave(int remaining, int edge, int moves) {
    if (remaining == 0) {
      return moves >= 0;
    }
    long key = ((taken[0] * 1009L + taken[1]) * 1009 + taken[2]) * 1009 + taken[3];
    if (moves <= failed.getOrDefault(key, -1)) {
      return false;
    }
    for (int pile = 0; pile < piles.size(); pile++) {
      if (taken[pile] < piles.get(pile).size()) {
        Stone stone = piles.get(pile).get(taken[pile]++);
        int price = occupied.contains(edge * 1000003L + stone.size) ? 0 : 1;
        if (pave(remaining - 1, edge + stone.size, moves - price)) {
          result[stone.number] = Integer.toString(edge);
          return true;
        }
        taken[pile]--;
      }
    }
    failed.put(key, moves);
    return false;
  }
}
