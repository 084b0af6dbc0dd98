package movingintervals.harness.verify;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.Draw;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/** Runs the tests that a package has for its own validator and checker. */
record JuryTrials(Problem problem, TestSeed seed, Cores cores) {
  CheckResult run() throws IOException {
    return new CheckResult("jury-trials")
        .failEach(
            cores.map(problem.files().trials(), this::defectOf).stream()
                .flatMap(Optional::stream)
                .toList());
  }

  private Optional<String> defectOf(JuryTrial trial) throws IOException {
    Jury jury = problem.jury();
    Draw draw = trial.source().draw(seed, trial.name());
    TestOptions options = draw.options().orElse(jury.usualOptions());
    Optional<String> refusal = refusalOf(trial, draw, options);
    if (trial.kind() == JuryTrial.Kind.INVALID_INPUT) {
      boolean passes = refusal.isEmpty() && !jury.validator().code().isEmpty();
      return Optional.of(
              trial.name() + " should be invalid, but every validator that runs here accepts it")
          .filter(any -> passes);
    }
    if ((refusal.isPresent() && trial.needsValidInput())
        || trial.kind() == JuryTrial.Kind.VALID_INPUT) {
      return refusal.map(reason -> trial.name() + " is invalid: " + reason);
    }
    Data answer = draw.claim().map(Draw.Claim::answer).orElse(Data.EMPTY);
    Check check =
        jury.checker()
            .check(
                new TestData(trial.name(), draw.input(), answer, options),
                trial.output().orElse(answer));
    if (check.isOk() == (trial.kind() == JuryTrial.Kind.VALID_OUTPUT)) {
      return Optional.empty();
    }
    return Optional.of(
        check.isOk()
            ? trial.name() + " has a wrong output, but the checker accepts it"
            : "the checker rejects the right output of " + trial.name() + ": " + check.comment());
  }

  private Optional<String> refusalOf(JuryTrial trial, Draw draw, TestOptions options)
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
