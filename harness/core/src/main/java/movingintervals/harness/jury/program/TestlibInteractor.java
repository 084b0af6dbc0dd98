package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Lazy;

/**
 * An interactor that takes the files INPUT OUTPUT ANSWER, and exits with testlib's codes.
 *
 * @param checker checks afterwards what the interactor wrote to OUTPUT
 */
public record TestlibInteractor(
    JuryProgram program, Lazy<TestlibProtocol> protocol, Optional<OutputChecker> checker)
    implements PassController {
  private static final String OUTPUT = "test.out";

  @Override
  public String fingerprint() throws IOException {
    return program.fingerprint()
        + protocol.get()
        + (checker.isPresent() ? checker.get().fingerprint() : "");
  }

  @Override
  public JuryCode code() throws IOException {
    return new JuryCode.Testlib(program.source());
  }

  @Override
  public TestSession begin(TestData test) throws IOException {
    return new Talk(test);
  }

  /**
   * Runs the interactor with the reference solution, and returns what the interactor writes to
   * OUTPUT.
   */
  Data answerBy(JuryProgram reference, WorkingFolder folder, TestData test) throws IOException {
    try (Talk talk = new Talk(test)) {
      Conversation.Ending ending =
          talk.talkTo(reference.party(folder, List.of(), reference.all().usualLimits()));
      String dialogue =
          "\nthe end of the dialogue:\n" + ending.dialogue().end().indent(2).stripTrailing();
      if (ending.interactor().isPresent()) {
        CheckerResult result = talk.resultOf(ending.interactor().get());
        if (!result.isOk()) {
          throw reference.fault(
              "gets "
                  + result.kind()
                  + " from the interactor on "
                  + test.name()
                  + ": "
                  + result.comment()
                  + dialogue,
              ending.solution());
        }
      }
      if (reference.requireEnded(ending.solution(), test.name()).status() != 0) {
        throw reference.crash(test.name(), ending.solution());
      }
      return program.keep(talk.written());
    }
  }

  private final class Talk implements TestSession {
    private final TestData test;
    private final WorkingFolder folder = program.newFolder();

    Talk(TestData test) throws IOException {
      this.test = test;
    }

    @Override
    public Conversation.Ending talkTo(Conversation.Party solution) throws IOException {
      List<String> files =
          List.of(
              folder.put("test.in", test.input()), OUTPUT, folder.put("test.ans", test.answer()));
      Conversation.Party own = program.party(folder, files, program.all().usualLimits());
      return Conversation.hold(
          program.all().machine().runner(),
          solution,
          own,
          status -> status == 0 || status == TestlibProtocol.POINTS);
    }

    @Override
    public CheckerResult resultOf(RunResult interactor) throws IOException {
      return protocol.get().of(program, interactor, test.name());
    }

    @Override
    public CheckerResult conclude(CheckerResult accepted) throws IOException {
      CheckerResult last = checker.isPresent() ? checker.get().check(test, written()) : accepted;
      return last.isOk() && last.points().isEmpty() ? accepted : last;
    }

    @Override
    public CheckerResult check(Data output) {
      throw new IllegalStateException("an interactive problem has no output to check");
    }

    Data written() throws IOException {
      return folder.take(OUTPUT).orElse(Data.EMPTY);
    }

    @Override
    public void close() {
      folder.close();
    }
  }
}
