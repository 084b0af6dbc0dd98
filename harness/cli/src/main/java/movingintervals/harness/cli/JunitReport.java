package movingintervals.harness.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import movingintervals.harness.support.Printable;
import movingintervals.harness.verify.CheckResult;
import movingintervals.harness.verify.Verification;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * The results of {@code verify} as JUnit XML: a suite for each problem, and a case for each check
 * and submission.
 */
final class JunitReport {
  private JunitReport() {}

  static String of(List<Verification> results) {
    Element root = new Element("testsuites");
    results.forEach(result -> addSuite(root, result));
    return textOf(root);
  }

  /** For a run that ended before it had its results. */
  static String ofError(String message) {
    Element root = new Element("testsuites");
    Element suite = root.appendElement("testsuite").attr("name", "verify");
    explain(addCase(suite, "verify"), "error", List.of(message));
    return textOf(root);
  }

  private static void addSuite(Element root, Verification result) {
    Element suite =
        root.appendElement("testsuite").attr("name", Printable.line(result.problem().name()));
    List<String> ofSubmissions = new ArrayList<>();
    for (Verification.Row row : result.rows()) {
      long wallMs = row.judgement().runs().stream().mapToLong(run -> run.result().wallMs()).sum();
      explain(
          addCase(suite, row.submission().name())
              .attr("time", BigDecimal.valueOf(wallMs, 3).toPlainString()),
          "failure",
          row.failures());
      ofSubmissions.addAll(row.failures());
    }
    result
        .skipped()
        .forEach(
            one ->
                explain(addCase(suite, one.submission().name()), "skipped", List.of(one.reason())));
    for (CheckResult check : result.checks()) {
      List<String> failures =
          check.obstacles().stream().filter(reason -> !ofSubmissions.contains(reason)).toList();
      // A check has no case if it does not apply, or if the cases of its submissions tell why it
      // failed.
      if (!failures.isEmpty()) {
        explain(addCase(suite, check.name()), "failure", failures);
      } else if (check.state() == CheckResult.State.SKIPPED
          || check.state() == CheckResult.State.PASSED) {
        explain(addCase(suite, check.name()), "skipped", check.reasons());
      }
    }
  }

  private static Element addCase(Element suite, String name) {
    return suite
        .appendElement("testcase")
        .attr("classname", suite.attr("name"))
        .attr("name", Printable.line(name));
  }

  private static void explain(Element testCase, String kind, List<String> reasons) {
    if (!reasons.isEmpty()) {
      testCase
          .appendElement(kind)
          .attr("message", Printable.line(StringUtils.substringBefore(reasons.get(0), "\n")))
          .text(Printable.text(String.join("\n", reasons)));
    }
  }

  private static String textOf(Element root) {
    for (Element parent : root.select("testsuites, testsuite")) {
      Map.of("tests", "testcase", "failures", "failure", "errors", "error", "skipped", "skipped")
          .entrySet()
          .stream()
          .sorted(Map.Entry.comparingByKey())
          .forEach(
              count ->
                  parent.attr(
                      count.getKey(), Integer.toString(parent.select(count.getValue()).size())));
    }
    Document xml =
        Parser.xmlParser().parseInput("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", "");
    return xml.appendChild(root).outerHtml() + "\n";
  }
}
