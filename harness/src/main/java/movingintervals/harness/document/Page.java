package movingintervals.harness.document;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Html;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Statements or editorials as one HTML page, which can also be printed to a PDF. */
public final class Page {
  private final Document document;

  public Page(String title) {
    document = Html.page(title, Resources.text(Page.class, "page.css"));
  }

  public static Page of(Statement statement) {
    return new Page(statement.problem().title()).add("", statement);
  }

  /** Opens a booklet with its title and a list of the problems. */
  public Page addCover(List<Problem> problems) {
    Element cover = document.body().appendElement("header");
    cover.appendElement("h1").text(document.title());
    Element table = cover.appendElement("table");
    for (int i = 0; i < problems.size(); i++) {
      Problem problem = problems.get(i);
      Element row = table.appendElement("tr");
      row.appendElement("th").text(letter(i));
      row.appendElement("td")
          .appendElement("a")
          .attr("href", "#" + problem.name())
          .text(problem.title());
      row.appendElement("td").text(problem.limits().seconds() + " s");
      row.appendElement("td").text(problem.limits().memoryMiB() + " MiB");
    }
    return this;
  }

  /** A to Z, then numbers. */
  public static String letter(int index) {
    return index <= 'Z' - 'A' ? Character.toString('A' + index) : Integer.toString(index + 1);
  }

  public Page add(String label, Statement statement) {
    Element article = article(label, statement.problem());
    article
        .appendElement("p")
        .addClass("subtitle")
        .text(
            "Time limit: "
                + statement.problem().limits().inWords()
                + " · Memory limit: "
                + statement.problem().limits().memoryMiB()
                + " MiB · Standard input and output");
    List<Section> sections = statement.prose().sections();
    int beforeSamples =
        IntStream.range(0, sections.size())
            .filter(i -> sections.get(i).isNamed("Output"))
            .findFirst()
            .orElse(sections.size() - 1);
    append(article, statement.prose(), sections.subList(0, beforeSamples + 1));
    for (int i = 0; i < statement.samples().size(); i++) {
      Example sample = statement.samples().get(i);
      Element block = article.appendElement("div").addClass("sample");
      block
          .appendElement("h2")
          .text("Sample" + (statement.samples().size() == 1 ? "" : " " + (i + 1)));
      block.appendChild(table("Input", "Output", sample));
      sample.picture().ifPresent(svg -> appendPicture(article, svg));
    }
    append(article, statement.prose(), sections.subList(beforeSamples + 1, sections.size()));
    return this;
  }

  public Page add(Problem problem, Prose editorial) {
    Element article = article("", problem);
    article.appendElement("p").addClass("subtitle").text("Editorial");
    append(article, editorial, editorial.sections());
    return this;
  }

  public String html() {
    return document.outerHtml() + "\n";
  }

  public byte[] pdf(Progress progress) throws IOException {
    return Pdf.print(document, progress);
  }

  private Element article(String label, Problem problem) {
    Element article = document.body().appendElement("article").id(problem.name());
    article.appendElement("h1").text((label.isEmpty() ? "" : label + ". ") + problem.title());
    return article;
  }

  private static void appendPicture(Element article, String svg) {
    Element picture =
        article.appendElement("div").addClass("picture").append(Fonts.appliedTo(svg)).child(0);
    // The PDF's layout cannot work out a height from the width.
    String[] box = StringUtils.split(picture.attr("viewBox"));
    if (box.length == 4) {
      double ratio = Double.parseDouble(box[3]) / Double.parseDouble(box[2]);
      picture.attr("style", String.format(Locale.ROOT, "width:170mm;height:%.1fmm", 170 * ratio));
    }
  }

  private static void append(Element article, Prose prose, List<Section> sections) {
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
    Element titles = table.appendElement("tr");
    titles.appendElement("th").text(inputTitle);
    titles.appendElement("th").text(answerTitle);
    Element texts = table.appendElement("tr");
    texts.appendElement("td").appendElement("pre").text(example.input().stripTrailing());
    texts.appendElement("td").appendElement("pre").text(example.answer().stripTrailing());
    return table;
  }

  private record OwnNodes(HtmlNodeRendererContext context, Prose prose) implements NodeRenderer {
    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Set.of(Formula.class, Counterexample.class, Image.class);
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
      } else if (node instanceof Image image) {
        String name = image.getDestination();
        String data = Base64.getEncoder().encodeToString(prose.images().get(name));
        String description =
            Section.childrenOf(image).stream()
                .map(TextContentRenderer.builder().build()::render)
                .collect(Collectors.joining());
        String type = name.endsWith(".png") ? "png" : "jpeg";
        context
            .getWriter()
            .tag(
                "img",
                new TreeMap<>(
                    Map.of("src", "data:image/" + type + ";base64," + data, "alt", description)),
                true);
      }
    }
  }
}
