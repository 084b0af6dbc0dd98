// Keeps only the cheapest way to pave up to each position where a slab starts, with the lengths it
// has used. Breaks when that way uses up a length that a later gap needs, while another mix of
// lengths, no cheaper so far, would have saved it.

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public final class OneStatePerPosition {
  /** The last place of a paving, linked to those before it. Its slab is chosen only at the end. */
  private record Place(Place previous, int start, int width, boolean stays) {}

  /** A paving up to a stop, with its moves and the number of unused slabs of each width. */
  private record Plan(Place last, int cost, int[] unused) {}

  private final int budget;
  private final int[] origin;
  private final int[] width;
  private final int[] widths;
  // The different starts on the path, and its two ends.
  private final int[] stops;
  private final boolean[][] lies;
  private final Plan[] cheapest;

  private OneStatePerPosition(StreamTokenizer reader) throws IOException {
    origin = new int[number(reader)];
    width = new int[origin.length];
    budget = number(reader);
    for (int slab = 0; slab < origin.length; slab++) {
      origin[slab] = number(reader);
      width[slab] = number(reader);
    }
    widths = Arrays.stream(width).distinct().sorted().toArray();
    int end = Arrays.stream(width).sum();
    int[] points = Arrays.copyOf(origin, origin.length + 2);
    points[origin.length] = end;
    stops = Arrays.stream(points).filter(at -> at >= 0 && at <= end).distinct().sorted().toArray();
    lies = new boolean[stops.length][widths.length];
    int[] supply = new int[widths.length];
    for (int slab = 0; slab < origin.length; slab++) {
      int kind = Arrays.binarySearch(widths, width[slab]);
      int stop = Arrays.binarySearch(stops, origin[slab]);
      supply[kind]++;
      if (stop >= 0) {
        lies[stop][kind] = true;
      }
    }
    cheapest = new Plan[stops.length];
    cheapest[0] = new Plan(null, 0, supply);
  }

  public static void main(String[] args) throws IOException {
    new OneStatePerPosition(new StreamTokenizer(new InputStreamReader(System.in))).run();
  }

  private static int number(StreamTokenizer reader) throws IOException {
    reader.nextToken();
    return (int) reader.nval;
  }

  private void run() {
    for (int stop = 0; stop < stops.length; stop++) {
      Plan plan = cheapest[stop];
      for (int kind = 0; plan != null && kind < widths.length; kind++) {
        lay(new Place(plan.last, stops[stop], widths[kind], lies[stop][kind]), kind, plan);
      }
    }
    Plan whole = cheapest[stops.length - 1];
    if (whole == null) {
      System.out.println(-1);
    } else {
      System.out.println(whole.cost);
      System.out.println(String.join(" ", assign(whole.last)));
    }
  }

  /** Adds a place, and goes on to the next stop that is hit. Within a gap the widths only rise. */
  private void lay(Place place, int kind, Plan before) {
    int cost = place.stays ? before.cost : before.cost + 1;
    int[] unused = before.unused;
    if (cost > budget || unused[kind] == 0) {
      return;
    }
    unused[kind]--;
    int end = place.start + place.width;
    int stop = Arrays.binarySearch(stops, end);
    if (stop < 0) {
      Plan inGap = new Plan(place, cost, unused);
      for (int next = place.stays ? 0 : kind; next < widths.length; next++) {
        lay(new Place(place, end, widths[next], false), next, inGap);
      }
    } else if (cheapest[stop] == null || cost <= cheapest[stop].cost) {
      cheapest[stop] = new Plan(place, cost, unused.clone());
    }
    unused[kind]++;
  }

  /** Leaves the slabs that stay, and only then takes the fillers from the rest. */
  private String[] assign(Place last) {
    List<Place> places = new ArrayList<>();
    for (Place place = last; place != null; place = place.previous) {
      places.add(place.stays ? 0 : places.size(), place);
    }
    String[] targets = new String[origin.length];
    for (Place place : places) {
      int slab = 0;
      while (targets[slab] != null
          || width[slab] != place.width
          || place.stays && origin[slab] != place.start) {
        slab++;
      }
      targets[slab] = String.valueOf(place.start);
    }
    return targets;
  }
}
