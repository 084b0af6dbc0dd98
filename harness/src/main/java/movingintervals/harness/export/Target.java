package movingintervals.harness.export;

import java.io.IOException;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;

/** A judge's format, as far as exporting needs to know it. */
public interface Target {
  String nameOf(Problem problem);

  Bundle layOut(Contents contents) throws IOException;

  /**
   * What a judge needs beside the problems to import a contest. The problems have their names in
   * this format.
   */
  Bundle layOutContest(ProblemSet set, JudgingMachine machine) throws IOException;
}
