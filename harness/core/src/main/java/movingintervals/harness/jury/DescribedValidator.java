package movingintervals.harness.jury;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.validators.InvalidInputException;

/**
 * Validates by a description, and then by the problem's own validator if it has one.
 *
 * @param narrowing the group whose description this validator stands for
 * @param bounds those whose ends it reports
 */
public record DescribedValidator(
    DescribedInput described,
    TestOptions narrowing,
    Map<String, Bound> bounds,
    Optional<InputValidator> promise)
    implements InputValidator {
  @Override
  public Validation validate(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    byte[] bytes = input.bytes();
    Description description = described.under(narrowing).description();
    Description ofTheGroup = described.under(options).description();
    Map<String, Boolean> extremes;
    String context = "";
    try {
      extremes = DescribedInput.extremesOf(description, description.read(bytes), bounds);
      context = "under the rules of its group, ";
      if (!ofTheGroup.equals(description) && !ofTheGroup.equals(described.description())) {
        ofTheGroup.read(bytes);
      }
    } catch (InvalidInputException invalid) {
      return new Validation.Invalid(context + invalid.getMessage());
    }
    Validation own =
        promise.isEmpty()
            ? Validation.Valid.PLAIN
            : promise.get().validate(input, name, options, mode);
    if (!(own instanceof Validation.Valid valid)) {
      return own;
    }
    // The description holds each name to its bound, so a wider range in the program does no harm.
    valid.extremes().forEach(extremes::putIfAbsent);
    return new Validation.Valid(extremes, List.of());
  }

  @Override
  public Data respell(Data loose, String name, TestOptions options) throws IOException {
    Data tidy;
    try {
      tidy =
          Data.of(
              described
                  .description()
                  .normalize(loose.text().replaceAll("\\p{Zs}", " ").getBytes(UTF_8)));
    } catch (InvalidInputException invalid) {
      throw Fault.invalid(
          name + ": " + UserFiles.defectOf(loose.text()).orElse(invalid.getMessage()));
    }
    if (validate(tidy, name, options) instanceof Validation.Invalid invalid) {
      throw Fault.invalid(name + ": " + invalid.reason());
    }
    return tidy;
  }

  @Override
  public boolean reportsEveryBound() throws IOException {
    return promise.isEmpty() || promise.get().reportsEveryBound();
  }

  @Override
  public Optional<InputValidator> with(String bound, Bound narrower) throws IOException {
    return promise.isEmpty() ? Optional.empty() : promise.get().with(bound, narrower);
  }

  @Override
  public InputValidator within(Map<String, Bound> narrower) {
    return new DescribedValidator(
        described,
        narrowing.withBounds(narrower),
        narrower,
        promise.map(own -> own.within(narrower)));
  }

  @Override
  public List<JuryCode> code() throws IOException {
    List<JuryCode> all = new ArrayList<>(List.of(new JuryCode.Described(described)));
    all.addAll(promise.isEmpty() ? List.of() : promise.get().code());
    return all;
  }
}
