package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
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
  private final Lazy<Boolean> usesTestlib;
  private final Map<Map<String, Bound>, ProgramValidator> variants = new ConcurrentHashMap<>();

  public ProgramValidator(JuryProgram program, Map<String, Bound> bounds) {
    this.program = program;
    this.bounds = bounds;
    usesTestlib = new Lazy<>(() -> program.source().mentions(USES_TESTLIB));
  }

  @Override
  public Validation validate(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    if (!options.bounds().isEmpty()
        && within(options.bounds()).check(input, name, options, mode)
            instanceof Validation.Invalid invalid) {
      return new Validation.Invalid("under the bounds of its group, " + invalid.reason());
    }
    return check(input, name, options, mode);
  }

  private Validation check(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(reportsEveryBound() ? List.of(JavaRoles.REPORT_EXTREMES) : List.of());
    if (usesTestlib.get()) {
      arguments.addAll(List.of("--testOverviewLogFileName", LOG, "--testset", "tests"));
    }
    options.group().ifPresent(group -> arguments.addAll(List.of("--group", group)));
    try (WorkingFolder folder = program.newFolder()) {
      RunResult run = program.run(folder, arguments, input, name, mode);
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

  /**
   * A failed assertion means that the input is invalid. Any other signal is a fault of the
   * validator.
   */
  static Validation.Invalid refusal(JuryProgram program, RunResult run, String name)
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
  public boolean reportsEveryBound() throws IOException {
    return JavaRoles.reportsExtremes(program.source());
  }

  @Override
  public Optional<InputValidator> with(String bound, Bound narrower) throws IOException {
    Map<String, Bound> all = new TreeMap<>(bounds);
    all.put(bound, narrower);
    ProgramValidator variant = within(all);
    return variant.program.source().digest().equals(program.source().digest())
        ? Optional.empty()
        : Optional.of(variant);
  }

  @Override
  public ProgramValidator within(Map<String, Bound> narrower) {
    return narrower.equals(bounds)
        ? this
        : variants.computeIfAbsent(
            narrower,
            unused ->
                new ProgramValidator(program.variant(JuryPrograms.withBounds(narrower)), narrower));
  }

  @Override
  public List<JuryCode> code() throws IOException {
    return List.of(new JuryCode.Testlib(program.source()));
  }
}
