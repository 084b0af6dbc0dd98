package movingintervals.harness.format.polygon;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import movingintervals.harness.document.Latex;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/** Writes the statements of a Polygon package, both as sections and as whole documents. */
record PolygonStatements(ExportContents contents, Bundle files) {
  private static final Map<String, String> HEADINGS =
      Map.of(
          "legend",
          "",
          "input",
          "\\InputFile\n",
          "output",
          "\\OutputFile\n",
          "interaction",
          "\\Interaction\n",
          "scoring",
          "\\Scoring\n",
          "notes",
          "\\Note\n");

  void addTo(Element root) throws IOException {
    Element names = root.appendElement("names");
    Element statements = root.appendElement("statements");
    List<Handouts.StatementSource> wordings = contents.wordings().all("\\textbf", true);
    if (wordings.isEmpty()) {
      contents.warn("it has no statement");
      names
          .appendElement("name")
          .attr("language", "english")
          .attr("value", Printable.line(contents.problem().title()));
    }
    for (Handouts.StatementSource wording : wordings) {
      String language = PolygonHandouts.languageOf(wording.language());
      if (names.children().eachAttr("language").contains(language)) {
        contents.warn(
            "its statement in '"
                + wording.language()
                + "' is left out, as Polygon has only one in "
                + language);
        continue;
      }
      String title = StringUtils.defaultIfBlank(wording.title(), contents.problem().title());
      names.appendElement("name").attr("language", language).attr("value", Printable.line(title));
      String whole = addSections(wording, language, Latex.escape(title));
      add(statements, language, language + "/problem.tex", "application/x-tex", Data.of(whole));
      contents
          .wordings()
          .html(wording.language())
          .ifPresent(
              html ->
                  add(
                      statements,
                      language,
                      ".html/" + language + "/problem.html",
                      "text/html",
                      Data.of(html)));
      wording
          .pdf()
          .ifPresent(
              pdf ->
                  add(
                      statements,
                      language,
                      ".pdf/" + language + "/problem.pdf",
                      "application/pdf",
                      pdf));
    }
  }

  /** Writes the sections of one language, and returns them joined into one LaTeX text. */
  private String addSections(Handouts.StatementSource wording, String language, String title)
      throws IOException {
    Map<String, String> sections = new HashMap<>(wording.sections());
    for (Map.Entry<String, Data> whole : wording.whole().entrySet()) {
      sections.put("legend", whole.getValue().text());
      contents.warn(
          "its "
              + language
              + " statement goes into the legend unchanged, and Polygon may not know all of its markup");
    }
    Bundle shared = new Bundle().addAll("", wording.files());
    StringBuilder examples = new StringBuilder();
    ArrayNode tests = JsonNodeFactory.instance.arrayNode();
    for (Handouts.Sample sample : contents.shownSamples()) {
      String name = String.format(Locale.ROOT, "example.%02d", tests.size() + 1);
      String input = sample.shownInput();
      String answer = sample.shownAnswer();
      shared.add(name, input).add(name + ".a", answer);
      tests
          .addObject()
          .put("input", input)
          .put("output", answer)
          .put("inputFile", name)
          .put("outputFile", name + ".a");
      examples.append("\\exmpfile{" + name + "}{" + name + ".a}%\n");
    }
    files.add(
        "statements/" + language + "/problem-properties.json",
        properties(language, title, sections, tests));
    String folder = "statement-sections/" + language + "/";
    files
        .addAll(folder, shared)
        .addAll("statements/" + language + "/", shared)
        .add(folder + "name.tex", title + "\n");
    Problem problem = contents.problem();
    List<String> parts =
        new ArrayList<>(
            List.of(
                "\\begin{problem}{"
                    + String.join(
                        "}{",
                        title,
                        Latex.escape(problem.task().ioFiles().inputFile().orElse("standard input")),
                        Latex.escape(
                            problem.task().ioFiles().outputFile().orElse("standard output")),
                        problem.limits().inWords(),
                        problem.limits().memoryMiB() + " megabytes")
                    + "}\n"));
    for (String section : PolygonHandouts.SECTIONS) {
      if (section.equals("notes")) {
        parts.add("\\Examples\n\n\\begin{example}\n" + examples + "\\end{example}\n");
      }
      if (sections.containsKey(section)) {
        files.add(folder + section + ".tex", sections.get(section));
      }
      if (!sections.getOrDefault(section, "").isBlank()) {
        parts.add(HEADINGS.get(section) + sections.get(section));
      }
    }
    return String.join("\n", parts) + "\n\\end{problem}\n";
  }

  /**
   * The text of problem-properties.json. Importers such as VNOJ read the statement from it, and
   * require every key.
   */
  private String properties(
      String language, String title, Map<String, String> sections, ArrayNode samples) {
    Problem problem = contents.problem();
    ObjectNode all =
        JsonNodeFactory.instance
            .objectNode()
            .put("name", title)
            .put("language", language)
            .put("timeLimit", problem.limits().timeMs())
            .put("memoryLimit", problem.limits().memoryMiB() << 20)
            .put("inputFile", problem.task().ioFiles().inputFile().orElse("stdin"))
            .put("outputFile", problem.task().ioFiles().outputFile().orElse("stdout"))
            .put("authorLogin", "")
            .put("authorName", problem.credits().rightsOwner().orElse(""))
            .put("tutorial", "");
    for (String section : PolygonHandouts.SECTIONS) {
      all.put(
          section,
          sections.getOrDefault(section, section.matches("interaction|scoring") ? null : ""));
    }
    return all.set("sampleTests", samples).toString() + "\n";
  }

  private void add(Element statements, String language, String path, String type, Data content) {
    files.add("statements/" + path, content);
    statements
        .appendElement("statement")
        .attr("charset", "UTF-8")
        .attr("language", language)
        .attr("path", "statements/" + path)
        .attr("type", type);
  }
}
