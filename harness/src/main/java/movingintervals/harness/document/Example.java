package movingintervals.harness.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.testset.Oracle;
import ru.ifmo.testlib.Outcome;

/** An input with its right answer, and a picture of that in SVG if the solver draws one. */
public record Example(String input, String answer, Optional<String> picture) {
  /** The problem's samples, each checked against the validator and the solver. */
  static List<Example> samplesOf(Problem problem) throws IOException {
    List<Example> samples = new ArrayList<>();
    for (PlannedTest test : problem.readPlan()) {
      if (test.source() instanceof PlannedTest.Sample sample) {
        String input =
            problem.normalize(
                sample.input().toString(), UserFiles.read(sample.input(), UserFiles.MAX_DATA_MIB));
        String shown = UserFiles.decode(UserFiles.read(sample.answer(), UserFiles.MAX_DATA_MIB));
        // The picture shows the solver's answer, so the text has to as well.
        String answer = Oracle.trustedAnswer(problem, input, test.name());
        Outcome outcome = problem.check(input, shown, answer);
        if (outcome.getType() != Outcome.Type.OK) {
          throw Fault.jury(sample.answer() + ": is not a right answer: " + outcome.getComment());
        }
        samples.add(new Example(input, answer, problem.solver().picture(input)));
      }
    }
    return samples;
  }
}
