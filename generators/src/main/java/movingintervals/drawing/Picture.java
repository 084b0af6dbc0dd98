package movingintervals.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import movingintervals.algorithms.Interval;

/** Draws a scene as SVG. Intervals share a line where they do not overlap. */
final class Picture {

  private static final int MOST_STEPS = 200;
  private static final double WIDTH = 720;
  private static final double NARROWEST_STEP = 4;
  private static final int MARGIN = 50;
  private static final int LINE = 26;
  private static final int DIGIT_WIDTH = 8;
  private static final int SWATCH = 22;

  // Dark, dashed and pale, so that they differ without colour too.
  private static final String STAYS = "rx=\"3\" fill=\"#1f4068\" stroke=\"white\"";
  private static final String MOVES =
      "rx=\"3\" fill=\"white\" stroke=\"#8a3000\" stroke-width=\"1.6\" stroke-dasharray=\"5 2\"";
  private static final String TARGET = "fill=\"#d9e4cc\" stroke=\"#4a6630\"";

  private final Scene scene;
  private final Axis axis;
  private final double stepWidth;
  private final StringBuilder shapes = new StringBuilder();
  private int top = 8;

  private Picture(Scene scene) {
    this.scene = scene;
    axis = new Axis(scene, MOST_STEPS);
    stepWidth = Math.max(NARROWEST_STEP, WIDTH / axis.steps());
  }

  static String draw(Scene scene, Legend legend) {
    Picture picture = new Picture(scene);
    picture.panel("Before", scene.starts);
    picture.panel("After", scene.positions);
    return picture.finish(legend);
  }

  private void panel(String title, long[] starts) {
    top += LINE;
    label(MARGIN, top - 8, "font-weight=\"bold\" font-size=\"15\"", title);
    int[] lines = assignLines(starts);
    int height = (IntStream.of(lines).max().orElse(0) + 1) * LINE + 8;
    scene.target.ifPresent(target -> shade(target, height));
    for (int i = 0; i < starts.length; i++) {
      long end = starts[i] + scene.intervals.length(i);
      int y = top + 6 + lines[i] * LINE;
      String number = Integer.toString(i + 1);
      String style = scene.moves(i) ? MOVES : STAYS;
      String full = number + ": " + scene.spell(i, starts[i]);
      box(starts[i], end, y, LINE - 4, style, full);
      double room = (x(end) - x(starts[i])) / DIGIT_WIDTH;
      String shown = room > full.length() ? full : room > number.length() ? number : "";
      String ink = scene.moves(i) ? "black" : "white";
      label(
          (x(starts[i]) + x(end)) / 2,
          y + 15,
          "fill=\"" + ink + "\" text-anchor=\"middle\"",
          shown);
    }
    top += height + 20;
  }

  private void shade(Interval target, int height) {
    box(target.start(), target.end(), top, height, TARGET, "target " + scene.spell(target));
    int below = top + height + 16;
    label(x(target.start()), below, "text-anchor=\"end\"", scene.spelling.apply(target.start()));
    label(x(target.end()), below, "text-anchor=\"middle\"", scene.spelling.apply(target.end()));
  }

  private int[] assignLines(long[] starts) {
    int[] lines = new int[starts.length];
    List<Long> lineEnds = new ArrayList<>();
    for (int i :
        IntStream.range(0, starts.length)
            .boxed()
            .sorted(Comparator.comparingLong(index -> starts[index]))
            .toList()) {
      while (lines[i] < lineEnds.size() && lineEnds.get(lines[i]) > starts[i]) {
        lines[i]++;
      }
      if (lines[i] == lineEnds.size()) {
        lineEnds.add(0L);
      }
      lineEnds.set(lines[i], starts[i] + scene.intervals.length(i));
    }
    return lines;
  }

  /** One entry of the legend. Returns where the next can begin. */
  private int explain(int left, String style, String words) {
    shapes.append(
        String.format(
            Locale.ROOT,
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"13\" %s/>\n",
            left,
            top - 11,
            SWATCH,
            style));
    label(left + SWATCH + 6, top, "", words);
    return left + 2 * SWATCH + words.length() * (DIGIT_WIDTH - 1);
  }

  private String finish(Legend legend) {
    top += LINE;
    int left = explain(explain(MARGIN, STAYS, legend.stays()), MOVES, legend.moves());
    left = scene.target.isPresent() ? explain(left, TARGET, legend.target()) : left;
    label(left, top, "", axis.isToScale() ? "" : "In order, but not to scale.");
    long width = Math.round(axis.steps() * stepWidth) + 2 * MARGIN;
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        font-family="sans-serif" font-size="12">
        <rect width="100%%" height="100%%" fill="white"/>
        %3$s</svg>
        """,
        width,
        top + 12,
        shapes);
  }

  private void box(long from, long to, int y, int height, String style, String tooltip) {
    shapes.append(
        String.format(
            Locale.ROOT,
            "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" %s><title>%s</title></rect>\n",
            x(from),
            y,
            x(to) - x(from),
            height,
            style,
            tooltip));
  }

  private void label(double x, int y, String style, String text) {
    if (!text.isEmpty()) {
      shapes.append(
          String.format(
              Locale.ROOT, "<text x=\"%.1f\" y=\"%d\" %s>%s</text>\n", x, y, style, text));
    }
  }

  private double x(long end) {
    return MARGIN + axis.step(end) * stepWidth;
  }
}
