package movingintervals.harness.jury;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Lazy;

/**
 * Any number of validators, which must all accept an input. Which of them can run depends on the
 * languages of this machine.
 */
public record EveryValidator(Lazy<Found> found) implements InputValidator {
  /** The package's validators, split by whether they run on this machine. */
  public record Found(List<InputValidator> runnable, List<Missing> missing) {}

  @Override
  public List<Missing> missing() throws IOException {
    return found.get().missing();
  }

  @Override
  public Validation validate(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    Map<String, Boolean> extremes = new LinkedHashMap<>();
    for (InputValidator validator : found.get().runnable()) {
      Validation validation = validator.validate(input, name, options, mode);
      if (!(validation instanceof Validation.Valid valid)) {
        return validation;
      }
      extremes.putAll(valid.extremes());
    }
    return new Validation.Valid(extremes, List.of());
  }

  @Override
  public List<JuryCode> code() throws IOException {
    List<JuryCode> all = new ArrayList<>();
    for (InputValidator validator : found.get().runnable()) {
      all.addAll(validator.code());
    }
    return all;
  }
}
