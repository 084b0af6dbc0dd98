package movingintervals.harness.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.support.Html;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Resources;
import movingintervals.harness.verify.CheckResult;
import movingintervals.harness.verify.SubtaskTable;
import movingintervals.harness.verify.Verification;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * The HTML report for the jury, with the results of {@code verify}. It has no scripts, and loads no
 * other files.
 */
public final class Report {
  private static final int NAMES_SHOWN = 4;
  private static final int OUTPUT_SHOWN = 300;

  /** What the last run of {@code harden} has shown of the same tests. */
  public record Hardening(String score, List<String> unreachedLines) {}

  private Report() {}

  public static String html(
      List<Verification> results,
      Map<String, Hardening> strengths,
      boolean publicTests,
      Provenance made) {
    Document page = Html.page("Verification report", Resources.text(Report.class, "report.css"));
    page.body().appendElement("h1").text(page.title());
    note(
        page.body(),
        (publicTests ? "The public tests." : "Tests from a secret seed.")
            + " For the jury only: this page names every test and what it is for.");
    note(page.body(), "Made on " + made.date() + ". Machine: " + made.machine() + ".");
    Element summary =
        table(
            page.body(),
            "Problem",
            "State",
            "Tests",
            "Confirmed by brute force",
            "Submissions",
            "Limits",
            "Score of the last harden",
            "Commit");
    for (Verification result : results) {
      Element row = summary.appendElement("tr");
      row.appendElement("td")
          .appendElement("a")
          .attr("href", "#" + result.problem().name())
          .text(title(result));
      row.appendElement("td")
          .addClass(result.ok() && result.isComplete() ? "good" : "bad")
          .text(result.standing());
      cells(
          row,
          result.tests().size(),
          result.bruteForced(),
          result.rows().size()
              + (result.skipped().isEmpty() ? "" : ", and " + result.skipped().size() + " skipped"),
          result.limits().seconds() + " s, " + result.limits().memoryMiB() + " MiB",
          Optional.ofNullable(strengths.get(result.problem().name()))
              .map(Hardening::score)
              .orElse("not run on these tests"),
          made.commits().getOrDefault(result.problem().name(), ""));
    }
    for (Verification result : results) {
      Element section = page.body().appendElement("section");
      addProblem(section, result);
      Optional.ofNullable(strengths.get(result.problem().name()))
          .map(Hardening::unreachedLines)
          .filter(lines -> !lines.isEmpty())
          .ifPresent(
              lines -> {
                heading(
                    section,
                    "Lines that no test reaches",
                    "In the accepted solutions that the last harden traced.");
                section.appendElement("pre").text(String.join("\n", lines));
              });
    }

    // On a phone each table scrolls separately, so that the other text fits the screen.
    page.select("table").wrap("<div class=scroll></div>");
    return page.outerHtml() + "\n";
  }

  private static void addProblem(Element section, Verification result) {
    section.id(result.problem().name()).appendElement("h2").text(title(result));
    result
        .failures()
        .forEach(
            failure ->
                section.appendElement("pre").addClass("failure").text(Printable.text(failure)));
    result
        .checks()
        .forEach(
            check ->
                check
                    .warnings()
                    .forEach(warning -> note(section, "Warning: " + Printable.text(warning))));
    result
        .skipped()
        .forEach(
            skipped ->
                note(section, "Skipped " + skipped.submission().name() + ": " + skipped.reason()));
    addChecks(section, result);
    if (!result.rows().isEmpty()) {
      addSubtasks(section, result.subtasks());
      addUsage(section, result);
      addStoppers(section, result);
    }
    addBounds(section, result);
    heading(
        section,
        "Submissions against tests",
        "A passed test shows its CPU time in ms, darker towards the limit. A framed cell is the only test that stops its submission.");
    section.appendChild(Matrix.of(result));
  }

  private static void addChecks(Element section, Verification result) {
    heading(section, "Checks", "A check that was skipped or does not apply gives its reason.");
    Element table = table(section, "Check", "State", "Reason");
    for (CheckResult check : result.checks()) {
      Element row = table.appendElement("tr");
      row.appendElement("td").addClass("name").text(check.name());
      row.appendElement("td").addClass(check.ok() ? "count" : "bad").text(check.state().toString());
      cells(row, Printable.line(check.reason().orElse("")));
    }
  }

  private static void addSubtasks(Element section, SubtaskTable results) {
    if (results.isEmpty()) {
      return;
    }
    heading(section, "Submissions against subtasks", "The verdict and the points in each subtask.");
    Element table = table(section, results.head("Submission", "Score").toArray(String[]::new));
    for (Verification.Row row : results.rows()) {
      Element line = table.appendElement("tr");
      line.appendElement("td")
          .text(row.submission().name())
          .addClass(row.ok() ? "name" : "name bad");
      for (TestGroup subtask : results.subtasks()) {
        SubtaskTable.gradeOf(row, subtask)
            .ifPresentOrElse(
                grade -> {
                  verdict(line, grade.verdict());
                  line.child(line.childrenSize() - 1)
                      .appendText(" " + Grade.rounded(grade.score()).toPlainString());
                },
                () -> cells(line, "-"));
      }
      cells(line, row.judgement().score().map(BigDecimal::toPlainString).orElse("-"));
    }
  }

  private static void addUsage(Element section, Verification result) {
    heading(
        section,
        "Time and memory",
        "A dot is one test, in the colour of its verdict. The solid line is the limit; the reference must stay left of the dashed one. Java may exceed the memory limit by the JVM's allowance, up to the dotted line.");
    Plot time = Plot.ofTime(result.limits());
    Plot memory = Plot.ofMemory(result.limits());
    Element table =
        table(section, "Submission", "Expected", "Got", "", "Most", "", "Most").addClass("usage");
    table.child(0).child(3).appendChild(time.axis());
    table.child(0).child(5).appendChild(memory.axis());
    for (Verification.Row row : result.rows()) {
      Judgement judgement = row.judgement();
      Element line = table.appendElement("tr");
      line.appendElement("td")
          .text(row.submission().name())
          .addClass(row.ok() ? "name" : "name bad");
      verdict(line, row.submission().expected());
      verdict(line, judgement.verdict());
      judgement.score().ifPresent(score -> line.child(2).appendText(" " + score.toPlainString()));
      line.appendElement("td").appendChild(time.strip(judgement.runs(), result.limits().timeMs()));
      line.appendElement("td")
          .addClass("figure")
          .text(time.spell(judgement.max(TestResult::cpuMs)));
      line.appendElement("td").appendChild(memory.strip(judgement.runs(), row.memoryLimitKiB()));
      line.appendElement("td")
          .addClass("figure")
          .text(memory.spell(judgement.max(TestResult::peakKiB)));
    }
  }

  private static void addStoppers(Element section, Verification result) {
    heading(
        section,
        "Which tests stop which solution",
        "The fewest first. A solution that one test alone stops would pass without that test.");
    Element table = table(section, "Submission", "Stopped by", "Tests", "First failure");
    List<Verification.Row> rows =
        result.rows().stream()
            .filter(
                row ->
                    row.submission().expected() != Expected.AC
                        || row.judgement().firstFailure().isPresent())
            .sorted(Comparator.comparingInt(row -> row.judgement().failures().size()))
            .toList();
    for (Verification.Row row : rows) {
      List<String> names =
          row.judgement().failures().stream().map(run -> run.test().name()).toList();
      boolean complete = result.ranEveryTest(row);
      Element line = table.appendElement("tr");
      line.appendElement("td").addClass("name").text(row.submission().name());
      boolean alone = complete && names.size() == 1;
      line.appendElement("td")
          .addClass(names.isEmpty() ? "bad" : alone ? "alone" : "count")
          .text(
              alone
                  ? "1 test alone"
                  : (complete ? "" : "at least ") + names.size() + " of " + result.tests().size());
      cells(line, some(names));
      Element first = line.appendElement("td");
      row.judgement()
          .firstFailure()
          .map(Judgement.Run::result)
          .ifPresent(
              failure -> {
                Element details = first.appendElement("details");
                details.appendElement("summary").text(Printable.line(failure.message()));
                details
                    .appendElement("pre")
                    .text(
                        failure.output().isEmpty()
                            ? "(no output)"
                            : Printable.text(
                                StringUtils.abbreviate(failure.output(), OUTPUT_SHOWN)));
              });
    }
  }

  private static void addBounds(Element section, Verification result) {
    if (result.extremes().isEmpty()) {
      return;
    }
    heading(section, "Coverage of the bounds", "Some test must reach each end of each bound.");
    Element table = table(section, "Extreme", "Reached by", "Tests");
    result
        .extremes()
        .forEach(
            (extreme, reaching) -> {
              List<String> tests = reaching.tests();
              Element row = table.appendElement("tr");
              row.appendElement("td").addClass("name").text(extreme);
              row.appendElement("td")
                  .addClass(tests.isEmpty() ? "bad" : "count")
                  .text(reaching.count() + " of " + result.tests().size());
              cells(row, some(tests));
            });
  }

  private static String title(Verification result) {
    return result.problem().name() + ": " + result.problem().title();
  }

  private static String some(List<String> names) {
    return Printable.some(names.stream().map(Matrix::shortName).toList(), NAMES_SHOWN);
  }

  private static void heading(Element parent, String title, String explanation) {
    parent.appendElement("h3").text(title);
    note(parent, explanation);
  }

  private static void note(Element parent, String text) {
    parent.appendElement("p").text(text);
  }

  private static Element table(Element parent, String... titles) {
    Element body = parent.appendElement("table").appendElement("tbody");
    Element row = body.appendElement("tr");
    Arrays.stream(titles).forEach(title -> row.appendElement("th").text(title));
    return body;
  }

  private static void cells(Element row, Object... values) {
    Arrays.stream(values).forEach(value -> row.appendElement("td").text(value.toString()));
  }

  private static void verdict(Element row, Enum<?> verdict) {
    row.appendElement("td")
        .appendElement("span")
        .addClass("verdict " + verdict)
        .text(verdict.name());
  }
}
