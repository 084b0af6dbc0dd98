package movingintervals.harness.search;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.function.Failable;

/**
 * A valid input with the jury's answer. A large test stays in its file, and other cases are in
 * memory.
 *
 * @param bytes the size of the input
 * @param origin where the input comes from, such as a generator call
 * @param isStored whether it is one of the package's tests, whose answer is final
 * @param generatorCall the generator call that makes inputs like this one
 */
public record Case(
    Data input,
    Data answer,
    long bytes,
    String origin,
    TestOptions options,
    boolean isStored,
    Optional<GeneratorCall> generatorCall) {
  private static final int LARGE_BYTES = 100_000;

  public static Case of(TestData test, boolean isStored) throws IOException {
    Data input = held(test.input());
    return new Case(
        input,
        held(test.answer()),
        input.size(),
        test.name(),
        test.options(),
        isStored,
        Optional.empty());
  }

  private static Data held(Data content) throws IOException {
    if (content instanceof Data.InFile file && !file.temporary() && file.size() > LARGE_BYTES) {
      return content;
    }
    Data loaded = Data.of(content.bytes());
    content.release();
    return loaded;
  }

  public static List<Case> smallestFirst(List<TestCase> tests) throws IOException {
    Map<String, Case> distinct = new LinkedHashMap<>();
    for (TestCase test : tests) {
      if (!distinct.containsKey(test.identity())) {
        distinct.put(test.identity(), of(test.data(), true));
      }
    }
    return distinct.values().stream().sorted(Comparator.comparingLong(Case::bytes)).toList();
  }

  public Case madeBy(Optional<GeneratorCall> call) {
    return new Case(input, answer, bytes, origin, options, isStored, call);
  }

  /** The same input and answer, as a smaller form of another case. */
  public Case shrunkFrom(Case larger) {
    return new Case(input, answer, bytes, larger.origin, larger.options, false, Optional.empty());
  }

  /** Whether the input is so large that a program's running time matters more than its start-up. */
  public boolean isLarge() {
    return bytes > LARGE_BYTES;
  }

  /** Returns the input as text, for editing or display. Programs always get the original bytes. */
  public String text() {
    return Failable.get(input::text);
  }

  public TestData data() {
    return new TestData(origin, input, answer, options);
  }
}
