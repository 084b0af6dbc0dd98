package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Verdict;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One file in the output of {@code judge --json}. */
record JudgeJson(String file, @JsonUnwrapped Figures figures, String message, List<Test> tests) {
  /** The verdict and the score of one program, with its highest time and memory use. */
  record Figures(
      Verdict verdict,
      @Nullable Double score,
      @Nullable Map<String, Group> groups,
      long cpuMs,
      long wallMs,
      long peakKiB) {
    static Figures of(Judgement judgement) {
      Map<String, Group> groups = new LinkedHashMap<>();
      judgement
          .grades()
          .forEach(
              (name, grade) ->
                  groups.put(
                      name,
                      new Group(grade.verdict(), Grade.rounded(grade.score()).doubleValue())));
      groups.remove("");
      Double score = judgement.score().map(BigDecimal::doubleValue).orElse(null);
      return new Figures(
          judgement.verdict(),
          score,
          score == null ? null : groups,
          judgement.max(TestResult::cpuMs),
          judgement.max(TestResult::wallMs),
          judgement.max(TestResult::peakKiB));
    }
  }

  record Group(Verdict verdict, double score) {}

  record Test(
      String name,
      Verdict verdict,
      long cpuMs,
      long wallMs,
      long peakKiB,
      String message,
      String input,
      @Nullable String output,
      @Nullable String purpose,
      @Nullable String stderr,
      @Nullable String dialogue) {
    static Test of(Judgement.Run run) {
      TestResult result = run.result();
      boolean passed = result.passed();
      return new Test(
          run.test().name(),
          result.verdict(),
          result.cpuMs(),
          result.wallMs(),
          result.peakKiB(),
          result.message(),
          run.test().input().toString(),
          result
              .traces()
              .saved()
              .filter(any -> !passed)
              .map(saved -> saved.output().toString())
              .orElse(null),
          passed ? null : run.test().purpose(),
          passed ? null : result.stderr(),
          passed ? null : StringUtils.defaultIfEmpty(result.traces().dialogue().end(), null));
    }
  }

  static JudgeJson of(JudgeReport.Judged judged) {
    Judgement judgement = judged.judgement();
    return new JudgeJson(
        judged.file().toString(),
        Figures.of(judgement),
        judgement.compileError().orElse(JudgeReport.headline(judgement)),
        judgement.runs().stream().map(Test::of).toList());
  }
}
