package movingintervals.harness.judge;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Event;
import movingintervals.harness.testset.TestCase;

/**
 * A source's results on the tests that it was run on, in order. Its time and memory are the maxima
 * over these runs.
 *
 * @param grades the grades of the problem's groups by name, if it has groups
 */
public record Judgement(
    Optional<String> compileError, List<Run> runs, Map<String, Grade> grades, boolean hasScores) {
  /** One test with its result. */
  public record Run(TestCase test, TestResult result) {
    public Event asEvent(String problem, String program) {
      return new Event.TestJudged(problem, program, test.name(), result.verdict().name());
    }
  }

  public List<Run> failures() {
    return runs.stream().filter(run -> !run.result().passed()).toList();
  }

  public Optional<Run> firstFailure() {
    return failures().stream().findFirst();
  }

  public Verdict verdict() {
    if (compileError.isPresent()) {
      return Verdict.CE;
    }
    return whole()
        .map(Grade::verdict)
        .or(() -> firstFailure().map(run -> run.result().verdict()))
        .orElse(Verdict.AC);
  }

  /** Absent if the problem has no scores, or if a test that the score depends on was not run. */
  public Optional<BigDecimal> score() {
    Optional<Double> score =
        compileError.isPresent() ? Optional.of(0.0) : whole().map(Grade::score);
    return score.filter(any -> hasScores).map(Grade::rounded);
  }

  private Optional<Grade> whole() {
    return Optional.ofNullable(grades.get(""));
  }

  public long max(ToLongFunction<TestResult> figure) {
    return runs.stream().map(Run::result).mapToLong(figure).max().orElse(0);
  }
}
