package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Failure;
import movingintervals.harness.search.StressSearch;
import org.jspecify.annotations.Nullable;

/** The output of {@code stress --json}. The figures are null if the source does not compile. */
record StressJson(
    long runs,
    double seconds,
    @JsonUnwrapped @Nullable Figures figures,
    @JsonInclude @Nullable Found failure) {
  record Figures(
      long checksum,
      int unconfirmed,
      String method,
      long distinct,
      Map<String, StressSearch.SourceSummary> scales) {}

  record Found(
      Verdict verdict,
      String input,
      String expected,
      String actual,
      String replay,
      String message,
      @JsonUnwrapped @Nullable Details details) {}

  record Details(
      String stderr, String note, String origin, String saved, int failedRuns, int judgedRuns) {}

  static StressJson ofCompileError(String messages, String replay) {
    return new StressJson(0, 0, null, new Found(Verdict.CE, "", "", "", replay, messages, null));
  }

  static StressJson of(StressSearch.Summary summary, @Nullable Found found) {
    return new StressJson(
        summary.runs(),
        summary.seconds(),
        new Figures(
            summary.checksum(),
            summary.unconfirmed(),
            summary.method(),
            summary.distinct(),
            summary.sources()),
        found);
  }

  static Found found(Failure failure, Path saved, String replay) throws IOException {
    TestResult result = failure.result();
    Case failing = failure.failing();
    return new Found(
        result.verdict(),
        failing.text(),
        failing.answer().text().strip(),
        result.output().strip(),
        replay,
        result.message(),
        new Details(
            result.stderr(),
            failure.note(),
            failing.origin(),
            saved.toString(),
            failure.failedRuns(),
            failure.judgedRuns()));
  }
}
