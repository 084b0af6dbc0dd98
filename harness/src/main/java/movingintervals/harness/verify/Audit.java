package movingintervals.harness.verify;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.support.Cores;
import movingintervals.harness.testset.TestSet;

/**
 * What the checks of the tests and of the jury's programs have found. None of it depends on a
 * submission, unless that writes the answers.
 *
 * @param ofTheTests the checks that a report shows before the submissions
 * @param extremes for each extreme of the bounds, the tests that reach it
 */
record Audit(
    List<CheckResult> ofTheTests,
    List<CheckResult> ofTheGenerators,
    Map<String, List<String>> extremes,
    int bruteForced)
    implements Serializable {

  /** The checker is asked first, as no submission is judged with a broken one. */
  static CheckResult ofTheChecker(Problem problem, TestSet tests, Cores cores) throws IOException {
    return byItsStandards(problem, new CheckerCheck(problem, tests, cores).run());
  }

  /** Any other word on an incomplete set of tests would only mislead. */
  static Audit ofValidity(Problem problem, TestSet tests) {
    List<CheckResult> checks =
        new ArrayList<>(List.of(new CheckResult("tests-valid").failEach(tests.unfit())));
    if (problem.follows(Rule.HOUSE_STANDARDS)) {
      checks.add(new CheckResult("tests-distinct").failEach(tests.duplicates()));
    }
    return new Audit(
        checks,
        List.of(),
        new BoundCoverage(problem, tests).extremes(),
        (int) tests.made().stream().filter(TestSet.Made::bruteForced).count());
  }

  static Audit of(Problem problem, TestSet tests, CheckResult checker, Cores cores)
      throws IOException {
    Audit validity = ofValidity(problem, tests);
    BoundCoverage coverage = new BoundCoverage(problem, tests);
    List<CheckResult> checks = new ArrayList<>(validity.ofTheTests);
    checks.add(byItsStandards(problem, coverage.check(cores)));
    checks.add(
        byItsStandards(
            problem, new ValidatorCheck(problem.jury().validator(), tests, cores).run()));
    checks.add(checker);
    checks.add(new JuryTrials(problem, tests.seed(), cores).run());
    GeneratorChecks generators = new GeneratorChecks(problem, tests, cores);
    return new Audit(
        checks,
        List.of(byItsStandards(problem, generators.repeatable()), generators.seeded()),
        coverage.extremes(),
        validity.bruteForced);
  }

  boolean isInOrder() {
    return Stream.concat(ofTheTests.stream(), ofTheGenerators.stream())
        .allMatch(check -> check.failures().isEmpty());
  }

  private static CheckResult byItsStandards(Problem problem, CheckResult result) {
    return problem.follows(Rule.HOUSE_STANDARDS) ? result : result.asWarnings();
  }
}
