package movingintervals.harness.export;

import java.util.List;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Statement;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/** What every export of a problem holds, whatever its layout. The samples come first. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Contents(
    Statement statement,
    Page page,
    byte[] pdf,
    List<Test> tests,
    List<Solution> solutions,
    JudgePrograms programs) {
  record Test(TestCase files, String purpose) {}

  Problem problem() {
    return statement.problem();
  }

  List<Test> samples() {
    return tests.stream().filter(test -> test.files().isSample()).toList();
  }

  /** A number with as many digits as that of the last test, and at least two. */
  String padded(int number) {
    return StringUtils.leftPad(Integer.toString(number), digits(), '0');
  }

  int digits() {
    return Math.max(2, Integer.toString(tests.size()).length());
  }
}
