package movingintervals.harness.support;

import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;

/** The start of every HTML page. Pages are built as trees, so users' text is never markup. */
public final class Html {
  private Html() {}

  /** An empty page, in which a browser runs no script and loads nothing. */
  public static Document page(String title, String css) {
    Document page = Document.createShell("");
    page.outputSettings().prettyPrint(false);
    page.prependChild(new DocumentType("html", "", ""));
    page.expectFirst("html").attr("lang", "en");
    page.head().appendElement("meta").attr("charset", "utf-8");
    page.head()
        .appendElement("meta")
        .attr("name", "viewport")
        .attr("content", "width=device-width");
    page.head()
        .appendElement("meta")
        .attr("http-equiv", "Content-Security-Policy")
        .attr("content", "default-src 'none'; style-src 'unsafe-inline'; img-src data:");
    page.title(title);
    page.head().appendElement("style").appendChild(new DataNode(css));
    return page;
  }
}
