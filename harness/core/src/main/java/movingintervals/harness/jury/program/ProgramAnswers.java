package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Copies;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * Answers that the reference writes. If it talks to an interactor, the answer is what the
 * interactor writes.
 */
public record ProgramAnswers(JuryProgram reference, TaskKind task) implements AnswerSource {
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
    if (Outputs.is(reference.compiled().language())) {
      return reference.keep(
          Outputs.find(reference.compiled(), name)
              .filter(any -> name.matches("(?s)(sample|secret)/.*"))
              .orElseThrow(
                  () ->
                      Fault.jury(
                          reference.file()
                              + ": the reference has no output for "
                              + name
                              + "; add the file, or make a program the reference")));
    }
    Run run = new Run(name, options, mode);
    task.judge(run, new TestData(name, input, Data.EMPTY, options));
    return run.answer;
  }

  /** The reference on one input, under the limits of the jury. Any failure is a fault. */
  private final class Run implements TaskKind.Solution {
    private final String name;
    private final TestOptions options;
    private final RunMode mode;
    private Data answer = Data.EMPTY;

    Run(String name, TestOptions options, RunMode mode) {
      this.name = name;
      this.options = options;
      this.mode = mode;
    }

    @Override
    public boolean run(Data input, FailableFunction<Data, CheckerResult, IOException> checker)
        throws IOException {
      IoFiles files = task.ioFiles();
      try (WorkingFolder folder = reference.newFolder()) {
        RunResult run =
            reference.succeed(
                folder, options.arguments(), files.supply(folder, input, options), name, mode);
        answer =
            files.outputFile().isEmpty()
                ? run.output()
                : reference.keep(files.collect(folder, run));
        return true;
      }
    }

    @Override
    public boolean talk(PassController.TestSession session, Copies copies) throws IOException {
      try (WorkingFolder folder = reference.newFolder()) {
        Conversation.Ending ending =
            copies.talkTo(
                session,
                folder,
                reference::newFolder,
                own -> reference.party(own, List.of(), reference.all().usualLimits()));
        if (ending.interactor().isPresent()) {
          CheckerResult result = session.resultOf(ending.interactor().get());
          if (!result.isOk()) {
            throw reference.fault(
                "gets "
                    + result.kind()
                    + " from the interactor on "
                    + name
                    + ": "
                    + result.comment()
                    + "\nthe end of the dialogue:\n"
                    + ending.dialogue().end().indent(2).stripTrailing(),
                ending.solution());
          }
        }
        if (reference.requireEnded(ending.solution(), name).status() != 0) {
          throw reference.crash(name, ending.solution());
        }
        answer = reference.keep(session.written());
        return true;
      }
    }

    @Override
    public CheckerResult check(Data output) {
      throw new IllegalStateException("there is no answer to check an output against yet");
    }
  }
}
