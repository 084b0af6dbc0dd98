// Keeps only the cheapest way to pave up to each position where a slab starts, with the slabs it
// has used. Breaks when that way uses up a length that a later gap needs, while another mix of
// lengths, no cheaper so far, would have saved it.

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;
import java.util.stream.Collectors;

public final class OneStatePerPosition {
  private static final int UNUSED = -1;

  /** Where each slab has been put so far, and how many of them were moved. */
  private record Plan(int[] places, int cost) {}

  private final int budget;
  private final int[] origin;
  private final int[] width;
  private final TreeMap<Integer, Plan> cheapest = new TreeMap<>();

  private OneStatePerPosition(Scanner reader) {
    origin = new int[reader.nextInt()];
    width = new int[origin.length];
    budget = reader.nextInt();
    for (int slab = 0; slab < origin.length; slab++) {
      origin[slab] = reader.nextInt();
      width[slab] = reader.nextInt();
    }
  }

  public static void main(String[] args) {
    new OneStatePerPosition(new Scanner(System.in)).run();
  }

  private void run() {
    int end = Arrays.stream(width).sum();
    Plan none = new Plan(null, budget + 1);
    Arrays.stream(origin).forEach(start -> cheapest.put(start, none));
    cheapest.put(end, none);
    cheapest.put(0, new Plan(Arrays.stream(origin).map(start -> UNUSED).toArray(), 0));
    for (int stop = 0; stop < end; stop = cheapest.higherKey(stop)) {
      Plan plan = cheapest.get(stop);
      if (plan != none) {
        advance(plan.places, stop, plan.cost, 0);
      }
    }
    Plan whole = cheapest.get(end);
    if (whole == none) {
      System.out.println(-1);
    } else {
      System.out.println(whole.cost);
      System.out.println(
          Arrays.stream(whole.places).mapToObj(String::valueOf).collect(Collectors.joining(" ")));
    }
  }

  /** Lays slabs up to the next stop that is hit. Within a gap their lengths only rise. */
  private void advance(int[] places, int position, int cost, int shortest) {
    // For each length: a slab that lies just here, else one left behind, else the farthest.
    Map<Integer, Integer> choices = new HashMap<>();
    for (int slab = 0; slab < places.length; slab++) {
      if (places[slab] == UNUSED && width[slab] >= shortest) {
        choices.merge(
            width[slab],
            slab,
            (one, other) -> rank(one, position) >= rank(other, position) ? one : other);
      }
    }
    for (int slab : choices.values()) {
      boolean stays = origin[slab] == position;
      int spent = stays ? cost : cost + 1;
      int next = position + width[slab];
      places[slab] = position;
      if (!cheapest.containsKey(next)) {
        if (spent < budget) {
          advance(places, next, spent, stays ? 0 : width[slab]);
        }
      } else if (spent <= Math.min(budget, cheapest.get(next).cost)) {
        cheapest.put(next, new Plan(places.clone(), spent));
      }
      places[slab] = UNUSED;
    }
  }

  private int rank(int slab, int position) {
    if (origin[slab] > position) {
      return origin[slab];
    }
    return origin[slab] == position ? Integer.MAX_VALUE : Integer.MAX_VALUE - 1;
  }
}
