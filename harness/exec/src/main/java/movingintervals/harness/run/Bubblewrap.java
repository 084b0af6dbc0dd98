package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import movingintervals.harness.support.FileTrees;

/**
 * Isolation in fresh namespaces.
 *
 * @param setpriv present if the user is root. The kernel does not limit root's processes, and root
 *     owns the system's files, so root's programs run under an unused user id.
 * @param sizedScratch whether this bubblewrap can limit the size of a tmpfs; if not, the scratch
 *     folder is read-only
 * @param kernelCapsTasks whether the kernel counts the sandbox's processes separately from the
 *     user's
 */
record Bubblewrap(
    Path executable,
    FileView view,
    Optional<Path> setpriv,
    Optional<Path> filter,
    boolean sizedScratch,
    boolean kernelCapsTasks)
    implements Isolation {

  private static final String PROGRAM_FOLDER = "/program";
  private static final String WORKING_FOLDER = "/exchange";
  private static final String SCRATCH = "/tmp";

  /** Bubblewrap itself, and its process 1. */
  private static final int WRAPPERS = 2;

  /** A range that Linux distributions leave unassigned. */
  private static final int FIRST_SPARE_USER = 1_900_000_000;

  private static final int SPARE_USERS = 100_000_000;

  @Override
  public String name() {
    return "bubblewrap";
  }

  @Override
  public String description() {
    return "bubblewrap, "
        + (setpriv.isPresent() ? "under a spare user id" : "in a user namespace")
        + (filter.isPresent() ? ", with a system-call filter" : "")
        + (sizedScratch ? "" : "; scratch is read-only, as this bubblewrap cannot bound it");
  }

  @Override
  public List<String> gaps() {
    List<String> gaps =
        new ArrayList<>(List.of("filling the disk from a working folder until its time is over"));
    if (!kernelCapsTasks) {
      gaps.add("passing the cap on processes for a moment");
    }
    return gaps;
  }

  @Override
  public Launch prepare(Command command, RunLimits limits, Path runFolder) throws IOException {
    List<String> words = new ArrayList<>();
    if (command.talking()) {
      // Bubblewrap's own processes keep descriptor 1 open, but close the higher ones.
      Collections.addAll(words, "/bin/sh", "-c", "exec \"$@\" 5>&1 >/dev/null", "sh");
    }
    Collections.addAll(words, executable.toString(), "--die-with-parent");
    Collections.addAll(words, "--unshare-pid", "--unshare-net", "--unshare-ipc", "--unshare-uts");
    Collections.addAll(words, "--unshare-cgroup-try", "--hostname", "judge", "--cap-drop", "ALL");
    if (setpriv.isPresent()) {
      Collections.addAll(words, "--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID");
    } else {
      words.add("--unshare-user");
    }
    filter.ifPresent(file -> Collections.addAll(words, "--seccomp", "3"));
    mount(words, command);
    if (setpriv.isPresent()) {
      int user = FIRST_SPARE_USER + ThreadLocalRandom.current().nextInt(SPARE_USERS);
      Collections.addAll(words, setpriv.get().toString(), "--reuid=" + user, "--regid=" + user);
      Collections.addAll(words, "--clear-groups", "--inh-caps=-all");
    }
    String cap = Isolation.capOnTasks(RunLimits.TASKS);
    words.addAll(
        Isolation.limited(
            command,
            PROGRAM_FOLDER,
            limits,
            (kernelCapsTasks ? cap : "") + (command.talking() ? "\nexec >&5 5>&-" : "")));
    return new Launch(
        words,
        Path.of("/"),
        Isolation.environment(
            command, sizedScratch || !command.building() ? SCRATCH : PROGRAM_FOLDER),
        WRAPPERS,
        filter.orElse(Path.of("/dev/null")));
  }

  private void mount(List<String> words, Command command) throws IOException {
    Collections.addAll(words, "--proc", "/proc", "--dev", "/dev");
    // Processes need /dev/shm to share memory, even if they may write no files.
    List<String> writable = command.readOnly() ? List.of("/dev/shm") : List.of(SCRATCH, "/dev/shm");
    for (String scratch : sizedScratch ? writable : List.<String>of()) {
      String size = Long.toString(Isolation.scratchBytes(command));
      Collections.addAll(words, "--perms", "1777", "--size", size, "--tmpfs", scratch);
    }
    Collections.addAll(words, "--dir", SCRATCH);
    words.addAll(view.options(command.toolchain()));
    if (command.building()) {
      FileTrees.permit(command.folder(), "rwxrwxrwx"); // safe, as its parent folder is private
    }
    String folder = command.folder().toString();
    Collections.addAll(words, command.building() ? "--bind" : "--ro-bind", folder, PROGRAM_FOLDER);
    command
        .workingFolder()
        .ifPresent(
            working ->
                Collections.addAll(
                    words,
                    command.readOnly() ? "--ro-bind" : "--bind",
                    working.toString(),
                    WORKING_FOLDER));
    Collections.addAll(words, "--remount-ro", "/dev", "--remount-ro", "/");
    String start = command.workingFolder().isPresent() ? WORKING_FOLDER : SCRATCH;
    Collections.addAll(words, "--chdir", command.building() ? PROGRAM_FOLDER : start, "--");
  }

  static Optional<Path> writeFilter(Path folder) throws IOException {
    return Syscall.areKnownHere()
        ? Optional.of(Files.write(folder.resolve("filter"), SyscallFilter.common().build()))
        : Optional.empty();
  }
}
