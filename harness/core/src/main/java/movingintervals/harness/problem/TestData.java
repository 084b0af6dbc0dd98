package movingintervals.harness.problem;

import java.util.Map;
import movingintervals.harness.support.Data;

/**
 * A valid input with the jury's answer.
 *
 * @param name what messages call it: a test's name, or where a case comes from
 * @param submitted the files of the submission that is judged, if the checker may read them
 */
public record TestData(
    String name, Data input, Data answer, TestOptions options, Map<String, Data> submitted) {
  public TestData(String name, Data input, Data answer, TestOptions options) {
    this(name, input, answer, options, Map.of());
  }

  public TestData withSubmitted(Map<String, Data> files) {
    return new TestData(name, input, answer, options, files);
  }
}
