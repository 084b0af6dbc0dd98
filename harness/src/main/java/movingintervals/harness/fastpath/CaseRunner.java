package movingintervals.harness.fastpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.Resident;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Workers;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.worker.Worker;
import org.jspecify.annotations.Nullable;

/** One core's way to try cases: through a resident worker if it can, else by the real judge. */
public final class CaseRunner implements AutoCloseable {
  private static final long START_MS = 20_000;

  /**
   * A first look at a case.
   *
   * @param symptom empty for a pass; equal for two cases that fail in the same way
   * @param judged the real judge's result, if it was the one that looked
   */
  public record Trial(Optional<String> symptom, Optional<TestResult> judged) {
    public boolean passed() {
      return symptom.isEmpty();
    }
  }

  private record Connection(Resident worker, DataInputStream replies, DataOutputStream requests) {}

  private Program program;
  private final Referee referee;
  private FastPath fastPath;
  private final Workspace workspace;
  private @Nullable Connection connection;
  private boolean introduced;

  public CaseRunner(Program program, Referee referee, FastPath fastPath, Workspace workspace) {
    this.program = program;
    this.referee = referee;
    this.fastPath = fastPath;
    this.workspace = workspace;
  }

  /** Runs another Java program from now on, in the same worker. */
  void switchTo(Program next) throws IOException {
    program = next;
    fastPath = new FastPath(next, fastPath);
    introduced = false;
  }

  Program program() {
    return program;
  }

  boolean isFast() {
    return fastPath.isOpen();
  }

  public Trial quickly(Case tried) throws IOException {
    if (tried.options().reachTheSolution()) {
      return measured(tried);
    }
    if (connection == null && fastPath.isOpen()) {
      connection = connect();
      introduced = false;
    }
    if (connection == null || !fastPath.isOpen()) {
      close();
      return measured(tried);
    }
    Optional<String> symptom = ask(connection, tried);
    Workers.requireNoInterrupt();
    fastPath.noteCase(connection != null);
    return new Trial(symptom, Optional.empty());
  }

  public Trial measured(Case tried) throws IOException {
    TestResult result = referee.judge(program, tried.data(), referee.limits().timeMs());
    // Crashes are told apart by their exception or signal, without its details.
    String kind = result.verdict() == Verdict.RTE ? result.message().split("[:;]", 2)[0] : "";
    return new Trial(
        result.passed() ? Optional.empty() : Optional.of(result.verdict() + kind),
        Optional.of(result));
  }

  private Optional<String> ask(Connection open, Case tried) throws IOException {
    String failure;
    byte[] output;
    try {
      open.worker().expectWithin(referee.limits().timeMs());
      if (!introduced) {
        fastPath.introduce(open.requests());
        introduced = true;
      }
      byte[] input = tried.input().getBytes(UTF_8);
      open.requests().writeInt(input.length);
      open.requests().write(input);
      open.requests().flush();
      failure = open.replies().readUTF();
      int length = open.replies().readInt();
      if (length < 0 || length > Worker.MAX_OUTPUT_BYTES) {
        throw new IOException("the candidate wrote into the worker's replies");
      }
      output = open.replies().readNBytes(length);
      boolean clean = open.replies().readBoolean();
      open.worker().expectNothing();
      if (!clean) {
        close();
      }
    } catch (IOException e) {
      close();
      return Optional.of("the worker was lost");
    }
    if (!failure.isEmpty()) {
      return Optional.of(failure);
    }
    Check check = referee.check(tried.data(), Data.of(output));
    return check.isOk() ? Optional.empty() : Optional.of(check.kind().name());
  }

  private @Nullable Connection connect() throws IOException {
    Resident worker =
        new Resident(referee.runner(), workspace, fastPath.worker(), fastPath.memoryKiB());
    try {
      worker.expectWithin(START_MS);
      DataInputStream replies = new DataInputStream(worker.replies());
      if (replies.readInt() != Worker.HELLO) {
        throw new IOException("not the worker's greeting");
      }
      return new Connection(
          worker, replies, new DataOutputStream(new BufferedOutputStream(worker.openRequests())));
    } catch (IOException e) {
      worker.close();
      Workers.requireNoInterrupt();
      fastPath.giveUp("a resident worker cannot start here");
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    Connection open = connection;
    connection = null;
    if (open != null) {
      open.worker().close();
      try {
        open.requests().close();
      } catch (IOException e) {
        // The rest of a request could not be delivered to a worker that is gone.
      }
    }
  }
}
