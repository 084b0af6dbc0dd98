package movingintervals.harness.document;

import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;

/** Joins PDFs into one A4 document, with a common header and continuous page numbers. */
final class PdfBinder implements AutoCloseable {
  private static final PDRectangle PAPER = PDRectangle.A4;

  private static final int MAX_PAGES = 100;
  private static final int MAX_MIB = 64;

  /** The scale for a page that may have its own header, which leaves room for our header. */
  private static final float SHRUNK = 0.89f;

  private record Part(Statement statement, PDDocument pages, boolean hasOurMargins) {}

  private final String title;
  private final boolean rightHand;
  private final List<Part> parts = new ArrayList<>();
  private final PDDocument bound = new PDDocument();
  private final Labels labels;
  private final Pdf printer;

  PdfBinder(String title, Labels labels, Pdf printer, boolean rightHand) throws IOException {
    this.title = title;
    this.rightHand = rightHand;
    Pdf.prepare();
    this.labels = labels;
    this.printer = printer;
  }

  void add(Statement statement, Statement.Pages pages) throws IOException {
    String place =
        (pages.pdf() instanceof Data.InFile own && !pages.hasOurMargins()
                ? own.file()
                : statement.problem().folder())
            + ": ";
    if (pages.pdf().size() > MAX_MIB << 20) {
      throw Fault.usage(place + "the statement is larger than the limit of " + MAX_MIB + " MiB");
    }
    PDDocument read;
    try {
      read = Loader.loadPDF(pages.pdf().bytes());
    } catch (IOException e) {
      throw Fault.usage(place + "is not a readable PDF (" + e.getMessage() + ")");
    }
    parts.add(new Part(statement, read, pages.hasOurMargins()));
    if (read.getNumberOfPages() < 1 || read.getNumberOfPages() > MAX_PAGES) {
      throw Fault.usage(
          place
              + "a statement has 1 to "
              + MAX_PAGES
              + " pages, but this one has "
              + read.getNumberOfPages());
    }
  }

  /** Joins the parts. The function makes the cover from the first page number of each problem. */
  byte[] bind(FailableFunction<List<Integer>, byte[], IOException> cover) throws IOException {
    for (int coverPages = 1; ; ) {
      try (PDDocument front = Loader.loadPDF(cover.apply(firstPagesAfter(coverPages)))) {
        if (front.getNumberOfPages() <= coverPages) {
          return bind(front, firstPagesAfter(coverPages));
        }
        coverPages = front.getNumberOfPages();
      }
    }
  }

  private List<Integer> firstPagesAfter(int coverPages) {
    List<Integer> firstPages = new ArrayList<>();
    int next = coverPages + 1;
    for (Part part : parts) {
      next += rightHand && next % 2 == 0 ? 1 : 0;
      firstPages.add(next);
      next += part.pages().getNumberOfPages();
    }
    return firstPages;
  }

  private byte[] bind(PDDocument front, List<Integer> firstPages) throws IOException {
    LayerUtility importer = new LayerUtility(bound);
    for (PDPage page : front.getPages()) {
      try (PDPageContentStream sheet = newPage()) {
        place(importer.importPageAsForm(front, page), page, 1, sheet);
      }
    }
    Frames frames = new Frames(title, labels);
    PDDocumentOutline bookmarks = new PDDocumentOutline();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      while (bound.getNumberOfPages() + 1 < firstPages.get(i)) {
        newPage().close();
        frames.addBlank(bound.getNumberOfPages());
      }
      for (PDPage page : part.pages().getPages()) {
        try (PDPageContentStream sheet = newPage()) {
          place(
              importer.importPageAsForm(part.pages(), page),
              page,
              part.hasOurMargins() ? 1 : SHRUNK,
              sheet);
          frames.add(bound.getNumberOfPages(), part.statement());
        }
      }
      PDOutlineItem bookmark = new PDOutlineItem();
      bookmark.setTitle(Statement.heading(part.statement().label(), part.statement().problem()));
      bookmark.setDestination(bound.getPage(firstPages.get(i) - 1));
      bookmarks.addLast(bookmark);
    }
    bound.getDocumentCatalog().setDocumentOutline(bookmarks);
    bound.getDocumentInformation().setTitle(title);
    // Otherwise the file's identifier is made from the clock.
    bound.setDocumentId((long) (title + firstPages).hashCode());
    try (PDDocument printed = Loader.loadPDF(frames.pdf(printer))) {
      int first = bound.getNumberOfPages() - printed.getNumberOfPages();
      for (int i = 0; i < printed.getNumberOfPages(); i++) {
        try (PDPageContentStream sheet =
            new PDPageContentStream(
                bound, bound.getPage(first + i), PDPageContentStream.AppendMode.APPEND, true)) {
          place(importer.importPageAsForm(printed, i), printed.getPage(i), 1, sheet);
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bound.save(bytes);
      return bytes.toByteArray();
    }
  }

  private PDPageContentStream newPage() throws IOException {
    PDPage page = new PDPage(PAPER);
    bound.addPage(page);
    return new PDPageContentStream(bound, page);
  }

  /** Draws a page at the centre of the sheet, rotated as a PDF viewer would show it. */
  private static void place(
      PDFormXObject content, PDPage original, float share, PDPageContentStream sheet)
      throws IOException {
    PDRectangle box = original.getCropBox();
    boolean isTurned = original.getRotation() % 180 != 0;
    double scale =
        share
            * Math.min(
                PAPER.getWidth() / (isTurned ? box.getHeight() : box.getWidth()),
                PAPER.getHeight() / (isTurned ? box.getWidth() : box.getHeight()));
    AffineTransform onPaper =
        AffineTransform.getTranslateInstance(PAPER.getWidth() / 2, PAPER.getHeight() / 2);
    onPaper.scale(scale, scale);
    onPaper.quadrantRotate(-original.getRotation() / 90);
    onPaper.translate(
        -box.getLowerLeftX() - box.getWidth() / 2, -box.getLowerLeftY() - box.getHeight() / 2);
    content.setMatrix(new AffineTransform());
    sheet.saveGraphicsState();
    sheet.transform(new Matrix(onPaper));
    sheet.drawForm(content);
    sheet.restoreGraphicsState();
  }

  @Override
  public void close() throws IOException {
    for (Part part : parts) {
      part.pages().close();
    }
    bound.close();
  }
}
