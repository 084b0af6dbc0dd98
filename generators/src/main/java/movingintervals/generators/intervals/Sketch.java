package movingintervals.generators.intervals;

import org.apache.commons.lang3.StringUtils;

/** Draws a scene in text, a line for each interval. */
final class Sketch {
  static final int MAX_INTERVALS = 16;

  private static final int MOST_STEPS = 56;
  private static final int WIDEST_STEP = 4;

  private final Scene scene;
  private final int stepWidth;
  private final StringBuilder text = new StringBuilder();

  private Sketch(Scene scene) {
    this.scene = scene;
    stepWidth = (int) Math.max(1, Math.min(WIDEST_STEP, MOST_STEPS / scene.steps(MOST_STEPS)));
  }

  static String draw(Scene scene) {
    Sketch sketch = new Sketch(scene);
    sketch.panel("before", scene.instance.starts);
    sketch.panel("after", scene.positions);
    String scale = scene.isToScale(MOST_STEPS) ? "" : "; in order, but not to scale";
    return sketch.text + "(= target, # stays, o moves" + scale + ")\n";
  }

  private void panel(String title, long[] starts) {
    Instance instance = scene.instance;
    row(title, 0, instance.target, "=", "[0, " + instance.target + ")");
    for (int i = 0; i < starts.length; i++) {
      long start = starts[i];
      String fill = scene.moves(i) ? "o" : "#";
      row(
          Integer.toString(i + 1),
          start,
          start + instance.length,
          fill,
          instance.intervalAt(start));
    }
  }

  private void row(String label, long from, long to, String fill, String coordinates) {
    String bar = " ".repeat(column(from)) + fill.repeat(column(to) - column(from));
    int width = (int) Math.round(scene.steps(MOST_STEPS) * stepWidth);
    text.append(StringUtils.leftPad(label, "before".length())).append("  ");
    text.append(StringUtils.rightPad(bar, width)).append("  ").append(coordinates).append('\n');
  }

  private int column(long end) {
    return (int) Math.round(scene.step(end, MOST_STEPS) * stepWidth);
  }
}
