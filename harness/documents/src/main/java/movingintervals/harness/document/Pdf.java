package movingintervals.harness.document;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Progress;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;

/** Prints an HTML page to a PDF. The same page always gives the same bytes. */
public final class Pdf {
  /**
   * PDFBox logs every defect that it repairs, so its log is turned off. This reference stops the
   * logger and its setting from being garbage-collected.
   */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache");

  private static final int REGULAR = 400;
  private static final int BOLD = 700;

  private record Face(String family, String file, int weight, FontStyle style) {}

  private static final List<Face> FACES =
      List.of(
          new Face("Text", Fonts.SERIF, REGULAR, FontStyle.NORMAL),
          new Face("Text", Fonts.SERIF + "-Bold", BOLD, FontStyle.NORMAL),
          new Face("Text", Fonts.SERIF + "-Italic", REGULAR, FontStyle.ITALIC),
          new Face("Text", Fonts.SERIF + "-BoldItalic", BOLD, FontStyle.ITALIC),
          new Face("Code", Fonts.MONO, REGULAR, FontStyle.NORMAL),
          new Face("Spare", Fonts.SANS, REGULAR, FontStyle.NORMAL),
          new Face("Spare", Fonts.SANS + "-Bold", BOLD, FontStyle.NORMAL));

  /** PDFBox would search the machine for fonts that we never use, and leave a cache in $HOME. */
  private static final class NoSystemFonts implements FontMapper {
    private final TrueTypeFont spare;

    NoSystemFonts() throws IOException {
      try (InputStream file = Fonts.open(Fonts.SANS)) {
        spare = new TTFParser().parse(new RandomAccessReadBuffer(file));
      }
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(spare, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(spare, false);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo info) {
      return new CIDFontMapping(null, spare, false);
    }
  }

  private final ExtraFonts extraFonts;

  /** The fonts are used for characters that our serif font lacks. */
  public Pdf(List<Path> fonts, Tools tools, Progress progress) {
    extraFonts = new ExtraFonts(fonts, tools, progress);
  }

  static void prepare() throws IOException {
    LIBRARY_LOG.setLevel(Level.OFF);
    FontMappers.set(new NoSystemFonts());
  }

  static boolean isReadable(Data file) throws IOException {
    prepare();
    try (PDDocument read = Loader.loadPDF(file.bytes())) {
      return read.getNumberOfPages() > 0;
    } catch (IOException broken) {
      return false;
    }
  }

  byte[] print(Document given) throws IOException {
    String text = given.text();
    List<Path> fonts = extraFonts.forText(given.title(), text);
    String families =
        IntStream.range(0, fonts.size())
            .mapToObj(i -> "Extra" + i + ", ")
            .collect(Collectors.joining());
    Document page = given.clone();
    page.select("style")
        .dataNodes()
        .forEach(
            css -> css.setWholeData(css.getWholeData().replace("Spare,", families + "Spare,")));
    XRLog.setLoggingEnabled(false);
    prepare();
    PdfRendererBuilder builder = new PdfRendererBuilder();
    builder.withW3cDocument(new W3CDom().fromJsoup(page), "").useSVGDrawer(new BatikSVGDrawer());
    builder.withProducer("moving-intervals");
    if (Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
      builder
          .useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory())
          .useUnicodeBidiReorderer(new ICUBidiReorderer());
    }
    PDDocument target = new PDDocument();
    builder.usePDDocument(target);
    for (int i = 0; i < fonts.size(); i++) {
      builder.useFont(
          new PDFontSupplier(
              PDType0Font.load(
                  target, ExtraFonts.firstFontIn(Files.readAllBytes(fonts.get(i))), true)),
          "Extra" + i);
    }
    for (Face face : FACES) {
      builder.useFont(
          () -> Fonts.open(face.file()), face.family(), face.weight(), face.style(), true);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PdfBoxRenderer renderer = builder.buildPdfRenderer();
        PDDocument document = renderer.createPDFKeepOpen()) {
      document.getDocumentInformation().setCreationDate(null);
      // Otherwise the file's identifier is made from the clock.
      document.setDocumentId((long) text.hashCode());
      document.save(bytes);
    }
    return bytes.toByteArray();
  }
}
