package movingintervals.harness.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Html;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Statements or editorials as one HTML page, which can also be printed to a PDF. */
public final class Page {
  private static final String PAGE_NUMBERS =
      "@page { @bottom-center { content: counter(page); font-family: Text, serif; font-size: 9pt; } }";

  private static final int LONGEST_UNBROKEN_CODE = 32;

  private final Document document;

  private final Labels labels;

  public Page(String title, Labels labels) {
    this.labels = labels;
    document = Html.page(title, Resources.text(Page.class, "page.css"));
    document.expectFirst("html").attr("lang", labels.language());
    if (labels.isRightToLeft()) {
      document.body().attr("dir", "rtl");
    }
  }

  public static Page of(Statement statement) throws IOException {
    return new Page(statement.problem().title(), statement.labels()).add(statement);
  }

  Element body() {
    return document.body();
  }

  Page add(Statement statement) throws IOException {
    Labels own = statement.labels();
    MarkdownText prose = statement.prose().orElse(new MarkdownText(List.of(), Map.of(), List.of()));
    Element article = article(statement.label(), statement.problem(), own, prose);
    article
        .appendElement("p")
        .addClass("subtitle")
        .attr("dir", own.isRightToLeft() ? "rtl" : "ltr")
        .text(own.limitsOf(statement.problem()));
    if (statement.prose().isEmpty()) {
      String file = Booklet.stemOf(statement) + ".pdf";
      article
          .appendElement("p")
          .appendText("The statement is in ")
          .appendElement("a")
          .attr("href", "./" + URLEncoder.encode(file, UTF_8).replace("+", "%20"))
          .text(file)
          .after(new TextNode("."));
    }
    List<Section> sections = prose.sections();
    int beforeSamples =
        IntStream.range(0, sections.size())
            .filter(
                i ->
                    sections.get(i).isNamed(own, Labels.Label.OUTPUT)
                        || sections.get(i).isNamed(own, Labels.Label.INTERACTION))
            .max()
            .orElse(sections.size() - 1);
    append(article, prose, sections.subList(0, beforeSamples + 1));
    for (int i = 0; i < statement.samples().size(); i++) {
      Example sample = statement.samples().get(i);
      Element block = article.appendElement("div").addClass("sample");
      block.appendElement("h2").text(own.titleOfSample(i, statement.samples().size()));
      block.appendChild(table(own.get(Labels.Label.INPUT), own.get(Labels.Label.OUTPUT), sample));
      sample.picture().ifPresent(svg -> appendPicture(block, svg));
    }
    append(article, prose, sections.subList(beforeSamples + 1, sections.size()));
    return this;
  }

  public Page add(Problem problem, MarkdownText editorial) {
    Element article = article("", problem, labels, editorial);
    article.appendElement("p").addClass("subtitle").text(labels.get(Labels.Label.EDITORIAL));
    append(article, editorial, editorial.sections());
    return this;
  }

  public String html() {
    return document.outerHtml() + "\n";
  }

  public byte[] pdf(Pdf printer) throws IOException {
    Document numbered = document.clone();
    numbered.head().appendElement("style").appendChild(new DataNode(PAGE_NUMBERS));
    return printer.print(numbered);
  }

  /** Prints the page for a booklet, which adds its own page numbers. */
  byte[] pdfWithoutNumbers(Pdf printer) throws IOException {
    return printer.print(document);
  }

  private Element article(String label, Problem problem, Labels own, MarkdownText prose) {
    Element article =
        document
            .body()
            .appendElement("article")
            .id(problem.name())
            .attr("lang", own.language())
            .attr("dir", own.isRightToLeft() || prose.isRightToLeft() ? "rtl" : "ltr");
    article.appendElement("h1").text(Statement.heading(label, problem));
    return article;
  }

  private static void appendPicture(Element article, String svg) {
    Element picture =
        article.appendElement("div").addClass("picture").append(Fonts.appliedTo(svg)).child(0);
    // The PDF renderer cannot compute the height from the width.
    String[] box = StringUtils.split(picture.attr("viewBox"));
    if (box.length == 4) {
      double ratio = Double.parseDouble(box[3]) / Double.parseDouble(box[2]);
      picture.attr("style", String.format(Locale.ROOT, "width:170mm;height:%.1fmm", 170 * ratio));
    }
  }

  static void append(Element article, MarkdownText prose, List<Section> sections) {
    HtmlRenderer renderer =
        HtmlRenderer.builder()
            .extensions(Markdown.EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .nodeRendererFactory(context -> new OwnNodes(context, prose))
            .build();
    for (Section section : sections) {
      article.append(
          section.heading().map(renderer::render).orElse("") + renderer.render(section.body()));
    }
  }

  private static Element table(String inputTitle, String answerTitle, Example example) {
    Element table = new Element("table").addClass("example");
    if (example.sample().dialogue().isPresent()) {
      row(table.addClass("dialogue"), "th", inputTitle, answerTitle);
      example
          .turns()
          .forEach(
              turn ->
                  row(
                      table,
                      "td",
                      turn.speaker() == '>' ? "" : turn.text(),
                      turn.speaker() == '>' ? turn.text() : ""));
    } else if (example.isWide()) {
      row(table, "th", inputTitle);
      row(table, "td", Example.shown(example.input()));
      row(table, "th", answerTitle);
      row(table, "td", Example.shown(example.answer()));
    } else {
      row(table, "th", inputTitle, answerTitle);
      row(table, "td", Example.shown(example.input()), Example.shown(example.answer()));
    }
    return table;
  }

  private static void row(Element table, String tag, String... texts) {
    Element row = table.appendElement("tr");
    for (String text : texts) {
      Element cell = row.appendElement(tag);
      (tag.equals("td") ? cell.appendElement("pre") : cell).text(text);
    }
  }

  private record OwnNodes(HtmlNodeRendererContext context, MarkdownText prose)
      implements NodeRenderer {
    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Set.of(Formula.class, Counterexample.class, Figure.class, Code.class);
    }

    @Override
    public void render(Node node) {
      if (node instanceof Formula formula) {
        context.getWriter().raw(Typesetter.html(formula));
      } else if (node instanceof Counterexample shown) {
        context
            .getWriter()
            .raw(
                table("Breaks " + shown.submission(), "A right answer", shown.example())
                    .outerHtml());
      } else if (node instanceof Code code) {
        context
            .getWriter()
            .raw(
                new Element("code")
                    .text(code.getLiteral())
                    .addClass(code.getLiteral().length() <= LONGEST_UNBROKEN_CODE ? "word" : "long")
                    .outerHtml());
      } else if (node instanceof Figure figure) {
        render(figure, context.getWriter());
      }
    }

    private void render(Figure figure, HtmlWriter html) {
      html.tag("span", Map.of("class", figure.isAlone ? "figure" : "inline-figure"));
      html.tag(
          "img",
          new TreeMap<>(
              Map.of(
                  "src",
                  Pictures.inline(Objects.requireNonNull(prose.images().get(figure.file))),
                  "alt",
                  figure.description,
                  "style",
                  String.format(Locale.ROOT, "max-width:none;width:%.1f%%", 100 * figure.share))),
          true);
      if (figure.hasCaption()) {
        html.tag("span", Map.of("class", "caption"));
        Section.childrenOf(figure).forEach(context::render);
        html.tag("/span");
      }
      html.tag("/span");
    }
  }
}
