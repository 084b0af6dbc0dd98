package movingintervals.harness.report;

import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;
import movingintervals.harness.verify.Verification;
import org.jsoup.nodes.Element;

/** A row for each test and a column for each submission. */
final class Matrix {
  private static final int SHADES = 4;

  private Matrix() {}

  static Element of(Verification result) {
    Element table = new Element("table").addClass("matrix");
    Element titles = table.appendElement("thead").appendElement("tr");
    titles.appendElement("th").text("Test");
    for (Verification.Row row : result.rows()) {
      titles
          .appendElement("th")
          .addClass("upright")
          .attr("title", row.submission().name())
          .appendElement("div")
          .addClass("edge-" + row.submission().expected())
          .text(FileTrees.name(row.submission().file()));
    }
    titles.appendElement("th").text("Purpose");
    Element body = table.appendElement("tbody");
    for (int i = 0; i < result.tests().size(); i++) {
      PlannedTest test = result.tests().get(i);
      Element line = body.appendElement("tr");
      line.appendElement("td").addClass("name").text(shortName(test.name()));
      for (Verification.Row row : result.rows()) {
        Element cell = line.appendElement("td").addClass("run");
        Optional<Judgement.Run> run =
            row.judgement().runs().stream()
                .filter(one -> one.test().name().equals(test.name()))
                .findFirst();
        if (run.isPresent()) {
          fill(cell, run.get().result(), result.limits().timeMs());
          if (result.ranEveryTest(row) && row.judgement().failures().equals(List.of(run.get()))) {
            cell.addClass("only");
          }
        } else {
          cell.attr("title", "not run").text("·");
        }
      }
      line.appendElement("td").addClass("purpose").text(test.purpose());
    }
    return table;
  }

  static String shortName(String test) {
    return test.replaceFirst("^secret/", "");
  }

  private static void fill(Element cell, TestResult run, long limitMs) {
    cell.attr(
        "title",
        run.verdict()
            + ", "
            + run.cpuMs()
            + " ms, "
            + Limits.mib(run.peakKiB())
            + " MiB: "
            + Printable.line(run.message()));
    if (run.passed()) {
      cell.addClass("shade-" + Math.min(SHADES - 1, SHADES * run.cpuMs() / limitMs))
          .text(Long.toString(run.cpuMs()));
    } else {
      cell.addClass("verdict " + run.verdict()).text(run.verdict().name());
    }
  }
}
