package movingintervals.harness.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.testset.TestCase;

/** A source's results on the tests that it was run on, in order. Its figures are their maxima. */
public record Judgement(Optional<String> compileError, List<Run> runs) {
  /** One test with its result. */
  public record Run(TestCase test, TestResult result) {}

  public List<Run> failures() {
    return runs.stream().filter(run -> !run.result().passed()).toList();
  }

  public Optional<Run> firstFailure() {
    return failures().stream().findFirst();
  }

  public Verdict verdict() {
    return compileError.isPresent()
        ? Verdict.CE
        : firstFailure().map(run -> run.result().verdict()).orElse(Verdict.AC);
  }

  public long max(ToLongFunction<TestResult> figure) {
    return runs.stream().map(Run::result).mapToLong(figure).max().orElse(0);
  }
}
