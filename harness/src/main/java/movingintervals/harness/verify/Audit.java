package movingintervals.harness.verify;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.support.Cores;
import movingintervals.harness.testset.TestSet;

/**
 * What the checks of the tests and of the jury's programs have found. None of it depends on a
 * submission, unless that writes the answers.
 *
 * @param extremes for each extreme of the bounds, the tests that reach it
 */
record Audit(List<CheckResult> checks, Map<String, Coverage> extremes, int bruteForced)
    implements Serializable {
  static final String ONLY_OUR_FORMAT = "it is only for our own format";

  /** Any other check of an incomplete set of tests would only mislead. */
  static Audit ofValidity(Problem problem, TestSet tests) throws IOException {
    CheckResult distinct = new CheckResult(CheckName.TESTS_DISTINCT);
    return new Audit(
        List.of(
            validity(problem, tests),
            problem.follows(Rule.DISTINCT_TESTS)
                ? distinct.failEach(tests.duplicates())
                : distinct.notApplicable(ONLY_OUR_FORMAT)),
        BoundCoverage.reportedBy(tests.made()),
        (int) tests.made().stream().filter(TestSet.Made::bruteForced).count());
  }

  /** The checker was checked before, as no submission is judged with a broken one. */
  static Audit of(Problem problem, TestSet tests, CheckResult checker, Cores cores)
      throws IOException {
    Audit validity = ofValidity(problem, tests);
    BoundsCheck bounds = new BoundsCheck(problem, tests, cores);
    GeneratorChecks generators = new GeneratorChecks(problem, tests, cores);
    List<CheckResult> checks = new ArrayList<>(validity.checks);
    checks.add(bounds.run().byTheStandardsOf(problem));
    checks.add(
        new ValidatorCheck(problem.jury().validator(), tests, cores)
            .run()
            .byTheStandardsOf(problem));
    checks.add(checker);
    checks.add(
        checker.failures().isEmpty()
            ? cores.onOne(new AnswersCheck(problem, tests)::run)
            : new CheckResult(CheckName.ANSWERS).skip("the checker is broken"));
    checks.add(new JuryTrials(problem, tests.seed(), cores).run());
    checks.add(generators.repeatable().byTheStandardsOf(problem));
    checks.add(generators.seeded());
    return new Audit(checks, bounds.extremes(), validity.bruteForced);
  }

  private static CheckResult validity(Problem problem, TestSet tests) throws IOException {
    CheckResult result = new CheckResult(CheckName.TESTS_VALID).failEach(tests.unfit());
    InputValidator validator = problem.jury().validator();
    validator.missing().forEach(missing -> result.skip(missing.describe()));
    if (!validator.code().isEmpty()) {
      return result;
    }
    return validator.missing().isEmpty()
        ? result.skip("the package has no input validator")
        : result.skip("no validator has seen the tests").forbidSkips();
  }

  boolean mayBeReused() {
    return checks.stream().allMatch(check -> check.obstacles().isEmpty());
  }
}
