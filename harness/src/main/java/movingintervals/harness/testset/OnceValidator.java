package movingintervals.harness.testset;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Lazy;

/**
 * Asks a validator once about an input that several tests have.
 *
 * @param digest that of the one input that it is for
 * @param words thread-safe, and shared by all tests
 */
record OnceValidator(
    InputValidator validator, String digest, Map<List<Object>, Lazy<Validation>> words)
    implements InputValidator {
  @Override
  public Validation validate(Data input, String name, TestOptions options) throws IOException {
    List<Object> key = List.of(digest, options);
    // Only the word is kept, as the question holds on to an input that may be large.
    Lazy<Validation> word =
        words.computeIfAbsent(
            key, any -> new Lazy<>(() -> validator.validate(input, name, options)));
    Validation given = word.get();
    words.put(key, new Lazy<>(() -> given));
    return given;
  }

  @Override
  public List<JuryCode> code() throws IOException {
    return validator.code();
  }
}
