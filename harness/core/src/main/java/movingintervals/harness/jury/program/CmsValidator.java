package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;

/**
 * A validator as task-maker runs it. Its arguments are the input's file and the number of the
 * subtask, from 1. The input is on stdin too.
 *
 * @param subtasks their names, in order
 */
public record CmsValidator(JuryProgram program, List<String> subtasks) implements InputValidator {
  @Override
  public Validation validate(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    try (WorkingFolder folder = program.newFolder()) {
      List<String> arguments =
          List.of(
              folder.put("input.txt", input),
              Integer.toString(options.group().map(subtasks::indexOf).orElse(-1) + 1));
      RunResult run = program.run(folder, arguments, input, name, mode);
      try {
        return run.status() == 0
            ? Validation.Valid.PLAIN
            : ProgramValidator.refusal(program, run, name);
      } finally {
        run.output().release();
      }
    }
  }

  @Override
  public List<JuryCode> code() throws IOException {
    return List.of(new JuryCode.Cms(program.source()));
  }
}
