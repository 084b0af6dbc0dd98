package movingintervals.harness.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import movingintervals.harness.input.tree.Validator;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.CaseMaker;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * Turns inputs into cases. It runs the jury's programs in worker processes where it can, and
 * records the errors of those programs as doubts. Thread-safe.
 */
public final class CaseSupply {
  private static final long LEAST_TIMEOUT_MS = 500;
  private static final int DOUBTS_LOOKED_INTO = 4;

  private final JudgingMachine machine;
  private final Problem problem;
  private final TestSeed seed;
  private final Optional<InputSource> generator;
  private final Optional<String> group;

  /**
   * The problem, for inputs that may be invalid: a crash of its validator counts as a rejection.
   */
  private final Problem lenient;

  private final List<Fault> doubts = new CopyOnWriteArrayList<>();

  /**
   * Sets up the supply.
   *
   * @param generator if present, replaces all the problem's tests and generators
   * @param group if present, the only subtask for which cases are made
   */
  public CaseSupply(
      JudgingMachine machine,
      Problem problem,
      TestSeed seed,
      Optional<InputSource> generator,
      Optional<String> group) {
    this.machine = machine;
    this.problem = problem;
    this.seed = seed;
    this.generator = generator;
    this.group = group;
    InputValidator strict = problem.jury().validator();
    lenient =
        problem.withJury(
            problem
                .jury()
                .withValidator(
                    new InputValidator() {
                      @Override
                      public Validation validate(
                          Data input, String name, TestOptions options, RunMode mode)
                          throws IOException {
                        try {
                          return strict.validate(input, name, options, mode);
                        } catch (Fault crash) {
                          return new Validation.Invalid(crash.getMessage());
                        }
                      }

                      @Override
                      public List<JuryCode> code() throws IOException {
                        return strict.code();
                      }
                    }));
  }

  public JudgingMachine machine() {
    return machine;
  }

  public Problem problem() {
    return problem;
  }

  public TestSeed seed() {
    return seed;
  }

  Optional<InputSource> generator() {
    return generator;
  }

  /** The options of the subtask that was asked for. */
  Optional<TestOptions> groupOptions() throws IOException {
    if (group.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        problem.readPlan().stream()
            .filter(this::isWanted)
            .filter(test -> !test.isSample())
            .findFirst()
            .orElseThrow(() -> Fault.usage(problem.name() + " has no group '" + group.get() + "'"))
            .source()
            .options()
            .orElse(problem.jury().usualOptions()));
  }

  /** Whether the test belongs to the requested subtask. It is true if no subtask was requested. */
  public boolean isWanted(PlannedTest test) {
    return group.isEmpty()
        || test.source().options().flatMap(TestOptions::group).equals(group)
        || ("/" + test.name()).contains("/" + group.get() + "/");
  }

  /**
   * Whether there is a complete validator. Without it, only the jury's own inputs can be trusted.
   */
  boolean hasValidator() throws IOException {
    return problem.jury().validator().isComplete();
  }

  /**
   * Returns an error of the jury's programs on an input that the search made. If there are several,
   * it returns the one with the shortest message.
   */
  public Optional<Fault> doubt() {
    return doubts.stream().min(Comparator.comparingInt(doubt -> doubt.getMessage().length()));
  }

  public void recordJuryError(Fault doubt) {
    doubts.add(doubt);
  }

  /** Returns a source whose only case is the user's input file. */
  public CaseSource ofUser(Path file, String name, byte[] saved) throws IOException {
    Case given =
        Case.of(
            new CaseMaker(problem).ofFile(file, name, saved, groupOptions()),
            problem.testAt(file).filter(CaseSupply::isStored).isPresent());
    return new CaseSource("input", 1, CaseSource.LARGE, number -> Optional.of(given));
  }

  /** Makes a case from an input that must be valid. Any defect is reported as a jury fault. */
  Case require(FailableFunction<RunMode, DrawnInput, IOException> input) throws IOException {
    return RunMode.fastFirst(
        mode -> {
          DrawnInput draw = input.apply(mode);
          return Case.of(new CaseMaker(problem, mode).require(draw), isStored(draw))
              .madeBy(draw.generatorCall());
        });
  }

  /** Makes a case from an input that the problem itself offers, but that may be invalid. */
  Optional<Case> ifValid(DrawnInput draw) throws IOException {
    return RunMode.fastFirst(mode -> caseOf(new CaseMaker(problem, mode).ifValid(draw), draw));
  }

  /**
   * Makes a case from an input that the search made. The result is empty if the input is invalid,
   * or if the jury's solution is too slow for it or fails.
   */
  public Optional<Case> tryInput(DrawnInput draw) throws IOException {
    Clock.Stopwatch watch = machine.clock().start();
    try {
      return caseOf(new CaseMaker(lenient, fastWithTimeOut()).ifValid(draw), draw);
    } catch (Fault unexplained) {
      if (watch.millis() >= fastWithTimeOut().patienceMs() || doubts.size() >= DOUBTS_LOOKED_INTO) {
        return Optional.empty();
      }
      return measured(draw);
    }
  }

  /** Validates and answers the case again in measured runs. It is empty if the jury rejects it. */
  Optional<Case> confirmed(Case fromFastRun) throws IOException {
    return fromFastRun.isStored()
        ? Optional.of(fromFastRun)
        : measured(
            new DrawnInput(fromFastRun.input(), fromFastRun.origin()).with(fromFastRun.options()));
  }

  public boolean isValid(String input, TestOptions options) throws IOException {
    return isValid(Data.of(input), options);
  }

  public boolean isValid(Data input, TestOptions options) throws IOException {
    return lenient.jury().validator().validate(input, "an edited input", options, fastWithTimeOut())
        instanceof Validation.Valid;
  }

  /**
   * Returns a mode for fast runs that time out at about the time limit, within 0.5 to 2 seconds.
   */
  RunMode.Fast fastWithTimeOut() {
    return new RunMode.Fast(
        Math.max(
            LEAST_TIMEOUT_MS,
            Math.min(problem.limits().scaled(machine.timeScale()).timeMs(), 4 * LEAST_TIMEOUT_MS)));
  }

  /** Validates and answers an input in measured runs. */
  public Optional<Case> measured(DrawnInput draw) throws IOException {
    try {
      return caseOf(new CaseMaker(lenient).ifValid(draw), draw);
    } catch (Fault doubt) {
      boolean shown = doubt.getMessage().contains(", on " + draw.origin() + ":\n");
      recordJuryError(
          shown
              ? doubt
              : Fault.jury(
                  doubt.getMessage()
                      + "\nThe validator accepts that input:\n"
                      + Failure.excerpt(draw.input())));
      return Optional.empty();
    }
  }

  private static Optional<Case> caseOf(Optional<TestData> test, DrawnInput draw)
      throws IOException {
    return test.isEmpty()
        ? Optional.empty()
        : Optional.of(Case.of(test.get(), isStored(draw)).madeBy(draw.generatorCall()));
  }

  private static boolean isStored(DrawnInput draw) {
    return draw.givenAnswer()
        .filter(givenAnswer -> givenAnswer.use() == DrawnInput.Use.FINAL)
        .isPresent();
  }

  /** The validator for inference. It refuses every input once the time is up. */
  Validator validatorWithin(TimeBudget budget, TestOptions options) {
    return new Validator() {
      @Override
      public boolean accepts(String input) throws IOException {
        return !isSpent() && isValid(input, options);
      }

      @Override
      public boolean isSpent() {
        return budget.isSpent();
      }
    };
  }

  /**
   * Whether new inputs can be trusted: all validators run, or the package has none but there is a
   * description.
   */
  public boolean canMakeInputs() throws IOException {
    return hasValidator()
        || (problem.jury().described().isPresent()
            && problem.jury().validator().missing().isEmpty());
  }
}
