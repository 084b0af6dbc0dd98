package movingintervals.harness.document;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Collects everything that is drawn into the data of one SVG path, with integer coordinates. */
final class Outline extends DefaultGraphics2D {
  /** The SVG commands, indexed by the segment types of {@link PathIterator}. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private final StringBuilder data = new StringBuilder();

  Outline() {
    super(true);
    gc = new GraphicContext();
  }

  String pathData() {
    return data.toString();
  }

  @Override
  public void fill(Shape shape) {
    double[] points = new double[6];
    for (PathIterator path = shape.getPathIterator(getTransform()); !path.isDone(); path.next()) {
      int kind = path.currentSegment(points);
      data.append(COMMANDS.charAt(kind));
      for (int i = 0; i < COORDINATES[kind]; i++) {
        data.append(i == 0 ? "" : " ").append(Math.round(points[i]));
      }
    }
  }

  /** Does nothing. The superclass would print a message here. */
  @Override
  public void dispose() {}

  @Override
  public void draw(Shape shape) {
    fill(getStroke().createStrokedShape(shape));
  }

  @Override
  public void drawString(String text, float x, float y) {
    fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
  }
}
