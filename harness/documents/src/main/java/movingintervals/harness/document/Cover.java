package movingintervals.harness.document;

import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import movingintervals.harness.problem.ContestInfo;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.jsoup.nodes.Element;

/** The first page of a booklet. */
record Cover(String title, Labels labels, ProblemSet set) {
  private static final int MAX_LOGO_MIB = 8;
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  /** Makes the cover. The list gives the first page of each problem, and is empty for HTML. */
  Page page(List<Integer> firstPages) throws IOException {
    Page page = new Page(title, labels);
    Element cover = page.body().appendElement("header");
    set.contestInfo().flatMap(ContestInfo::logo).ifPresent(logo -> addLogo(cover, logo));
    cover.appendElement("h1").text(title);
    set.contestInfo()
        .flatMap(ContestInfo::date)
        .ifPresent(
            day ->
                cover
                    .appendElement("p")
                    .addClass("date")
                    .text(
                        (labels.areEnglish()
                                ? DAY
                                : DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                                    .withLocale(Locale.forLanguageTag(labels.language())))
                            .format(day)));
    Element table = cover.appendElement("table");
    for (int i = 0; i < set.entries().size(); i++) {
      Element row = addRow(table, set.entries().get(i));
      if (!firstPages.isEmpty()) {
        row.appendElement("td").text(labels.get(Labels.Label.PAGE) + " " + firstPages.get(i));
      }
    }
    Optional<ContestInfo> withRules =
        set.contestInfo().filter(contestInfo -> !contestInfo.rules().isBlank());
    if (withRules.isPresent()) {
      MarkdownText rules =
          Markdown.read(
              withRules.get().place() + ": in the rules",
              withRules.get().rules(),
              picture -> Optional.empty());
      Page.append(cover.appendElement("div").addClass("rules"), rules, rules.sections());
    }
    return page;
  }

  private static void addLogo(Element cover, Path logo) {
    byte[] content = UserFiles.read(logo, MAX_LOGO_MIB);
    if (!Pictures.hasImageName(FileTrees.name(logo)) || Pictures.pixelsOf(content).isEmpty()) {
      throw Fault.usage(logo + ": a logo has to be a readable .png or .jpg file");
    }
    cover
        .appendElement("img")
        .addClass("logo")
        .attr("alt", "")
        .attr("src", Pictures.inline(content));
  }

  private Element addRow(Element table, ProblemSet.Entry entry) {
    Problem problem = entry.problem();
    Element row = table.appendElement("tr");
    row.appendElement("th").text(entry.badge().label());
    if (set.entries().stream()
        .anyMatch(any -> any.badge().rgb().or(any.badge()::color).isPresent())) {
      Element colour = row.appendElement("td").addClass("colour");
      entry
          .badge()
          .rgb()
          .ifPresent(
              rgb ->
                  colour
                      .appendElement("span")
                      .addClass("swatch")
                      .attr("style", "background:" + rgb));
      entry.badge().color().ifPresent(word -> colour.appendText(" " + word));
    }
    row.appendElement("td")
        .addClass("title")
        .appendElement("a")
        .attr("href", "#" + problem.name())
        .text(problem.title());
    row.appendElement("td").text(labels.timeOf(problem));
    row.appendElement("td").text(labels.memoryOf(problem));
    return row;
  }
}
