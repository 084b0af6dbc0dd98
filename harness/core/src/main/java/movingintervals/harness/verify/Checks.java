package movingintervals.harness.verify;

import static movingintervals.harness.verify.ProblemCheck.Needs.ALL_NEW_TESTS;
import static movingintervals.harness.verify.ProblemCheck.Needs.PACKAGE;
import static movingintervals.harness.verify.ProblemCheck.Needs.SOME_NEW_TESTS;
import static movingintervals.harness.verify.ProblemCheck.Needs.TESTS;
import static movingintervals.harness.verify.ProblemCheck.Trait.LENIENT;
import static movingintervals.harness.verify.ProblemCheck.Trait.NEEDS_THE_CHECKER;
import static movingintervals.harness.verify.ProblemCheck.Trait.PARALLEL;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestSet;

/** Every check of {@code verify}, in the order of its report. */
final class Checks {
  static final String ONLY_OUR_FORMAT = "it is only for our own format";

  static final String SUBMISSIONS = "submissions";

  static final ProblemCheck VALIDITY =
      new ProblemCheck("tests-valid", SOME_NEW_TESTS, Checks::validity);

  static final ProblemCheck CHECKER =
      new ProblemCheck("checker-robust", ALL_NEW_TESTS, CheckerCheck::run, PARALLEL, LENIENT);

  static final List<ProblemCheck> ALL =
      List.of(
          new ProblemCheck("format", PACKAGE, Checks::format),
          VALIDITY,
          new ProblemCheck("tests-distinct", SOME_NEW_TESTS, Checks::distinctness),
          new ProblemCheck("bounds", ALL_NEW_TESTS, BoundsCheck::run, PARALLEL, LENIENT),
          new ProblemCheck("answers", ALL_NEW_TESTS, AnswersCheck::run, NEEDS_THE_CHECKER),
          new ProblemCheck(
              "validator-strict", ALL_NEW_TESTS, ValidatorCheck::run, PARALLEL, LENIENT),
          CHECKER,
          new ProblemCheck("jury-trials", ALL_NEW_TESTS, JuryTrials::run, PARALLEL),
          new ProblemCheck("sample-dialogues", TESTS, DialoguesCheck::run, LENIENT),
          new ProblemCheck("digests", TESTS, PinnedDigests::run),
          new ProblemCheck("brute-force", ALL_NEW_TESTS, Checks::bruteForce),
          new ProblemCheck("statement", PACKAGE, Checks::statement),
          new ProblemCheck("public-graders", PACKAGE, PublicGradersCheck::run, PARALLEL),
          new ProblemCheck(
              SUBMISSIONS,
              TESTS,
              subject -> subject.submissions().judgeOn(subject.tests()),
              PARALLEL,
              NEEDS_THE_CHECKER),
          new ProblemCheck(
              "generator-repeatable",
              ALL_NEW_TESTS,
              GeneratorChecks::repeatable,
              PARALLEL,
              LENIENT),
          new ProblemCheck("generator-seed", ALL_NEW_TESTS, GeneratorChecks::seeded));

  private Checks() {}

  private static CheckFindings format(Subject subject) throws IOException {
    return new CheckFindings().examined(1).failEach(subject.problem().files().formatErrors());
  }

  private static CheckFindings validity(Subject subject) throws IOException {
    CheckFindings result = new CheckFindings().failEach(subject.newTests().unfit());
    subject.newTests().made().stream()
        .filter(TestSet.Made::missesItsShape)
        .forEach(
            made ->
                result.warn(
                    made.test().name()
                        + " ("
                        + made.planned().place()
                        + ") has its shape only in part, as the description's conditions stand in the way; look at the test, and change the shape or use a generator"));
    InputValidator validator = subject.problem().jury().validator();
    validator.missing().forEach(missing -> result.skip(missing.describe()));
    if (!validator.code().isEmpty()) {
      return result.examined(subject.tests().size());
    }
    return validator.missing().isEmpty()
        ? result.skip("the package has no input validator")
        : result.skip("no validator has seen the tests").forbidSkips();
  }

  private static CheckFindings distinctness(Subject subject) {
    return subject.problem().follows(Policy.DISTINCT_TESTS)
        ? new CheckFindings()
            .examined(subject.tests().size())
            .failEach(subject.newTests().duplicates())
        : new CheckFindings().notApplicable(ONLY_OUR_FORMAT);
  }

  private static CheckFindings bruteForce(Subject subject) {
    CheckFindings result = new CheckFindings().examined(subject.newTests().bruteForced());
    if (subject.newTests().bruteForced() > 0) {
      return result;
    }
    return subject
        .problem()
        .jury()
        .answers()
        .bruteForceName()
        .map(
            name ->
                result.fail(
                    "the brute force "
                        + name
                        + " confirmed no answer: it has to finish some small test within the time limit"))
        .orElseGet(
            () ->
                result.notApplicable("there is no brute force, or every test is too large for it"));
  }

  /** This check never fails, because tests are often ready before the statement. */
  private static CheckFindings statement(Subject subject) throws IOException {
    CheckFindings result = new CheckFindings();
    Problem problem = subject.problem();
    if (!problem.follows(Policy.MARKDOWN_STATEMENT)) {
      return result.notApplicable(ONLY_OUR_FORMAT);
    }
    try {
      return problem.files().checkStatement(problem)
          ? result.examined(1)
          : result.notApplicable("there is no statement.md");
    } catch (Fault defect) {
      // Verifying must not need a JDK that can draw text.
      return defect.exitCode() == Fault.JURY_OR_TOOL
          ? result.skip(defect.getMessage())
          : result
              .warn(defect.getMessage() + "; 'statement' and 'export' will refuse it")
              .skip("it could not be read to its end");
    }
  }
}
