package movingintervals.drawing;

import java.util.Locale;

/** An SVG picture in the making, with the styles that all pictures share. */
final class Canvas {
  static final int MARGIN = 50;
  static final int DIGIT_WIDTH = 8;
  static final String TITLE = "font-weight=\"bold\" font-size=\"15\"";

  // Dark, dashed and pale, so that they differ without colour too.
  private static final String STAYS = "fill=\"#1f4068\" stroke=\"white\"";
  private static final String MOVES =
      "fill=\"white\" stroke=\"#8a3000\" stroke-width=\"1.6\" stroke-dasharray=\"5 2\"";
  static final String TARGET = "fill=\"#d9e4cc\" stroke=\"#4a6630\"";

  private static final int SWATCH = 22;

  private final StringBuilder shapes = new StringBuilder();

  static String styleOf(boolean moves) {
    return moves ? MOVES : STAYS;
  }

  /** For a label in the middle of an interval. */
  static String inkOf(boolean moves) {
    return "fill=\"" + (moves ? "black" : "white") + "\" text-anchor=\"middle\"";
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on this module's class path
  void add(String format, Object... values) {
    shapes.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  void label(double x, double y, String style, String text) {
    if (!text.isEmpty()) {
      add("<text x=\"%.1f\" y=\"%.0f\" %s>%s</text>", x, y, style, text);
    }
  }

  /** The legend comes last, on this line. */
  String finish(long width, int line, Legend legend, boolean hasTarget, String remark) {
    int left = explain(explain(MARGIN, line, STAYS, legend.stays()), line, MOVES, legend.moves());
    label(hasTarget ? explain(left, line, TARGET, legend.target()) : left, line, "", remark);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        font-family="sans-serif" font-size="12">
        <rect width="100%%" height="100%%" fill="white"/>
        %3$s</svg>
        """,
        width,
        line + 12,
        shapes);
  }

  /** Returns where the next entry can begin. */
  private int explain(int left, int line, String style, String words) {
    add("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"13\" %s/>", left, line - 11, SWATCH, style);
    label(left + SWATCH + 6, line, "", words);
    return left + 2 * SWATCH + words.length() * (DIGIT_WIDTH - 1);
  }
}
