package movingintervals.harness.document;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** The fonts that ship with the tool, so that a document looks the same on every machine. */
final class Fonts {
  static final String SANS = "DejaVuSans";
  static final String SERIF = "DejaVuSerifCondensed";
  static final String MONO = "DejaVuSansMono";
  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

  private static @Nullable Font sans;

  private Fonts() {}

  static InputStream open(String name) {
    return Objects.requireNonNull(Fonts.class.getResourceAsStream(FOLDER + name + ".ttf"), name);
  }

  /** Copies the fonts for text and for code into a folder, for a typesetter that needs files. */
  static void copyTo(Path folder) throws IOException {
    for (String name :
        List.of(SERIF, SERIF + "-Bold", SERIF + "-Italic", SERIF + "-BoldItalic", MONO)) {
      try (InputStream font = open(name)) {
        Files.copy(font, folder.resolve(name + ".ttf"), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** Starts the JDK's font engine without a display, and returns the font with the most glyphs. */
  static synchronized Font prepare() {
    if (sans == null) {
      System.setProperty("java.awt.headless", "true");
      try {
        hideSystemFonts();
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
                + "); on Debian or Ubuntu, install libfreetype6 and libharfbuzz0b");
      }
    }
    return sans;
  }

  /**
   * Makes our font the JDK's only font. Otherwise the JDK would prefer the machine's fonts, save a
   * list of them in $HOME, and fail on a machine without fonts.
   */
  private static void hideSystemFonts() throws IOException {
    Path font = temporaryFile(".ttf");
    try (InputStream bytes = open(SANS)) {
      Files.write(font, bytes.readAllBytes());
    }
    Properties settings = new Properties();
    settings.setProperty("version", "1");
    settings.setProperty("sequence.allfonts", "default");
    settings.setProperty("allfonts.default", SANS);
    settings.setProperty("filename." + SANS, font.toString());
    Path file = temporaryFile(".properties");
    try (OutputStream out = Files.newOutputStream(file)) {
      settings.store(out, null);
    }
    System.setProperty("sun.awt.fontconfig", file.toString());
  }

  private static Path temporaryFile(String suffix) throws IOException {
    Path file = Files.createTempFile("contest-font", suffix).toAbsolutePath();
    file.toFile().deleteOnExit();
    return file;
  }

  private static Font register(String name) throws IOException, FontFormatException {
    try (InputStream file = open(name)) {
      Font font = Font.createFont(Font.TRUETYPE_FONT, file);
      GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
      return font;
    }
  }

  /** Returns the SVG picture with its text in our font. */
  static String appliedTo(String svg) {
    return svg.replace("font-family=\"sans-serif\"", "font-family=\"DejaVu Sans, sans-serif\"");
  }
}
