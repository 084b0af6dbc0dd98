package movingintervals.harness.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.Judgement.Run;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/** The output of {@code judge}. */
final class JudgeReport {
  /** A file with its results. */
  record Judged(Path file, Judgement judgement) {}

  private JudgeReport() {}

  static String line(Run run, int nameWidth) {
    TestResult result = run.result();
    return String.format(
            Locale.ROOT,
            "%s  %-3s  %5d ms  %4d MiB  %s",
            StringUtils.rightPad(run.test().name(), nameWidth),
            result.verdict(),
            result.cpuMs(),
            Limits.mib(result.peakKiB()),
            result.passed() ? "" : Printable.line(result.message()))
        .stripTrailing();
  }

  /** The summary that follows the lines of the tests when a single file is judged. */
  static String summary(Judged judged, int tests) {
    Judgement judgement = judged.judgement();
    String head =
        Printable.line(judged.file().toString())
            + ": "
            + judgement.verdict()
            + judgement.score().map(score -> ", score " + score.toPlainString()).orElse("");
    if (judgement.compileError().isPresent()) {
      return judgement.compileError().get() + "\n" + head;
    }
    String figures =
        String.format(
            Locale.ROOT,
            "%s tests passed; at most %d ms and %d MiB",
            passed(judgement, tests),
            judgement.max(TestResult::cpuMs),
            Limits.mib(judgement.max(TestResult::peakKiB)));
    Optional<Run> failure = judgement.firstFailure();
    if (failure.isEmpty()) {
      return head + "; " + figures + groups(judgement);
    }
    Run run = failure.get();
    boolean decides = judgement.score().isEmpty() && run.result().verdict() == judgement.verdict();
    return head
        + (decides ? "" : "; the first failure is " + run.result().verdict())
        + " on "
        + run.test().name()
        + "; "
        + figures
        + groups(judgement)
        + "\n  reason:  "
        + Printable.line(run.result().message())
        + (run.test().purpose().isBlank()
            ? ""
            : "\n  purpose: " + Printable.line(run.test().purpose().strip()))
        + "\n  input:   "
        + run.test().input()
        + run.result()
            .traces()
            .saved()
            .filter(any -> run.result().traces().dialogue().text().isEmpty())
            .map(saved -> "\n  output:  " + saved.output())
            .orElse("")
        + "\n  answer:  "
        + run.test().answer()
        + "\n"
        + tracesOf(run.result());
  }

  /** The verdict, with the score if there is one. */
  static String outcome(Judgement judgement) {
    return judgement.verdict()
        + judgement.score().map(score -> " " + score.toPlainString()).orElse("");
  }

  private static String groups(Judgement judgement) {
    Table table = new Table("llr");
    judgement
        .grades()
        .forEach(
            (group, grade) -> {
              if (judgement.hasScores() && group.contains("/")) {
                table.row(
                    "  " + group, grade.verdict(), Grade.rounded(grade.score()).toPlainString());
              }
            });
    return ("\n" + table.text()).stripTrailing();
  }

  /** The last lines of a run's dialogue and stderr as indented blocks. Empty if both are blank. */
  static String tracesOf(TestResult result) {
    String dialogue = result.traces().dialogue().end();
    return (dialogue.isBlank()
            ? ""
            : "the end of the dialogue (> the solution, < the interactor)\n" + dialogue.indent(2))
        + (result.stderr().isBlank() ? "" : "the end of stderr\n" + result.stderr().indent(2));
  }

  static String table(List<Judged> all, int tests) {
    Table table = new Table("llrrrll");
    table.row("file", "verdict", "passed", "CPU ms", "MiB", "failed test", "reason");
    Map<Verdict, Integer> counts = new TreeMap<>();
    for (Judged judged : all) {
      Judgement judgement = judged.judgement();
      counts.merge(judgement.verdict(), 1, Integer::sum);
      table.row(
          judged.file(),
          outcome(judgement),
          passed(judgement, tests),
          judgement.max(TestResult::cpuMs),
          Limits.mib(judgement.max(TestResult::peakKiB)),
          judgement.firstFailure().map(run -> run.test().name()).orElse(""),
          headline(judgement));
    }
    String tally =
        counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(", "));
    return table.text() + all.size() + " files: " + tally;
  }

  private static String passed(Judgement judgement, int tests) {
    return judgement.runs().stream().filter(run -> run.result().passed()).count() + "/" + tests;
  }

  /** The reason for the verdict, on one line. */
  static String headline(Judgement judgement) {
    List<String> compiler = judgement.compileError().orElse("").lines().toList();
    return compiler.stream()
        .filter(line -> line.toLowerCase(Locale.ROOT).contains("error"))
        .findFirst()
        .or(() -> compiler.stream().findFirst())
        .or(() -> judgement.firstFailure().map(run -> run.result().message()))
        .orElse("");
  }
}
