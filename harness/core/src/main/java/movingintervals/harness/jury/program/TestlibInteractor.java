package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.ArrayList;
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
 * @param checker checks afterwards what the interactor wrote to OUTPUT in the last pass
 * @param passes how often it runs with a new process of the solution. Its OUTPUT is the INPUT of
 *     the next pass
 */
public record TestlibInteractor(
    JuryProgram program,
    Lazy<TestlibProtocol> protocol,
    Optional<OutputChecker> checker,
    int passes)
    implements PassController {
  private static final String OUTPUT = "test.out";

  @Override
  public String fingerprint() throws IOException {
    return program.fingerprint()
        + protocol.get()
        + passes
        + (checker.isPresent() ? checker.get().fingerprint() : "");
  }

  @Override
  public JuryCode code() throws IOException {
    return protocol.get().codeOf(program);
  }

  @Override
  public TestSession begin(TestData test) throws IOException {
    return new Talk(test);
  }

  private final class Talk implements TestSession {
    private TestData test;
    private final List<WorkingFolder> folders = new ArrayList<>();

    Talk(TestData test) throws IOException {
      this.test = test;
      folders.add(program.newFolder());
    }

    private WorkingFolder folder() {
      return folders.get(folders.size() - 1);
    }

    @Override
    public Conversation.Ending talkTo(List<Conversation.Party> copies) throws IOException {
      WorkingFolder folder = folder();
      List<String> files =
          List.of(
              folder.put("test.in", test.input()), OUTPUT, folder.put("test.ans", test.answer()));
      Conversation.Party own = program.party(folder, files, program.all().usualLimits());
      return Conversation.hold(
          program.all().machine().runner(),
          copies,
          own,
          run -> run.status() == 0 || run.status() == TestlibProtocol.POINTS);
    }

    @Override
    public CheckerResult resultOf(RunResult interactor) throws IOException {
      return protocol.get().of(program, interactor, test.name());
    }

    @Override
    public CheckerResult conclude(CheckerResult accepted) throws IOException {
      CheckerResult last =
          checker.isPresent() && folders.size() == passes
              ? checker.get().check(test, written())
              : accepted;
      return last.isOk() && last.points().isEmpty() ? accepted : last;
    }

    @Override
    public Optional<Data> nextPass() throws IOException {
      if (folders.size() == passes) {
        return Optional.empty();
      }
      test = new TestData(test.name(), written(), test.answer(), test.options());
      folders.add(program.newFolder());
      return Optional.of(test.input());
    }

    @Override
    public Data written() throws IOException {
      return folder().take(OUTPUT).orElse(Data.EMPTY);
    }

    @Override
    public void close() {
      folders.forEach(WorkingFolder::close);
    }
  }
}
