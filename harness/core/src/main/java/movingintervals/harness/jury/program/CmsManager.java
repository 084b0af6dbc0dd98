package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Lazy;

/**
 * A manager as in CMS. It gets the test on stdin and as input.txt, and two named pipes for each
 * copy of the solution: first the one to read, then the one to write.
 */
public record CmsManager(JuryProgram program, Lazy<Boolean> hasScores) implements PassController {
  @Override
  public JuryCode code() throws IOException {
    return new JuryCode.Cms(program.source());
  }

  @Override
  public String fingerprint() throws IOException {
    return program.fingerprint() + hasScores.get();
  }

  @Override
  public TestSession begin(TestData test) throws IOException {
    WorkingFolder folder = program.newFolder();
    folder.put("input.txt", test.input());
    return new TestSession() {
      @Override
      public Conversation.Ending talkTo(List<Conversation.Party> copies) throws IOException {
        List<Conversation.Pipes> pipes =
            IntStream.range(0, copies.size())
                .mapToObj(copy -> new Conversation.Pipes("from-" + copy, "to-" + copy))
                .toList();
        Conversation.Party own =
            program.party(
                folder,
                pipes.stream().flatMap(pair -> Stream.of(pair.input(), pair.output())).toList(),
                program.all().usualLimits());
        return Conversation.hold(
            program.all().machine().runner(),
            copies,
            new Conversation.Party(own.command(), own.limits(), pipes, test.input()),
            run -> CmsOutcome.shareOf(run).orElse(0.0) > 0);
      }

      @Override
      public CheckerResult resultOf(RunResult manager) throws IOException {
        return CmsOutcome.of(program, manager, test.name(), hasScores.get());
      }

      @Override
      public void close() {
        folder.close();
      }
    };
  }
}
