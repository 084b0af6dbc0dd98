package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;
import org.apache.commons.lang3.StringUtils;

/** A validator that reads stdin, and exits with 0 or 42 if that is valid. */
public final class ProgramValidator implements InputValidator {
  private static final Pattern USES_TESTLIB = Pattern.compile("registerValidation\\s*\\(\\s*\\w");
  private static final String LOG = "overview.log";
  private static final int LOG_BYTES = 1 << 20;
  private static final int LONGEST_REASON = 400;
  private static final int ICPC_VALID = 42;
  private static final int SIGABRT = 6;

  private final JuryProgram program;
  private final Map<String, Bound> bounds;
  private final Lazy<List<String>> arguments;

  public ProgramValidator(JuryProgram program, Map<String, Bound> bounds) {
    this.program = program;
    this.bounds = bounds;
    arguments =
        new Lazy<>(
            () -> {
              if (reportsEveryBound()) {
                return List.of(JavaRoles.REPORT_EXTREMES);
              }
              return program.source().mentions(USES_TESTLIB)
                  ? List.of("--testOverviewLogFileName", LOG)
                  : List.of();
            });
  }

  @Override
  public Validation validate(Data input, String name) throws IOException {
    try (WorkingFolder folder = program.newFolder()) {
      Execution run = program.run(folder, arguments.get(), input, name);
      try {
        if (run.status() == 0 || run.status() == ICPC_VALID) {
          return OverviewLog.read(folder.take(LOG).orElse(run.output()).start(LOG_BYTES), bounds);
        }
        return refusal(program, run, name);
      } finally {
        run.output().release();
      }
    }
  }

  /** A failed assertion refuses the input, but any other signal is the validator's own fault. */
  static Validation.Invalid refusal(JuryProgram program, Execution run, String name)
      throws IOException {
    if (run.signal().orElse(SIGABRT) != SIGABRT) {
      throw program.crash(name, run);
    }
    String said = run.stderr().isBlank() ? run.output().start(LONGEST_REASON) : run.endOfStderr();
    String reason =
        program
            .crashIn(run)
            .map(crash -> crash.cause() + crash.place())
            .orElse(said.isBlank() ? run.ending() : StringUtils.normalizeSpace(said));
    return new Validation.Invalid(
        program.fileName()
            + " says: "
            + StringUtils.abbreviateMiddle(reason, "...", LONGEST_REASON));
  }

  @Override
  public String respell(String loose, String name) throws IOException {
    return respell(this, loose, name);
  }

  /**
   * A program cannot say what it would take, so this tries the text and then its plainest spacing.
   */
  static String respell(InputValidator validator, String loose, String name) throws IOException {
    if (!(validator.validate(Data.of(loose), name) instanceof Validation.Invalid refusal)) {
      return loose;
    }
    String plain =
        loose
            .replaceAll("\\h+", " ")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n", "", "\n"));
    Validation second = plain.equals(loose) ? refusal : validator.validate(Data.of(plain), name);
    if (second instanceof Validation.Invalid invalid) {
      throw Fault.invalid(name + ": " + invalid.reason());
    }
    return plain;
  }

  @Override
  public boolean reportsEveryBound() throws IOException {
    return JavaRoles.reportsExtremes(program.source());
  }

  @Override
  public Optional<InputValidator> without(String bound, Bound.End end) throws IOException {
    Map<String, Bound> narrower = new TreeMap<>(bounds);
    narrower.computeIfPresent(bound, (name, both) -> both.without(end));
    JuryProgram variant = program.variant(JuryPrograms.withBounds(narrower));
    return variant.source().digest().equals(program.source().digest())
        ? Optional.empty()
        : Optional.of(new ProgramValidator(variant, narrower));
  }

  @Override
  public JuryCode code() throws IOException {
    return new JuryCode.Testlib(program.source());
  }
}
