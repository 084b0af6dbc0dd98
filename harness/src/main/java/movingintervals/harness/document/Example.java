package movingintervals.harness.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.Draw;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.CaseMaker;

/** An input with a right answer, and a picture of that in SVG if the problem draws one. */
public record Example(String input, String answer, Optional<String> picture) {
  /** The problem's samples, each checked against the validator and the jury's answer. */
  static List<Example> samplesOf(Problem problem) throws IOException {
    List<Example> samples = new ArrayList<>();
    CaseMaker maker = new CaseMaker(problem);
    for (PlannedTest test : problem.readPlan().stream().filter(PlannedTest::isSample).toList()) {
      Draw written = test.written().orElseThrow();
      if (problem.jury().examiner().isPresent()) {
        // Such a sample is an input for the interactor, and contestants never see one.
        continue;
      }
      Data input =
          maker.tidied(test.place(), written.input().bytes(), problem.jury().usualOptions());
      CaseMaker.Outcome outcome =
          maker.complete(test.name(), new Draw(input, test.name(), written.claim()));
      if (outcome instanceof CaseMaker.Doubtful doubt) {
        throw Fault.jury(
            test.place().replaceFirst("\\.in$", ".ans")
                + ": is not a right answer: "
                + doubt.reason());
      }
      String answer = ((CaseMaker.Fit) outcome).test().answer().text();
      samples.add(
          new Example(input.text(), answer, problem.jury().explainer().picture(input.text())));
    }
    return samples;
  }
}
