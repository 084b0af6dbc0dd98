package movingintervals.harness.jury.inprocess;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.validators.Bounds;
import movingintervals.validators.InputReader;
import movingintervals.validators.InvalidInputException;
import movingintervals.validators.Range;
import movingintervals.validators.Validator;

/** A {@link Validator} on the tool's class path. */
public record ClassValidator(Validator validator, Bounds bounds) implements InputValidator {
  /**
   * Converts the bounds for {@link InputReader}, and leaves out those that do not fit in a long.
   */
  public static Bounds rangesOf(Map<String, Bound> bounds) {
    Map<String, Range> ranges = new HashMap<>();
    bounds.forEach(
        (name, bound) -> {
          if (bound.fitsInALong()) {
            ranges.put(name, new Range(bound.min().longValueExact(), bound.max().longValueExact()));
          }
        });
    return new Bounds(ranges);
  }

  @Override
  public Validation validate(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    byte[] bytes = input.bytes();
    try {
      if (!options.bounds().isEmpty()) {
        Blame.onCrash(
            "the validator",
            name,
            () -> InputReader.validate(validator, rangesOf(options.bounds()), bytes));
      }
      return new Validation.Valid(
          Blame.onCrash(
              "the validator", name, () -> InputReader.validate(validator, bounds, bytes)),
          List.of());
    } catch (InvalidInputException e) {
      return new Validation.Invalid(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Data respell(Data loose, String name, TestOptions options) throws IOException {
    char[] text = loose.text().toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (text[i] > 0x7F && Character.isSpaceChar(text[i])) {
        text[i] = ' '; // pasted from a web page
      }
    }
    try {
      return Data.of(
          Blame.onCrash(
              "the validator",
              name,
              () -> InputReader.normalize(validator, bounds, new String(text).getBytes(UTF_8))));
    } catch (InvalidInputException e) {
      throw Fault.invalid(name + ": " + UserFiles.defectOf(loose.text()).orElse(e.getMessage()));
    }
  }

  @Override
  public InputValidator within(Map<String, Bound> narrower) {
    return new ClassValidator(validator, rangesOf(narrower));
  }

  @Override
  public boolean reportsEveryBound() {
    return true;
  }

  @Override
  public List<JuryCode> code() {
    return List.of(new JuryCode.BuiltIn(validator));
  }
}
