package movingintervals.harness.fastpath;

import java.io.IOException;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;

/**
 * A valid input with the jury's answer, both in memory.
 *
 * @param origin where it comes from, such as a generator call
 * @param isStored whether it is one of the package's tests, whose answer stands
 */
public record Case(
    String input, String answer, String origin, TestOptions options, boolean isStored) {
  public static Case of(TestData test, boolean isStored) throws IOException {
    Case loaded =
        new Case(test.input().text(), test.answer().text(), test.name(), test.options(), isStored);
    test.input().release();
    test.answer().release();
    return loaded;
  }

  public TestData data() {
    return new TestData(origin, Data.of(input), Data.of(answer), options);
  }
}
