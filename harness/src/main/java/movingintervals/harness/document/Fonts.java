package movingintervals.harness.document;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** The fonts that ship with the tool, so that a document looks the same from every machine. */
final class Fonts {
  static final String SANS = "DejaVuSans";
  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

  private static @Nullable Font sans;

  private Fonts() {}

  static InputStream open(String name) {
    return Objects.requireNonNull(Fonts.class.getResourceAsStream(FOLDER + name + ".ttf"), name);
  }

  /** Starts the JDK's font engine without a display, and returns the font with the most glyphs. */
  static synchronized Font prepare() {
    if (sans == null) {
      System.setProperty("java.awt.headless", "true");
      // The home of a user without a name is "?", and a list of fonts would be saved in "./?".
      if (!Path.of(System.getProperty("user.home")).isAbsolute()) {
        System.setProperty("user.home", "/dev/null");
      }
      try {
        register(SANS + "-Bold");
        sans = register(SANS);
      } catch (IOException
          | FontFormatException
          | RuntimeException
          | LinkageError
          | InternalError e) {
        throw Fault.jury(
            "this JDK cannot draw text ("
                + ExceptionUtils.getRootCauseMessage(e)
                + "); on Debian or Ubuntu, install fontconfig and libharfbuzz0b");
      }
    }
    return sans;
  }

  private static Font register(String name) throws IOException, FontFormatException {
    try (InputStream file = open(name)) {
      Font font = Font.createFont(Font.TRUETYPE_FONT, file);
      GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
      return font;
    }
  }

  /** The picture with its text in our font. */
  static String appliedTo(String svg) {
    return svg.replace("font-family=\"sans-serif\"", "font-family=\"DejaVu Sans, sans-serif\"");
  }
}
