package movingintervals.drawing;

import java.util.BitSet;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws a scene on a closed curve as SVG: two rings, with zero at the top. Arcs that overlap lie
 * further out.
 */
final class Ring {
  private static final int RADIUS = 110;
  private static final int LANE = 22;
  private static final int BAND = 8;
  private static final int TITLE_HEIGHT = 30;

  private final Scene scene;
  private final long circumference;
  private final Canvas canvas = new Canvas();
  private final int reach;

  Ring(Scene scene) {
    this.scene = scene;
    circumference = scene.target.orElseThrow().length();
    reach =
        RADIUS
            + LANE
                * (1
                    + IntStream.concat(
                            IntStream.of(lanes(scene.starts)), IntStream.of(lanes(scene.positions)))
                        .max()
                        .orElse(0));
  }

  String draw() {
    panel("Before", scene.starts, Canvas.MARGIN + reach);
    panel("After", scene.positions, 2 * Canvas.MARGIN + 3 * reach);
    return canvas.finish(
        3L * Canvas.MARGIN + 4L * reach,
        2 * (TITLE_HEIGHT + reach),
        new Legend("stays", "moves", "circle"),
        true,
        "Clockwise from 0 at the top.");
  }

  private void panel(String title, long[] starts, int middle) {
    canvas.label(middle - reach, TITLE_HEIGHT - 6, Canvas.TITLE, title);
    sector(
        middle,
        RADIUS - BAND - 2,
        BAND,
        0,
        circumference,
        Canvas.TARGET,
        "circle of length " + scene.spelling.apply(circumference));
    canvas.label(middle, y(RADIUS - BAND - 16, 0), "text-anchor=\"middle\"", "0");
    int[] lanes = lanes(starts);
    for (int i = 0; i < starts.length; i++) {
      int radius = RADIUS + LANE * lanes[i];
      long length = scene.intervals.length(i);
      String number = Integer.toString(i + 1);
      sector(
          middle,
          radius,
          LANE - 4,
          starts[i],
          length,
          Canvas.styleOf(scene.moves(i)),
          number + ": " + scene.spell(i, starts[i]));
      double turns = (starts[i] + length / 2.0) / circumference;
      boolean fits =
          2 * Math.PI * radius * length / circumference
              > Canvas.DIGIT_WIDTH * (number.length() + 1);
      canvas.label(
          x(middle, radius + LANE / 2 - 2, turns),
          y(radius + LANE / 2 - 2, turns) + 4,
          Canvas.inkOf(scene.moves(i)),
          fits ? number : "");
    }
  }

  /** Each edge is two halves, as one SVG arc cannot go all the way round. */
  private void sector(
      int middle, int radius, int width, long start, long length, String style, String tooltip) {
    double[] turns =
        DoubleStream.of(0, 0.5, 1).map(share -> (start + share * length) / circumference).toArray();
    StringBuilder path = new StringBuilder();
    for (int corner = 0; corner < 6; corner++) {
      boolean outer = corner < 3;
      int distance = radius + (outer ? width : 0);
      double at = turns[outer ? corner : 5 - corner];
      String command =
          corner == 0
              ? "M"
              : corner == 3
                  ? "L"
                  : "A" + distance + " " + distance + " 0 0 " + (outer ? "1 " : "0 ");
      path.append(
          String.format(
              Locale.ROOT, "%s%.2f %.2f", command, x(middle, distance, at), y(distance, at)));
    }
    canvas.add("<path d=\"%sZ\" %s><title>%s</title></path>", path, style, tooltip);
  }

  private int[] lanes(long[] starts) {
    int[] lanes = new int[starts.length];
    for (int arc = 0; arc < starts.length; arc++) {
      BitSet taken = new BitSet();
      for (int other = 0; other < arc; other++) {
        long ahead = Math.floorMod(starts[other] - starts[arc], circumference);
        if (ahead < scene.intervals.length(arc)
            || circumference - ahead < scene.intervals.length(other)) {
          taken.set(lanes[other]);
        }
      }
      lanes[arc] = taken.nextClearBit(0);
    }
    return lanes;
  }

  private static double x(int middle, int radius, double turns) {
    return middle + radius * Math.sin(2 * Math.PI * turns);
  }

  private double y(int radius, double turns) {
    return TITLE_HEIGHT + reach - radius * Math.cos(2 * Math.PI * turns);
  }
}
