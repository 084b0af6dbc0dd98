package movingintervals.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import movingintervals.algorithms.Interval;

/** Draws a scene as SVG. Intervals share a line where they do not overlap. */
final class Picture {

  private static final int MOST_STEPS = 200;
  private static final double WIDTH = 720;
  private static final double NARROWEST_STEP = 4;
  private static final int LINE = 26;

  private final Scene scene;
  private final Axis axis;
  private final double stepWidth;
  private final Canvas canvas = new Canvas();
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
    canvas.label(Canvas.MARGIN, top - 8, Canvas.TITLE, title);
    int[] lines = assignLines(starts);
    int height = (IntStream.of(lines).max().orElse(0) + 1) * LINE + 8;
    scene.target.ifPresent(target -> shade(target, height));
    for (int i = 0; i < starts.length; i++) {
      long end = starts[i] + scene.intervals.length(i);
      int y = top + 6 + lines[i] * LINE;
      String number = Integer.toString(i + 1);
      String style = "rx=\"3\" " + Canvas.styleOf(scene.moves(i));
      String full = number + ": " + scene.spell(i, starts[i]);
      box(starts[i], end, y, LINE - 4, style, full);
      double room = (x(end) - x(starts[i])) / Canvas.DIGIT_WIDTH;
      String shown = room > full.length() ? full : room > number.length() ? number : "";

      canvas.label((x(starts[i]) + x(end)) / 2, y + 15, Canvas.inkOf(scene.moves(i)), shown);
    }
    top += height + 20;
  }

  private void shade(Interval target, int height) {
    box(target.start(), target.end(), top, height, Canvas.TARGET, "target " + scene.spell(target));
    int below = top + height + 16;
    canvas.label(
        x(target.start()), below, "text-anchor=\"end\"", scene.spelling.apply(target.start()));
    canvas.label(
        x(target.end()), below, "text-anchor=\"middle\"", scene.spelling.apply(target.end()));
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

  private String finish(Legend legend) {
    long width = Math.round(axis.steps() * stepWidth) + 2 * Canvas.MARGIN;
    return canvas.finish(
        width,
        top + LINE,
        legend,
        scene.target.isPresent(),
        axis.isToScale() ? "" : "In order, but not to scale.");
  }

  private void box(long from, long to, int y, int height, String style, String tooltip) {
    canvas.add(
        "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" %s><title>%s</title></rect>",
        x(from), y, x(to) - x(from), height, style, tooltip);
  }

  private double x(long end) {
    return Canvas.MARGIN + axis.step(end) * stepWidth;
  }
}
