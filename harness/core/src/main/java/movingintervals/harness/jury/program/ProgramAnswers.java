package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;

/**
 * Answers that a solution writes.
 *
 * @param interactor present if the solution talks to an interactor; the interactor's output file is
 *     then the answer
 */
public record ProgramAnswers(
    JuryProgram reference, IoFiles ioFiles, Optional<TestlibInteractor> interactor)
    implements AnswerSource {
  @Override
  public String title() {
    return "the " + reference.role();
  }

  @Override
  public boolean isASubmission() {
    return true;
  }

  @Override
  public Data answer(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    try (WorkingFolder folder = reference.newFolder()) {
      if (interactor.isPresent()) {
        return interactor
            .get()
            .answerBy(reference, folder, new TestData(name, input, Data.EMPTY, options));
      }
      RunResult run =
          reference.succeed(
              folder, options.arguments(), ioFiles.supply(folder, input, options), name, mode);
      return ioFiles.outputFile().isEmpty()
          ? run.output()
          : reference.keep(ioFiles.collect(folder, run));
    }
  }
}
