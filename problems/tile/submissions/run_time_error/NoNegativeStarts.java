// An exact best-first search that trusts every start to be at least 0, and so reads the type back
// from 4 * start + type with a plain remainder. Breaks when a slab starts left of 0 and is not of
// type 0, the first length in the input: the remainder is then a negative index.

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;

public final class NoNegativeStarts {
  /** A beginning of the path, with its moves and the number of pieces of each type still to lay. */
  private record Lane(Lane rest, int type, int paved, int lifts, int[] left) {}

  private final int stamina;
  private final long[] pieces;
  private final int[] spans = new int[4];
  private final int[] counts = new int[4];
  // For each type, in order: the different starts before the end of the path.
  private final int[][] spots = new int[4][0];
  private final int[] allSpots;
  private int finish;

  private NoNegativeStarts(StreamTokenizer source) throws IOException {
    pieces = new long[take(source)];
    stamina = take(source);
    TreeSet<Long> different = new TreeSet<>();
    for (int index = 0; index < pieces.length; index++) {
      int from = take(source);
      int span = take(source);
      int type = 0;
      while (counts[type] > 0 && spans[type] != span) {
        type++;
      }
      spans[type] = span;
      counts[type]++;
      finish += span;
      pieces[index] = 4L * from + type;
      different.add(pieces[index]);
    }
    for (long piece : different.headSet(4L * finish)) {
      int type = (int) (piece % 4);
      spots[type] = Arrays.copyOf(spots[type], spots[type].length + 1);
      spots[type][spots[type].length - 1] = (int) (piece / 4);
    }
    allSpots = Arrays.stream(spots).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
  }

  public static void main(String[] args) throws IOException {
    StreamTokenizer source = new StreamTokenizer(new InputStreamReader(System.in));
    NoNegativeStarts garden = new NoNegativeStarts(source);
    Lane best = garden.search();
    System.out.println(best == null ? -1 : best.lifts);
    if (best != null) {
      System.out.println(String.join(" ", garden.destinations(best)));
    }
  }

  private static int take(StreamTokenizer source) throws IOException {
    source.nextToken();
    return (int) source.nval;
  }

  /** Takes the lanes in order of their estimates, which never fall as a lane grows. */
  private Lane search() {
    List<Deque<Lane>> byEstimate = new ArrayList<>();
    while (byEstimate.size() <= stamina) {
      byEstimate.add(new ArrayDeque<>());
    }
    BitSet seen = new BitSet();
    offer(new Lane(null, 0, 0, 0, counts), byEstimate);
    for (Deque<Lane> lanes : byEstimate) {
      while (!lanes.isEmpty()) {
        Lane lane = lanes.pop();
        if (lane.paved == finish) {
          return lane;
        }
        int key = key(lane.left);
        if (!seen.get(key)) {
          seen.set(key);
          extend(lane, byEstimate);
        }
      }
    }
    return null;
  }

  /** Lanes of equally many pieces stay within 12 of the sorted order, so 5 bits tell a count. */
  private static int key(int[] left) {
    int sum = left[0] + left[1] + left[2] + left[3];
    return sum << 15 | (left[0] & 31) << 10 | (left[1] & 31) << 5 | left[2] & 31;
  }

  private void extend(Lane lane, List<Deque<Lane>> byEstimate) {
    for (int type = 0; type < 4; type++) {
      if (lane.left[type] > 0) {
        int[] left = lane.left.clone();
        left[type]--;
        int lifts = lane.lifts + (Arrays.binarySearch(spots[type], lane.paved) < 0 ? 1 : 0);
        offer(new Lane(lane, type, lane.paved + spans[type], lifts, left), byEstimate);
      }
    }
  }

  /** The estimate adds a move for each piece that lacks a spot ahead, by type or in all. */
  private void offer(Lane lane, List<Deque<Lane>> byEstimate) {
    int byType = 0;
    int inAll = -ahead(allSpots, lane.paved);
    for (int type = 0; type < 4; type++) {
      byType += Math.max(0, lane.left[type] - ahead(spots[type], lane.paved));
      inAll += lane.left[type];
    }
    int estimate = lane.lifts + Math.max(byType, inAll);
    if (estimate <= stamina) {
      byEstimate.get(estimate).push(lane);
    }
  }

  private static int ahead(int[] starts, int position) {
    int found = Arrays.binarySearch(starts, position);
    return starts.length - (found < 0 ? -found - 1 : found);
  }

  private String[] destinations(Lane best) {
    String[] destinations = new String[pieces.length];
    // The pieces that stay come first, then those that are lifted.
    for (int price = 0; price <= 1; price++) {
      for (Lane lane = best; lane.rest != null; lane = lane.rest) {
        if (lane.lifts - lane.rest.lifts == price) {
          int index = 0;
          while (destinations[index] != null
              || pieces[index] % 4 != lane.type
              || price == 0 && pieces[index] / 4 != lane.rest.paved) {
            index++;
          }
          destinations[index] = Integer.toString(lane.rest.paved);
        }
      }
    }
    return destinations;
  }
}
