package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;

/** A checker as in CMS. It takes the files INPUT ANSWER OUTPUT. */
public record CmsComparator(JuryProgram program) implements OutputChecker {
  @Override
  public CheckerResult check(TestData test, Data output, RunMode mode) throws IOException {
    try (WorkingFolder folder = program.newFolder()) {
      List<String> files =
          List.of(
              folder.put("input.txt", test.input()),
              folder.put("correct_output.txt", test.answer()),
              folder.put("user_output.txt", output));
      return CmsOutcome.of(
          program, program.run(folder, files, Data.EMPTY, test.name(), mode), test.name(), true);
    }
  }

  @Override
  public JuryCode code() throws IOException {
    return new JuryCode.Cms(program.source());
  }

  @Override
  public String fingerprint() throws IOException {
    return program.fingerprint();
  }
}
