package movingintervals.harness.verify;

import java.io.IOException;
import java.util.Set;
import movingintervals.harness.problem.Policy;
import org.apache.commons.lang3.function.FailableFunction;

/** One named check of {@code verify}. */
record ProblemCheck(
    String name,
    Needs needs,
    FailableFunction<Subject, CheckFindings, IOException> body,
    Set<Trait> traits) {
  /** What a check reads. That decides when it starts, and whether its result is cached. */
  enum Needs {
    /** Only the package. */
    PACKAGE,
    /**
     * The tests that could be made, even if others could not. The result is cached with the tests.
     */
    SOME_NEW_TESTS,
    /** All tests, just made. The result is cached with them, so it must depend on no submission. */
    ALL_NEW_TESTS,
    /** All tests, which may come from the cache. */
    TESTS
  }

  /** How a check differs from the usual one. */
  enum Trait {
    /** It is skipped if the checker is broken. */
    NEEDS_THE_CHECKER,
    /** Its failures are only warnings, unless the problem has the policy STRICT_CHECKS. */
    LENIENT,
    /** It starts tasks on the cores itself. Any other check runs on one core. */
    PARALLEL
  }

  ProblemCheck(
      String name,
      Needs needs,
      FailableFunction<Subject, CheckFindings, IOException> body,
      Trait... traits) {
    this(name, needs, body, Set.of(traits));
  }

  CheckResult run(Subject subject) throws IOException {
    CheckFindings found =
        traits.contains(Trait.PARALLEL)
            ? body.apply(subject)
            : subject.scheduler().onOne(() -> body.apply(subject));
    boolean onlyWarns =
        traits.contains(Trait.LENIENT) && !subject.problem().follows(Policy.STRICT_CHECKS);
    return (onlyWarns ? found.withFailuresAsWarnings() : found).resultFor(name);
  }

  CheckResult skipped(String reason) {
    return new CheckFindings().skip(reason).resultFor(name);
  }
}
