package movingintervals.harness.document;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.support.Html;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The headers and the page numbers of a booklet, as pages to draw over its pages. */
final class Frames {
  private static final int LONGEST_HEADER = 48;

  private final String title;
  private final Labels labels;
  private final Document document;

  Frames(String title, Labels labels) {
    this.title = title;
    this.labels = labels;
    document = Html.page(title, Resources.text(Frames.class, "frames.css"));
  }

  void addBlank(int number) {
    addSheet(number).appendElement("p").addClass("blank").text(labels.get(Labels.Label.BLANK_PAGE));
  }

  void add(int number, Statement statement) {
    Element row = addSheet(number).appendElement("table").appendElement("tr");
    for (String text :
        List.of(
            title,
            labels.get(Labels.Label.PROBLEM)
                + " "
                + statement.label()
                + ": "
                + statement.problem().title())) {
      row.appendElement("td")
          .attr("dir", labels.isRightToLeft() ? "rtl" : "ltr")
          .text(StringUtils.abbreviate(StringUtils.normalizeSpace(text), LONGEST_HEADER));
    }
  }

  private Element addSheet(int number) {
    Element sheet = document.body().appendElement("div").addClass("sheet");
    sheet.appendElement("p").addClass("number").text(Integer.toString(number));
    return sheet;
  }

  byte[] pdf(Pdf printer) throws IOException {
    return printer.print(document);
  }
}
