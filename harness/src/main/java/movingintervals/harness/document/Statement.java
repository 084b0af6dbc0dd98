package movingintervals.harness.document;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.problem.Problem;

/** All that contestants are told of a problem. */
public record Statement(Problem problem, Prose prose, List<Example> samples) {
  public static Statement of(Problem problem) throws IOException {
    return new Statement(problem, Prose.statementOf(problem), Example.samplesOf(problem));
  }

  /** The time limit in words. */
  public String timeLimit() {
    String seconds = problem.limits().seconds();
    return seconds + (seconds.equals("1") ? " second" : " seconds");
  }
}
