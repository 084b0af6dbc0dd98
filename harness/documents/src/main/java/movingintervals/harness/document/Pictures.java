package movingintervals.harness.document;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;

/**
 * Handles bitmap pictures: checks and embeds the user's, and converts our SVG pictures for judges,
 * whose LaTeX cannot read SVG.
 */
final class Pictures {
  private static final float WIDTH = 1800;

  private Pictures() {}

  static byte[] png(String svg) throws IOException {
    Fonts.prepare();
    PNGTranscoder transcoder = new PNGTranscoder();
    transcoder.addTranscodingHint(PNGTranscoder.KEY_WIDTH, WIDTH);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      transcoder.transcode(
          new TranscoderInput(new StringReader(Fonts.appliedTo(svg))), new TranscoderOutput(png));
    } catch (TranscoderException e) {
      throw new IOException("cannot draw the solver's picture: " + e.getMessage(), e);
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

  static boolean isImage(byte[] content) {
    Fonts.prepare();
    try {
      return ImageIO.read(new ByteArrayInputStream(content)) != null;
    } catch (IOException e) {
      return false;
    }
  }

  static boolean hasImageName(String name) {
    return name.matches("(?i).*\\.(png|jpe?g)");
  }
}
