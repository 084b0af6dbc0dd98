package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.StringUtils;

/** A checker that takes the files INPUT OUTPUT ANSWER, and exits with testlib's codes. */
public record TestlibChecker(JuryProgram program) implements OutputChecker {
  private static final int LONGEST_COMMENT = 1000;

  /**
   * Beside the four usual codes, testlib has one for an output that goes on and one for a short
   * one.
   */
  private static final Map<Integer, Check.Kind> CODES =
      Map.of(
          0,
          Check.Kind.OK,
          1,
          Check.Kind.WA,
          2,
          Check.Kind.PE,
          3,
          Check.Kind.FAIL,
          4,
          Check.Kind.PE,
          8,
          Check.Kind.PE);

  private static final Pattern VERDICT_IN_WORDS =
      Pattern.compile(
          "^(ok|wrong answer|wrong output format|unexpected eof|OK|WA|PE|FAIL)\\b:?\\s*");

  @Override
  public Check check(TestData test, Data output) throws IOException {
    try (WorkingFolder folder = program.newFolder()) {
      List<String> files =
          List.of(
              folder.put("test.in", test.input()),
              folder.put("test.out", output),
              folder.put("test.ans", test.answer()));
      Execution run = program.run(folder, files, Data.EMPTY, test.name());
      String said =
          run.stderr().isBlank() ? run.output().start(LONGEST_COMMENT) : run.endOfStderr();
      run.output().release();
      // Python and Java exit with 1 when they crash, which is also the code of a wrong answer.
      if (run.signal().isPresent() || (run.status() != 0 && JuryProgram.diedIn(run))) {
        throw program.crash(test.name(), run);
      }
      Check.Kind kind = CODES.get(run.status());
      if (kind == null) {
        throw program.fault(
            "ended on "
                + test.name()
                + " with "
                + run.ending()
                + "; testlib's codes are 0 for OK, 1 for WA, 2 for PE and 3 for FAIL",
            run);
      }
      String comment = VERDICT_IN_WORDS.matcher(said.strip()).replaceFirst("");
      return new Check(
          kind,
          kind == Check.Kind.FAIL
              ? program.fileName() + " says: " + comment
              : StringUtils.defaultIfBlank(comment, "the checker gives no reason"));
    }
  }

  @Override
  public JuryCode code() throws IOException {
    return new JuryCode.Testlib(program.source());
  }
}
