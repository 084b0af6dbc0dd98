package movingintervals.harness.verify;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.support.Data;

/** Asks a checker once about what several submissions print on one test of the plan. */
final class OnceChecker implements OutputChecker {
  /** Past this, to take a digest could cost as much as to check. */
  private static final long LONGEST_BYTES = 1 << 20;

  private final OutputChecker checker;
  private final Map<List<String>, Check> words = new ConcurrentHashMap<>();

  OnceChecker(OutputChecker checker) {
    this.checker = checker;
  }

  @Override
  public Check check(TestData test, Data output) throws IOException {
    if (output.size() > LONGEST_BYTES) {
      return checker.check(test, output);
    }
    List<String> key = List.of(test.name(), output.digest());
    Check word = words.get(key);
    if (word == null) {
      word = checker.check(test, output);
      words.put(key, word);
    }
    return word;
  }

  @Override
  public OutputChecker beside(Map<String, Data> submitted) {
    OutputChecker own = checker.beside(submitted);
    return own.equals(checker) ? this : own;
  }

  @Override
  public boolean seesTheGroup() throws IOException {
    return checker.seesTheGroup();
  }

  @Override
  public JuryCode code() throws IOException {
    return checker.code();
  }

  @Override
  public String fingerprint() throws IOException {
    return checker.fingerprint();
  }
}
