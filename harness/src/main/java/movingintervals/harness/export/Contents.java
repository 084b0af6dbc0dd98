package movingintervals.harness.export;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Statement;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/** What every export of a problem holds, whatever its layout. The samples come first. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Contents(
    Statement statement,
    Page page,
    byte[] pdf,
    List<TestCase> tests,
    List<Solution> solutions,
    JudgingMachine machine) {
  public Problem problem() {
    return statement.problem();
  }

  public List<TestCase> samples() {
    return tests.stream().filter(TestCase::isSample).toList();
  }

  /** For a validator or a checker that is one of the tool's own classes. */
  public BuiltInPrograms builtIn() {
    return new BuiltInPrograms(problem(), new LoneCompiler(machine.workspace()));
  }

  /** A jury program as one file with its data, compiled once more to show that it stands alone. */
  public PortableProgram portable(Source source) throws IOException {
    return PortableProgram.of(source, machine.compiler());
  }

  /** Says what the export cannot do as the package does. */
  public void warn(String text) {
    machine.progress().warn(problem().name() + ": " + text);
  }

  /** A number with as many digits as that of the last test, and at least two. */
  public String padded(int number) {
    return StringUtils.leftPad(Integer.toString(number), digits(), '0');
  }

  public int digits() {
    return Math.max(2, Integer.toString(tests.size()).length());
  }
}
