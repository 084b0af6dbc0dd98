package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.verify.CheckResult;
import movingintervals.harness.verify.Verification;
import org.jspecify.annotations.Nullable;

/** One problem in the output of {@code verify --json}. */
record VerifyJson(
    String problem,
    boolean ok,
    boolean complete,
    int tests,
    long timeLimitMs,
    long memoryLimitKiB,
    boolean reusedTests,
    List<String> failures,
    List<CheckJson> checks,
    Map<String, List<String>> bounds,
    List<String> boundsNotCounted,
    List<Row> submissions,
    List<Skipped> skipped) {
  record CheckJson(
      String name,
      boolean ok,
      String state,
      @Nullable String reason,
      List<String> failures,
      List<String> warnings) {
    static CheckJson of(CheckResult check) {
      return new CheckJson(
          check.name(),
          check.ok(),
          check.state().toString(),
          check.reason().orElse(null),
          check.failures(),
          check.warnings());
    }
  }

  record Row(
      String file,
      Expected expected,
      @JsonUnwrapped JudgeJson.Figures figures,
      @JsonInclude @Nullable String test,
      boolean ok,
      int testsRun,
      int reusedRuns,
      int newRuns) {
    static Row of(Verification.Row row) {
      return new Row(
          row.submission().name(),
          row.submission().expected(),
          JudgeJson.Figures.of(row.judgement()),
          row.deciding().map(run -> run.test().name()).orElse(null),
          row.ok(),
          row.judgement().runs().size(),
          row.reuse().reused(),
          row.reuse().ran());
    }
  }

  record Skipped(String file, String reason) {}

  static VerifyJson of(Verification result) {
    Map<String, List<String>> bounds = new LinkedHashMap<>();
    result.extremes().forEach((extreme, reaching) -> bounds.put(extreme, reaching.tests()));
    return new VerifyJson(
        result.problem().name(),
        result.ok(),
        result.isComplete(),
        result.tests().size(),
        result.limits().timeMs(),
        result.limits().memoryKiB(),
        result.reusedTests(),
        result.failures(),
        result.checks().stream().map(CheckJson::of).toList(),
        bounds,
        result.extremes().entrySet().stream()
            .filter(one -> !one.getValue().isComplete())
            .map(Map.Entry::getKey)
            .toList(),
        result.rows().stream().map(Row::of).toList(),
        result.skipped().stream()
            .map(one -> new Skipped(one.submission().name(), one.reason()))
            .toList());
  }
}
