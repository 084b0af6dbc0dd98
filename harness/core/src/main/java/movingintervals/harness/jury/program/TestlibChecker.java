package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Lazy;

/** A checker that takes the files INPUT OUTPUT ANSWER, and exits with testlib's codes. */
public record TestlibChecker(JuryProgram program, Lazy<TestlibProtocol> protocol)
    implements OutputChecker {
  public static final Pattern ASKS_FOR_GROUP =
      Pattern.compile("checker\\s*\\.\\s*(group|testset)\\s*\\(");

  @Override
  public CheckerResult check(TestData test, Data output, RunMode mode) throws IOException {
    try (WorkingFolder folder = program.newFolder()) {
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  folder.put("test.in", test.input()),
                  folder.put("test.out", output),
                  folder.put("test.ans", test.answer())));
      // An older testlib would read these arguments as the name of a report file.
      if (test.options().group().isPresent() && seesTheGroup()) {
        arguments.addAll(List.of("--testset", "tests", "--group", test.options().group().get()));
      }
      return protocol
          .get()
          .of(program, program.run(folder, arguments, Data.EMPTY, test.name(), mode), test.name());
    }
  }

  @Override
  public boolean seesTheGroup() throws IOException {
    return program.source().mentions(ASKS_FOR_GROUP);
  }

  @Override
  public String fingerprint() throws IOException {
    return program.fingerprint() + protocol.get();
  }

  @Override
  public JuryCode code() throws IOException {
    return protocol.get().codeOf(program);
  }
}
