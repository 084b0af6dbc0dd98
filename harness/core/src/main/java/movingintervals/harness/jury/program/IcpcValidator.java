package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/**
 * An input validator of the ICPC format. It gets a test's arguments, and only exit code 42 means
 * that the input is valid.
 */
public record IcpcValidator(JuryProgram program) implements InputValidator {
  @Override
  public Validation validate(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    List<String> arguments = new ArrayList<>(options.argumentsOfValidator(program.fileName()));
    arguments.addAll(options.arguments());
    try (WorkingFolder folder = program.newFolder()) {
      for (String file : options.files().keySet()) {
        if (folder.contents().containsKey(file)) {
          throw Fault.usage(
              name
                  + ": its file "
                  + file
                  + " has the name of a file of the validator "
                  + program.fileName());
        }
      }
      RunResult run =
          program.run(
              folder, arguments, IoFiles.STANDARD.supply(folder, input, options), name, mode);
      try {
        if (run.status() == 0) {
          return new Validation.Invalid(
              program.fileName() + " exits with 0, but must exit with 42 for a valid input");
        }
        return run.status() == IcpcOutputValidator.ACCEPT
            ? Validation.Valid.PLAIN
            : ProgramValidator.refusal(program, run, name);
      } finally {
        run.output().release();
      }
    }
  }

  @Override
  public List<JuryCode> code() throws IOException {
    return List.of(new JuryCode.Icpc(program.source(), program.fileName()));
  }
}
