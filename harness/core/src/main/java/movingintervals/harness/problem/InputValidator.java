package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;

/** Decides which inputs are valid for a problem. Thread-safe. */
public interface InputValidator {
  /** The name identifies the input in error messages. */
  Validation validate(Data input, String name, TestOptions options, RunMode mode)
      throws IOException;

  default Validation validate(Data input, String name, TestOptions options) throws IOException {
    return validate(input, name, options, RunMode.MEASURED);
  }

  /** Corrects the whitespace of an input so that it is valid. Throws if that is not enough. */
  default Data respell(Data loose, String name, TestOptions options) throws IOException {
    if (validate(loose, name, options) instanceof Validation.Valid) {
      return loose;
    }
    String plainest =
        loose
            .text()
            .replaceAll("\\h+", " ")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    Optional<String> defect = UserFiles.defectOf(plainest);
    if (defect.isEmpty()
        && validate(Data.of(plainest), name, options) instanceof Validation.Invalid invalid) {
      defect = Optional.of(invalid.reason());
    }
    if (defect.isPresent()) {
      throw Fault.invalid(name + ": " + defect.get());
    }
    return Data.of(plainest);
  }

  /**
   * Whether it reports the extremes of every bound that it reads. If so, a bound that it does not
   * report is not checked.
   */
  default boolean reportsEveryBound() throws IOException {
    return false;
  }

  /** Returns this validator with one bound narrowed. Empty if that does not change its code. */
  default Optional<InputValidator> with(String bound, Bound narrower) throws IOException {
    return Optional.empty();
  }

  /** The same validator under narrower bounds, if it takes its bounds from the problem. */
  default InputValidator within(Map<String, Bound> bounds) {
    return this;
  }

  /**
   * A program of the package that this machine cannot run.
   *
   * @param files the program's files, with paths relative to the folder that holds the program
   */
  record Missing(Path path, String reason, Map<String, Path> files) {
    public String describe() {
      return path + " did not run: " + reason;
    }
  }

  default List<Missing> missing() throws IOException {
    return List.of();
  }

  /** Whether the package has a validator, and all of its validators run here. */
  default boolean isComplete() throws IOException {
    return !code().isEmpty() && missing().isEmpty();
  }

  /** The validator's programs that this machine can run. If there are none, every input passes. */
  List<JuryCode> code() throws IOException;
}
