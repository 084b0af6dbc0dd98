package movingintervals.harness.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Font;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.UserFiles;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * The fonts for characters that our own fonts lack: those that the user names, and then those of
 * the machine.
 */
record ExtraFonts(List<Path> named, Tools tools, Progress progress) {
  /** A few missing symbols leave a page usable, but missing letters of its language do not. */
  private static final int MOST_MISSING = 4;

  private static final int FONTS_TRIED = 8;
  private static final int MAX_MIB = 128;

  /** The fonts that a page needs beside ours. */
  List<Path> forText(String title, String text) throws IOException {
    Font ours = Fonts.prepare();
    Set<Integer> missing =
        text.codePoints()
            .filter(letter -> !ours.canDisplay(letter))
            .boxed()
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<Path> fonts = new ArrayList<>(named);
    for (Path font : named) {
      missing.removeAll(
          coveredBy(font, missing)
              .orElseThrow(
                  () ->
                      Fault.usage(
                          font
                              + ": is not a font with TrueType outlines that may be embedded; take a .ttf or .ttc file")));
    }
    for (Path font : missing.isEmpty() ? List.<Path>of() : installedWith(missing)) {
      if (missing.removeAll(coveredBy(font, missing).orElse(Set.of()))) {
        fonts.add(font);
      }
    }
    if (!missing.isEmpty()) {
      String lack =
          title + ": the PDF's fonts lack '" + Character.toString(missing.iterator().next()) + "'";
      String advice =
          "; name a TrueType font with 'font' in contest.yaml or with --font, or install one (for Chinese, fonts-wqy-microhei)";
      if (missing.stream().filter(Character::isLetter).count() > MOST_MISSING) {
        throw Fault.usage(lack + " and " + (missing.size() - 1) + " more characters" + advice);
      }
      progress.warn(lack + ", and show '#' for it" + advice);
    }
    return fonts;
  }

  /**
   * Asks fontconfig for fonts that have the first missing letter, or else the first missing symbol.
   */
  private List<Path> installedWith(Set<Integer> missing) throws IOException {
    int wanted =
        missing.stream().filter(Character::isLetter).findFirst().orElse(missing.iterator().next());
    return tools
        .run(
            List.of(
                "fc-list",
                "--format=%{file}\\n",
                ":fontformat=TrueType:color=False:weight=80:slant=0:charset="
                    + Integer.toHexString(wanted)))
        .stream()
        .flatMap(reply -> reply.stdout().lines())
        .distinct()
        .sorted()
        .map(Path::of)
        .filter(Files::isReadable)
        .limit(FONTS_TRIED)
        .toList();
  }

  /** Those of the characters that a font has. Absent if a PDF cannot hold the font. */
  private static Optional<Set<Integer>> coveredBy(Path file, Set<Integer> characters) {
    byte[] bytes = UserFiles.read(file, MAX_MIB);
    try (TrueTypeFont font = firstFontIn(bytes);
        PDDocument trial = new PDDocument()) {
      PDType0Font.load(trial, font, true);
      CmapLookup glyphs = font.getUnicodeCmapLookup();
      return font.getGlyph() == null
          ? Optional.empty()
          : Optional.of(
              characters.stream()
                  .filter(letter -> glyphs.getGlyphId(letter) != 0)
                  .collect(Collectors.toSet()));
    } catch (IOException | RuntimeException unusable) {
      return Optional.empty();
    }
  }

  /** The font of a .ttf file, or the first one of a .ttc file. */
  static TrueTypeFont firstFontIn(byte[] file) throws IOException {
    if (!new String(file, 0, Math.min(4, file.length), ISO_8859_1).equals("ttcf")) {
      return new TTFParser().parse(new RandomAccessReadBuffer(file));
    }
    List<TrueTypeFont> fonts = new ArrayList<>();
    new TrueTypeCollection(new ByteArrayInputStream(file)).processAllFonts(fonts::add);
    return fonts.get(0);
  }
}
