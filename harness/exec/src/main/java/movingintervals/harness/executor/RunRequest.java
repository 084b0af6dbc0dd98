package movingintervals.harness.executor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.language.Build;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;

/**
 * One run of a compiled program.
 *
 * @param folder its working folder, if it reads or writes files
 */
public record RunRequest(
    Build.Program program,
    Role role,
    RunMode mode,
    RunLimits limits,
    Optional<WorkingFolder> folder,
    List<String> arguments,
    Data stdin) {
  /** The jury's programs see answers, so they never share a worker with a solution. */
  public enum Role {
    JURY,
    SOLUTION,
    READ_ONLY_SOLUTION
  }

  /** The memory limit minus the memory that the runtime needs in addition to its heap. */
  long heapMiB() {
    return (limits.memoryKiB() >> 10) - program.language().memoryAllowanceMiB();
  }

  /** The command and the limits for running the program in its own process. */
  public Conversation.Party party() throws IOException {
    Command plain = program.command(heapMiB());
    Command command = folder.isPresent() ? plain.in(folder.get(), arguments) : plain;
    return new Conversation.Party(
        role == Role.READ_ONLY_SOLUTION ? command.withoutWriting() : command, limits);
  }
}
