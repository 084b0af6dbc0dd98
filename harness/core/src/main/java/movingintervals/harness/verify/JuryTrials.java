package movingintervals.harness.verify;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Scheduler;

/** Runs the tests that a package has for its own validator and checker. */
record JuryTrials(Problem problem, TestSeed seed, Scheduler scheduler) {
  static CheckFindings run(Subject subject) throws IOException {
    return new JuryTrials(subject.problem(), subject.settings().seed(), subject.scheduler())
        .check();
  }

  private CheckFindings check() throws IOException {
    CheckFindings result = new CheckFindings();
    List<JuryTrial> all = problem.files().trials();
    if (all.isEmpty()) {
      return result.notApplicable("the package has no tests for its validator or its checker");
    }
    // A validator that does not run may be the one that refuses an input.
    boolean validates = problem.jury().validator().isComplete();
    List<JuryTrial> possible =
        all.stream()
            .filter(
                trial ->
                    validates
                        || trial.kind() == JuryTrial.Kind.VALID_OUTPUT
                        || trial.kind() == JuryTrial.Kind.INVALID_OUTPUT)
            .toList();
    if (possible.size() < all.size()) {
      result.skip(
          (all.size() - possible.size()) + " of them need a validator that does not run here");
    }
    return result
        .examined(possible.size())
        .failEach(
            scheduler.map(possible, this::defectOf).stream().flatMap(Optional::stream).toList());
  }

  private Optional<String> defectOf(JuryTrial trial) throws IOException {
    Jury jury = problem.jury();
    DrawnInput draw = trial.source().draw(seed, trial.name());
    TestOptions options = draw.options().orElse(jury.usualOptions());
    Optional<String> refusal = refusalOf(trial, draw, options);
    if (trial.kind() == JuryTrial.Kind.INVALID_INPUT) {

      return Optional.of(trial.name() + " should be invalid, but every validator accepts it")
          .filter(any -> refusal.isEmpty());
    }
    if ((refusal.isPresent() && trial.needsValidInput())
        || trial.kind() == JuryTrial.Kind.VALID_INPUT) {
      return refusal.map(reason -> trial.name() + " is invalid: " + reason);
    }
    Data answer = draw.givenAnswer().map(DrawnInput.GivenAnswer::answer).orElse(Data.EMPTY);
    CheckerResult check =
        jury.checker()
            .check(
                new TestData(trial.name(), draw.input(), answer, options),
                trial.output().orElse(answer));
    if (check.kind() == CheckerResult.Kind.FAIL) {
      return Optional.of("the checker fails on " + trial.name() + ": " + check.comment());
    }
    if (check.isOk() == (trial.kind() == JuryTrial.Kind.VALID_OUTPUT)) {
      return Optional.empty();
    }
    return Optional.of(
        check.isOk()
            ? trial.name() + " has a wrong output, but the checker accepts it"
            : "the checker rejects the right output of " + trial.name() + ": " + check.comment());
  }

  private Optional<String> refusalOf(JuryTrial trial, DrawnInput draw, TestOptions options)
      throws IOException {
    try {
      return problem.jury().validator().validate(draw.input(), trial.name(), options)
              instanceof Validation.Invalid invalid
          ? Optional.of(invalid.reason())
          : Optional.empty();
    } catch (Fault crash) {
      return Optional.of(crash.getMessage());
    }
  }
}
