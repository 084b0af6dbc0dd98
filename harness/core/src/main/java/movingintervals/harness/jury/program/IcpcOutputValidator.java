package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import movingintervals.harness.jury.NoChecker;
import movingintervals.harness.jury.TokenChecker;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Fingerprint;
import org.apache.commons.lang3.StringUtils;

/**
 * An output validator of the ICPC format. It acts as a checker, as an interactor, or as the checker
 * of each pass.
 *
 * @param programs all of them must accept; an interactive or multi-pass problem has only one
 * @param outputMiB the total that one run may write, if the package limits it
 */
public record IcpcOutputValidator(
    List<JuryProgram> programs,
    boolean isInteractive,
    int mostPasses,
    Scores scores,
    OptionalLong outputMiB)
    implements OutputChecker, PassController {
  static final int ACCEPT = 42;

  private static final int REJECT = 43;
  private static final String FEEDBACK = "feedback";
  private static final String NEXT_INPUT = FEEDBACK + "/nextpass.in";
  private static final int LONGEST_COMMENT = 64 << 10;

  /** Whether it writes a score for an output that it accepts. */
  public enum Scores {
    NEVER,
    MAY,
    MUST
  }

  @Override
  public CheckerResult check(TestData test, Data output, RunMode mode) throws IOException {
    if (isInteractive) {
      return new NoChecker("the problem").check(test, output);
    }
    CheckerResult check = new CheckerResult(CheckerResult.Kind.OK, "");
    for (int i = 0; i < programs.size() && check.isOk(); i++) {
      try (TestSession session = new Passes(programs.get(i), test, mode)) {
        check = session.check(output);
      }
    }
    return check;
  }

  @Override
  public boolean mayAwardPoints() {
    return scores != Scores.NEVER;
  }

  @Override
  public TestSession begin(TestData test) throws IOException {
    return new Passes(programs.get(0), test, RunMode.MEASURED);
  }

  @Override
  public String fingerprint() throws IOException {
    return Fingerprint.of(
        isInteractive, mostPasses, scores, outputMiB, JuryProgram.fingerprintOf(programs));
  }

  @Override
  public JuryCode code() throws IOException {
    if (programs.size() > 1) {
      throw Fault.usage("a problem with several output validators cannot be exported");
    }
    return new JuryCode.Icpc(programs.get(0).source(), programs.get(0).fileName());
  }

  private final class Passes implements TestSession {
    private final JuryProgram program;
    private final TestData test;
    private final RunMode mode;
    private final List<WorkingFolder> folders = new ArrayList<>();
    private final List<String> arguments =
        new ArrayList<>(List.of("test.in", "test.ans", FEEDBACK + "/"));

    Passes(JuryProgram program, TestData test, RunMode mode) throws IOException {
      this.mode = mode;
      this.program = program;
      this.test = test;
      arguments.addAll(test.options().checkerArguments());
      open(test.input());
    }

    /**
     * Each pass gets a new folder, because a program may have left a harmful file or link in the
     * previous one.
     */
    private WorkingFolder open(Data input) throws IOException {
      WorkingFolder folder = program.newFolder();
      folders.add(folder);
      // A submission must not replace a file that the validator trusts.
      test.submitted()
          .forEach(
              (name, content) -> {
                String top = StringUtils.substringBefore(name, "/");
                if (!folder.contents().containsKey(top)
                    && !top.equals(FEEDBACK)
                    && !arguments.subList(0, 2).contains(top)
                    && !folder.contents().containsKey(name)
                    && !folder.contents().containsKey(name + "/")) {
                  folder.put(name, content);
                }
              });
      folder.put(arguments.get(0), input);
      folder.put(arguments.get(1), test.answer());
      folder.addFolder(FEEDBACK);
      return folder;
    }

    private WorkingFolder folder() {
      return folders.get(folders.size() - 1);
    }

    @Override
    public Conversation.Ending talkTo(List<Conversation.Party> copies) throws IOException {
      Conversation.Party own = program.party(folder(), arguments, program.all().usualLimits());
      return Conversation.hold(
          program.all().machine().runner(), copies, own, run -> run.status() == ACCEPT);
    }

    @Override
    public CheckerResult check(Data output) throws IOException {
      RunResult run = program.run(folder(), arguments, output, test.name(), mode);
      try {
        return resultOf(run);
      } finally {
        run.output().release();
      }
    }

    @Override
    public CheckerResult resultOf(RunResult run) throws IOException {
      program.requireEnded(run, test.name());
      if (outputMiB.isPresent()
          && run.output().size() + run.stderrBytes() + folder().bytesWritten()
              > outputMiB.getAsLong() << 20) {
        throw program.fault(
            "writes more than the "
                + outputMiB.getAsLong()
                + " MiB of validation_output on "
                + test.name(),
            run);
      }
      Optional<String> written = read("judgemessage.txt");
      String message =
          written
              .or(() -> Optional.of(run.endOfStderr()))
              .filter(text -> !text.isBlank())
              .orElse("the output validator gives no reason");
      if (run.status() != ACCEPT && run.status() != REJECT) {
        throw run.signal().isPresent() || JuryProgram.diedIn(run)
            ? program.crash(test.name(), run)
            : program.fault(
                "ended on "
                    + test.name()
                    + " with "
                    + run.ending()
                    + ", where 42 accepts and 43 rejects: "
                    + read("judgemessage.txt").orElse(""),
                run);
      }
      boolean goesOn = folder().take(NEXT_INPUT).isPresent();
      if (goesOn && (run.status() == REJECT || folders.size() == mostPasses)) {
        throw program.fault(
            "asks for one more pass on "
                + test.name()
                + (run.status() == REJECT ? " as it rejects" : " than the limit of " + mostPasses),
            run);
      }
      return run.status() == REJECT
          ? new CheckerResult(
              CheckerResult.Kind.WA,
              message,
              scores == Scores.MAY ? points(run) : Optional.empty(),
              written.isPresent())
          : new CheckerResult(
              CheckerResult.Kind.OK,
              message,
              goesOn ? Optional.empty() : points(run),
              written.isPresent());
    }

    private Optional<CheckerResult.Points> points(RunResult run) throws IOException {
      Optional<Data> share = folder().take(FEEDBACK + "/score_multiplier.txt");
      Optional<Data> score = folder().take(FEEDBACK + "/score.txt");
      Optional<Data> written = score.or(() -> share);
      if (written.isPresent() ? scores == Scores.NEVER : scores == Scores.MUST) {
        throw program.fault(
            "writes "
                + (written.isPresent()
                    ? "a score on " + test.name() + ", but the problem does not use its scores"
                    : "no score.txt on " + test.name()),
            run);
      }
      if (written.isEmpty()) {
        return Optional.empty();
      }
      String text = written.get().start(LONGEST_COMMENT).strip();
      double value =
          TokenChecker.DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
      if (Double.isFinite(value)
          && (share.isEmpty() || (score.isEmpty() && value >= 0 && value <= 1))) {
        return Optional.of(new CheckerResult.Points(value, share.isPresent()));
      }
      if (scores == Scores.MAY && test.name().startsWith("sample/")) {
        return Optional.empty(); // a sample has no score
      }
      throw program.fault(
          score.isPresent() && share.isPresent()
              ? "writes both score.txt and score_multiplier.txt on " + test.name()
              : "writes the score '"
                  + StringUtils.abbreviate(text, 40)
                  + "' on "
                  + test.name()
                  + "; it takes one number, and a multiplier lies in [0, 1]",
          run);
    }

    @Override
    public Optional<Data> nextPass() throws IOException {
      WorkingFolder last = folder();
      Optional<Data> input = last.take(NEXT_INPUT);
      if (input.isPresent()) {
        open(input.get()).inherit(last, FEEDBACK, NEXT_INPUT);
      }
      return input;
    }

    private Optional<String> read(String name) throws IOException {
      Optional<Data> file = folder().take(FEEDBACK + "/" + name);
      return file.isEmpty()
          ? Optional.empty()
          : Optional.of(file.get().start(LONGEST_COMMENT).strip()).filter(text -> !text.isEmpty());
    }

    @Override
    public void close() {
      folders.forEach(WorkingFolder::close);
    }
  }
}
