package movingintervals.harness.fastpath;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.problem.Recipe;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.testset.TestCase;

/**
 * A valid input with the jury's answer, both in memory.
 *
 * @param origin where it comes from, such as a generator call
 * @param isStored whether it is one of the package's tests, whose answer stands
 * @param recipe the generator call that makes its like
 */
public record Case(
    String input,
    String answer,
    String origin,
    TestOptions options,
    boolean isStored,
    Optional<Recipe> recipe) {
  private static final int LARGE_BYTES = 100_000;

  public Case(String input, String answer, String origin, TestOptions options, boolean isStored) {
    this(input, answer, origin, options, isStored, Optional.empty());
  }

  public Case madeBy(Optional<Recipe> call) {
    return new Case(input, answer, origin, options, isStored, call);
  }

  /** Whether a program's start no longer matters on it, and its time does. */
  public boolean isLarge() {
    return input.length() > LARGE_BYTES;
  }

  public static Case of(TestData test, boolean isStored) throws IOException {
    Case loaded =
        new Case(test.input().text(), test.answer().text(), test.name(), test.options(), isStored);
    test.input().release();
    test.answer().release();
    return loaded;
  }

  public static List<Case> smallestFirst(List<TestCase> tests) throws IOException {
    Map<String, Case> distinct = new LinkedHashMap<>();
    for (TestCase test : tests) {
      if (!distinct.containsKey(test.identity())) {
        distinct.put(test.identity(), of(test.data(), true));
      }
    }
    return distinct.values().stream()
        .sorted(Comparator.comparingInt(test -> test.input().length()))
        .toList();
  }

  public TestData data() {
    return new TestData(origin, Data.of(input), Data.of(answer), options);
  }
}
