package movingintervals.harness.document;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.batik.bridge.EmbededExternalResourceSecurity;
import org.apache.batik.bridge.ExternalResourceSecurity;
import org.apache.batik.bridge.UserAgent;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;
import org.apache.batik.util.ParsedURL;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jsoup.parser.Parser;
import org.jsoup.select.Elements;

/**
 * Handles bitmap pictures: checks and embeds the user's, and converts our SVG pictures for judges,
 * whose LaTeX cannot read SVG.
 */
final class Pictures {
  private static final float WIDTH = 1800;

  private Pictures() {}

  static byte[] png(String svg) throws IOException {
    Fonts.prepare();
    PNGTranscoder transcoder =
        new PNGTranscoder() {
          @Override
          protected UserAgent createUserAgent() {
            return new SVGAbstractTranscoderUserAgent() {
              /** Batik would go on, and paint black where it does not know a colour. */
              @Override
              public void displayError(Exception cause) {
                throw new IllegalArgumentException(cause.getMessage(), cause);
              }

              /** A picture may hold other pictures, but may read no file and no address. */
              @Override
              public ExternalResourceSecurity getExternalResourceSecurity(
                  ParsedURL resource, ParsedURL document) {
                return new EmbededExternalResourceSecurity(resource);
              }
            };
          }
        };
    transcoder.addTranscodingHint(PNGTranscoder.KEY_WIDTH, WIDTH);
    transcoder.addTranscodingHint(PNGTranscoder.KEY_MAX_HEIGHT, 2 * WIDTH);

    // For a picture without a size, Batik would take a height that does not follow the viewBox.
    Elements root = Parser.xmlParser().parseInput(svg, "").select("svg");
    double[] box =
        Stream.of(StringUtils.split(root.attr("viewBox"), " ,"))
            .mapToDouble(NumberUtils::toDouble)
            .toArray();
    if (box.length == 4 && box[2] > 0 && box[3] > 0 && root.get(0).attr("height").matches("|.*%")) {
      transcoder.addTranscodingHint(PNGTranscoder.KEY_HEIGHT, (float) (WIDTH * box[3] / box[2]));
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      transcoder.transcode(
          new TranscoderInput(
              new StringReader(
                  Fonts.appliedTo(svg)
                      .replaceAll(
                          "((?:fill|stroke)\\s*(?::|=\\s*[\"'])\\s*)transparent", "$1none"))),
          new TranscoderOutput(png));
    } catch (TranscoderException | RuntimeException e) {
      throw new IOException(
          "cannot draw the SVG: " + StringUtils.normalizeSpace(e.getMessage()), e);
    }
    return png.toByteArray();
  }

  /** Returns a data URL that contains the picture. */
  static String inline(byte[] content) {
    return "data:image/"
        + (content[1] == 'P' ? "png" : "jpeg")
        + ";base64,"
        + Base64.getEncoder().encodeToString(content);
  }

  static Optional<BufferedImage> pixelsOf(byte[] content) {
    Fonts.prepare();
    try {
      return Optional.ofNullable(ImageIO.read(new ByteArrayInputStream(content)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  static boolean hasImageName(String name) {
    return name.matches("(?i).*\\.(png|jpe?g)");
  }
}
