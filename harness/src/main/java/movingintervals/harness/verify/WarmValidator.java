package movingintervals.harness.verify;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.warm.WarmPool;

/**
 * Asks a validator's resident worker first. Only its consent counts there; a refusal will be
 * reported, and so comes from a process of its own. So does the word on the first input, to show
 * that the validator works as other commands start it.
 */
final class WarmValidator implements InputValidator {
  private static final long PATIENCE_MS = 2000;

  private final InputValidator validator;
  private final WarmPool warm;
  private final AtomicBoolean isFirst = new AtomicBoolean(true);

  WarmValidator(InputValidator validator, WarmPool warm) {
    this.validator = validator;
    this.warm = warm;
  }

  @Override
  public Validation validate(Data input, String name, TestOptions options) throws IOException {
    if (isFirst.getAndSet(false)) {
      return validator.validate(input, name, options);
    }
    try {
      Validation word =
          warm.faithfully(PATIENCE_MS, () -> validator.validate(input, name, options));
      if (word instanceof Validation.Valid) {
        return word;
      }
    } catch (Fault unexplained) {
      // The run below has the stderr and the whole limits.
    }
    return validator.validate(input, name, options);
  }

  @Override
  public List<JuryCode> code() throws IOException {
    return validator.code();
  }
}
