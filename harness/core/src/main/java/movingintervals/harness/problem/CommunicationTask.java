package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.support.Fingerprint;

/**
 * A manager talks to one or more copies of the solution, which run at the same time. The time limit
 * is for all copies together, and the memory limit for each.
 */
public record CommunicationTask(PassController program, Copies copies) implements TaskKind {
  @Override
  public void judge(Solution solution, TestData test) throws IOException {
    try (PassController.TestSession session = program.begin(test)) {
      solution.talk(session, copies);
    }
  }

  @Override
  public String title() {
    return "a manager";
  }

  @Override
  public String fingerprint() throws IOException {
    return Fingerprint.of(title(), program.fingerprint(), copies);
  }

  @Override
  public boolean hasADialogue() {
    return true;
  }

  @Override
  public String describeStreams() {
    return "Interactive";
  }

  @Override
  public Optional<CommunicationTask> manager() {
    return Optional.of(this);
  }
}
