package movingintervals.drawing;

import org.apache.commons.lang3.StringUtils;

/** Draws a scene in text, a line for each interval. */
final class Sketch {

  private static final int MOST_STEPS = 56;
  private static final int WIDEST_STEP = 4;

  private final Scene scene;
  private final Axis axis;
  private final int stepWidth;
  private final StringBuilder text = new StringBuilder();

  private Sketch(Scene scene) {
    this.scene = scene;
    axis = new Axis(scene, MOST_STEPS);
    stepWidth = (int) Math.max(1, Math.min(WIDEST_STEP, MOST_STEPS / axis.steps()));
  }

  static String draw(Scene scene) {
    Sketch sketch = new Sketch(scene);
    sketch.panel("before", scene.starts);
    sketch.panel("after", scene.positions);
    String scale = sketch.axis.isToScale() ? "" : "; in order, but not to scale";
    return sketch.text
        + "("
        + (scene.target.isPresent() ? "= target, " : "")
        + "# stays, o moves"
        + scale
        + ")\n";
  }

  private void panel(String title, long[] starts) {
    scene.target.ifPresentOrElse(
        target -> row(title, target.start(), target.end(), "=", scene.spell(target)),
        () -> text.append(StringUtils.leftPad(title, "before".length())).append('\n'));
    for (int i = 0; i < starts.length; i++) {
      long start = starts[i];
      String fill = scene.moves(i) ? "o" : "#";
      row(
          Integer.toString(i + 1),
          start,
          start + scene.intervals.length(i),
          fill,
          scene.spell(i, start));
    }
  }

  private void row(String label, long from, long to, String fill, String coordinates) {
    String bar = " ".repeat(column(from)) + fill.repeat(column(to) - column(from));
    int width = (int) Math.round(axis.steps() * stepWidth);
    text.append(StringUtils.leftPad(label, "before".length())).append("  ");
    text.append(StringUtils.rightPad(bar, width)).append("  ").append(coordinates).append('\n');
  }

  private int column(long end) {
    return (int) Math.round(axis.step(end) * stepWidth);
  }
}
