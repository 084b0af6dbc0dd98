package movingintervals.harness.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Printable;
import movingintervals.harness.verify.CheckResult;
import movingintervals.harness.verify.Coverage;
import movingintervals.harness.verify.SubtaskTable;
import movingintervals.harness.verify.Verification;

/** The output of {@code verify}. */
final class VerifyReport {
  private static final int WIDTH = 100;
  private static final int NAMES_SHOWN = 3;

  private VerifyReport() {}

  static String text(Verification result, boolean incremental) {
    String name = result.problem().name();
    StringBuilder text = new StringBuilder("\n");
    text.append(name + ": " + result.problem().title() + ", " + result.tests().size() + " tests");
    text.append(
        result.bruteForced() == 0
            ? "\n"
            : ", " + result.bruteForced() + " of them confirmed by brute force\n");
    text.append(result.extremes().isEmpty() ? "" : bounds(result));
    if (!result.rows().isEmpty() || !result.skipped().isEmpty()) {
      text.append(table(result));
      text.append(result.subtasks().isEmpty() ? "" : "\n" + subtasks(result.subtasks()));
    }
    return text + (incremental ? reuse(result) : "") + conclusion(result);
  }

  private static String reuse(Verification result) {
    int reused = result.rows().stream().mapToInt(row -> row.reuse().reused()).sum();
    int ran = result.rows().stream().mapToInt(row -> row.reuse().ran()).sum();
    List<String> names =
        result.rows().stream()
            .filter(row -> row.reuse().ran() > 0)
            .map(row -> row.submission().name())
            .toList();
    return (result.reusedTests()
            ? "reused the tests with their checks, and "
            : "made and checked the tests, and reused ")
        + reused
        + " of "
        + (reused + ran)
        + " runs"
        + (names.isEmpty() ? "" : "; ran " + Printable.some(names, NAMES_SHOWN))
        + "\n";
  }

  static int exitCode(List<Verification> results) {
    return results.stream().allMatch(Verification::ok) ? 0 : Fault.EXAMINED_THING_FAILED;
  }

  /** Lists the failed and the skipped checks, and then says whether the problem is ready. */
  static String conclusion(Verification result) {
    StringBuilder text = new StringBuilder();
    Map<String, List<String>> skipsByReason = new LinkedHashMap<>();
    for (CheckResult check : result.checks()) {
      check
          .failures()
          .forEach(failure -> text.append("FAILED " + check.name() + ": " + failure + "\n"));
      if (check.state() == CheckResult.State.SKIPPED) {
        skipsByReason
            .computeIfAbsent(check.reason().orElseThrow(), any -> new ArrayList<>())
            .add(check.name());
      }
    }
    skipsByReason.forEach(
        (reason, names) ->
            text.append("SKIPPED " + String.join(", ", names) + ": " + reason + "\n"));
    return text
        + result.problem().name()
        + " is "
        + result.standing()
        + (result.ok() && !result.isComplete()
            ? (result.isWhole() ? "" : " by this shard alone")
                + "; the checks that ran have passed\n"
            : "\n");
  }

  private static String bounds(Verification result) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder("tests at each bound:");
    for (Map.Entry<String, Coverage> extreme : result.extremes().entrySet()) {
      String entry = "  " + extreme.getKey() + " (" + extreme.getValue().count() + ")";
      if (line.length() + entry.length() > WIDTH) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(entry);
    }
    return text.append(line).append('\n').toString();
  }

  private static String table(Verification result) {
    Table table = new Table("llllrrrl");
    table.row("submission", "expected", "actual", "deciding test", "CPU ms", "MiB", "tests run");
    for (Verification.Row row : result.rows()) {
      Judgement judgement = row.judgement();
      table.row(
          row.submission().name(),
          row.submission().isBorderline() ? "AC or TLE" : row.submission().expected(),
          JudgeReport.outcome(judgement),
          row.deciding().map(run -> run.test().name()).orElse("-"),
          judgement.max(TestResult::cpuMs) + "/" + result.limits().timeMs(),
          Limits.mib(judgement.max(TestResult::peakKiB)) + "/" + Limits.mib(row.memoryLimitKiB()),
          judgement.runs().size(),
          row.ok() ? "" : "FAILED");
    }
    for (Verification.Skipped skipped : result.skipped()) {
      table.row(
          skipped.submission().name(),
          skipped.submission().expected(),
          "skipped",
          skipped.reason());
    }
    return table.text();
  }

  private static String subtasks(SubtaskTable results) {
    Table table = new Table("l".repeat(results.subtasks().size() + 1) + "r");
    table.row(results.head("by subtask", "score").toArray());
    for (Verification.Row row : results.rows()) {
      List<String> cells = new ArrayList<>(List.of(row.submission().name()));
      results
          .subtasks()
          .forEach(
              subtask ->
                  cells.add(
                      SubtaskTable.gradeOf(row, subtask)
                          .map(
                              grade ->
                                  grade.verdict()
                                      + " "
                                      + Grade.rounded(grade.score()).toPlainString())
                          .orElse("-")));
      cells.add(row.judgement().score().map(BigDecimal::toPlainString).orElse("-"));
      table.row(cells.toArray());
    }
    return table.text();
  }
}
