package movingintervals.harness.jury.inprocess;

import java.io.IOException;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.testlib.Checking;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.Outcome;

/** A testlib4j {@link Checker} on the tool's class path. */
public record ClassChecker(Checker checker) implements OutputChecker {
  @Override
  public CheckerResult check(TestData test, Data output, RunMode mode) throws IOException {
    Outcome outcome =
        Checking.run(checker, test.input().text(), output.text(), test.answer().text());
    return new CheckerResult(
        CheckerResult.Kind.valueOf(outcome.getType().name()), outcome.getComment());
  }

  @Override
  public String fingerprint() {
    return checker.getClass().getName();
  }

  @Override
  public JuryCode code() {
    return new JuryCode.BuiltIn(checker);
  }
}
