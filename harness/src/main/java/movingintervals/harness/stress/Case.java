package movingintervals.harness.stress;

import java.io.IOException;
import java.nio.file.Files;
import movingintervals.harness.testset.TestCase;

/**
 * A valid input with the jury's answer.
 *
 * @param origin where it comes from, such as a generator call
 */
public record Case(String input, String answer, String origin) {
  public static Case of(TestCase test) throws IOException {
    return new Case(Files.readString(test.input()), Files.readString(test.answer()), test.name());
  }
}
