package movingintervals.harness.document;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * A picture in Markdown. Its children are its caption, which is shown if the picture has a
 * paragraph of its own.
 */
final class Figure extends CustomNode {
  private static final Pattern WIDTH =
      Pattern.compile("\\{\\s*width\\s*=\\s*\"?(\\d{1,3})%\"?\\s*}");
  private static final double TEXT_WIDTH_MM = 170;
  private static final double MM_A_PIXEL = 25.4 / 96;
  private static final double USUAL_SHARE = 0.6;

  /** A picture is made smaller if it would be taller. One with a given width may fill a page. */
  private static final double USUAL_HEIGHT_MM = 100;

  private static final double PAGE_HEIGHT_MM = 220;

  final String file;
  final String description;

  /**
   * Shares of the width of the text. Judges' LaTeX has a narrower page, and does not go by pixels.
   */
  final double share;

  final double shareInLatex;
  final boolean isAlone;

  /** Takes the children of the image, and a width such as {width=50%} from the text after it. */
  Figure(Image image, String file, BufferedImage pixels, boolean isVector) {
    this.file = file;
    description =
        Section.childrenOf(image).stream()
            .map(TextContentRenderer.builder().build()::render)
            .collect(Collectors.joining());
    OptionalDouble given = takeWidthAfter(image);
    double tallest =
        Math.min(
            1,
            (given.isPresent() ? PAGE_HEIGHT_MM : USUAL_HEIGHT_MM)
                * pixels.getWidth()
                / pixels.getHeight()
                / TEXT_WIDTH_MM);
    share =
        Math.min(
            tallest,
            given.orElse(isVector ? USUAL_SHARE : pixels.getWidth() * MM_A_PIXEL / TEXT_WIDTH_MM));
    shareInLatex = Math.min(tallest, given.orElse(USUAL_SHARE));
    isAlone =
        image.getParent() instanceof Paragraph paragraph
            && Section.childrenOf(paragraph).stream()
                .allMatch(
                    node ->
                        node.equals(image)
                            || (node instanceof Text text && text.getLiteral().isBlank()));
    (StringUtils.isBlank(image.getTitle())
            ? Section.childrenOf(image)
            : List.<Node>of(new Text(image.getTitle())))
        .forEach(this::appendChild);
  }

  boolean hasCaption() {
    return isAlone && getFirstChild() != null;
  }

  private static OptionalDouble takeWidthAfter(Image image) {
    if (image.getNext() instanceof Text text) {
      Matcher width = WIDTH.matcher(text.getLiteral());
      if (width.lookingAt()) {
        text.setLiteral(text.getLiteral().substring(width.end()));
        return OptionalDouble.of(Math.max(1, Integer.parseInt(width.group(1))) / 100.0);
      }
    }
    return OptionalDouble.empty();
  }
}
