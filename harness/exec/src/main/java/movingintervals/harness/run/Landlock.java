package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Isolation by Landlock and a seccomp filter, which need no privilege and no other program.
 *
 * @param abi the version of Landlock to use
 */
record Landlock(FileView view, int abi) implements Isolation {
  /**
   * Programs expect to be able to read these. All of /proc is allowed, because a rule cannot name
   * /proc/self before the process exists. Landlock still hides the memory, environment and
   * descriptors of every process outside the sandbox.
   */
  private static final List<Path> GENERAL =
      Stream.of("/dev/random", "/dev/urandom", "/proc").map(Path::of).toList();

  private static final List<Path> SINKS =
      Stream.of("/dev/null", "/dev/zero", "/dev/full").map(Path::of).toList();

  /**
   * The kernel counts all processes and threads of the user, so the limit must leave room for the
   * user's other work.
   */
  private static final int SPARE_TASKS = 2000;

  @Override
  public String name() {
    return "Landlock";
  }

  @Override
  public String description() {
    return "Landlock (version " + abi + "), with a system-call filter";
  }

  @Override
  public List<String> gaps() {
    return List.of(
        "learning the name and size of a file whose path it guesses",
        "filling the disk until its time is over",
        "passing the cap on processes for a moment",
        "reading the command lines of other processes");
  }

  @Override
  public Launch prepare(Command command, RunLimits limits, Path runFolder) throws IOException {
    Launch plain =
        Isolation.inPlace(
            command,
            limits,
            runFolder,
            Isolation.capOnTasks(Proc.tasksOnTheMachine() + SPARE_TASKS));
    List<Path> readable = new ArrayList<>(view.shownPaths(command.toolchain()));
    readable.addAll(GENERAL);
    Collections.addAll(readable, command.folder(), runFolder);

    List<Path> writable = new ArrayList<>(SINKS);
    List<Path> own = command.readOnly() ? readable : writable;
    own.add(Isolation.scratchIn(runFolder));
    if (command.building()) {
      writable.add(command.folder());
    }
    command.workingFolder().ifPresent(own::add);
    return plain.under(new LandlockRules(abi, readable, writable));
  }
}
