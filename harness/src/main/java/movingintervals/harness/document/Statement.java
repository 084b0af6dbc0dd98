package movingintervals.harness.document;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;

/** All that contestants are told of a problem. */
public record Statement(Problem problem, Prose prose, List<Example> samples) {
  public static Statement of(Problem problem) throws IOException {
    if (!problem.files().handouts().wordings().isEmpty()) {
      throw Fault.usage(
          problem.folder()
              + ": only "
              + Prose.STATEMENT
              + " can be typeset; 'export' passes this package's statement on as it is");
    }
    return new Statement(problem, Prose.statementOf(problem), Example.samplesOf(problem));
  }
}
