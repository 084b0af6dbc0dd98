package movingintervals.harness.testset;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/**
 * Adds tests to a package in a user's folder. It does not add a test that the package already has.
 */
public record TestKeeper(Problem problem, TestAdditions additions) {
  /** Throws now if adding a test of this name would fail later. */
  public static TestKeeper checked(
      Problem problem, Optional<String> group, String name, Workspace workspace)
      throws IOException {
    if (problem.folder().toAbsolutePath().startsWith(workspace.root())) {
      throw Fault.usage(problem.name() + ": nothing is written into a zip; unpack it first");
    }
    TestAdditions additions = problem.files().additions(group);
    additions.requirePossible(name);
    List<InputValidator.Missing> missing = problem.jury().validator().missing();
    if (!missing.isEmpty()) {
      throw Fault.jury(problem.name() + ": no test can be added, as " + missing.get(0).describe());
    }
    return new TestKeeper(problem, additions);
  }

  /** Adds the test if possible, and returns a message that says what was done. */
  public String keep(String name, String purpose, TestData test) throws IOException {
    String digest = test.input().digest();
    for (FileDigest entry : Checksums.read(problem.folder().resolve(Checksums.FILE)).entries()) {
      if (entry.path().endsWith(".in") && entry.digest().equals(digest)) {
        return "not kept: it is already the test "
            + StringUtils.substringBeforeLast(entry.path(), ".");
      }
    }
    for (PlannedTest planned : problem.readPlan()) {
      if (planned.written().isPresent()
          && planned.written().get().input().digest().equals(digest)) {
        return "not kept: it is already the test " + planned.name();
      }
    }
    if (problem.jury().validator().validate(test.input(), name, additions.options())
        instanceof Validation.Invalid invalid) {
      return "not kept: it is invalid in the group that it would join ("
          + invalid.reason()
          + "); choose one with --group";
    }
    return "kept as the test " + additions.add(name, purpose, test, Optional.empty());
  }
}
