package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.support.FileTrees;

/** A way to isolate a program from the machine. */
interface Isolation {
  /**
   * Written to stderr when the setup is complete. A failure before that is the harness's fault, not
   * the program's.
   */
  String READY = "\001";

  /** No sandbox: only limits, a clean environment and a scratch folder. */
  Isolation NONE =
      new Isolation() {
        @Override
        public String name() {
          return "none";
        }

        @Override
        public String description() {
          return name();
        }

        @Override
        public List<String> gaps() {
          return List.of("anything: a program has all your rights");
        }

        @Override
        public Launch prepare(Command command, RunLimits limits, Path runFolder)
            throws IOException {
          return inPlace(command, limits, runFolder, "");
        }
      };

  String name();

  String description();

  /** What a program can still do. Each text completes the phrase "it does not stop". */
  List<String> gaps();

  Launch prepare(Command command, RunLimits limits, Path runFolder) throws IOException;

  /** A launch in which the program sees its folders at their real paths. */
  static Launch inPlace(Command command, RunLimits limits, Path runFolder, String firstLine)
      throws IOException {
    Path scratch = Files.createDirectory(scratchIn(runFolder));
    return new Launch(
        limited(command, command.folder().toString(), limits, firstLine),
        command.workingFolder().orElse(command.building() ? command.folder() : scratch),
        environment(command, scratch.toString()),
        0,
        Path.of("/dev/null"));
  }

  static Path scratchIn(Path runFolder) {
    return runFolder.resolve("tmp");
  }

  /** The shell command that caps processes and threads. The option is -u in bash and -p in dash. */
  static String capOnTasks(int tasks) {
    return "{ ulimit -u " + tasks + " || ulimit -p " + tasks + "; } 2>&-";
  }

  /** The size limit of a file. In a sandbox it is also the size of the scratch folder. */
  static long scratchBytes(Command command) {
    return (command.building() ? 256L : 16L) << 20;
  }

  /**
   * Wraps a command in a shell that sets the kernel's limits. The limit on CPU time is only a
   * fallback, in case the harness is suspended.
   */
  static List<String> limited(Command command, String folder, RunLimits limits, String firstLine) {
    String script =
        String.join(
            "\n",
            firstLine,
            "ulimit -s " + limits.stackKiB() + " 2>/dev/null || ulimit -s \"$(ulimit -H -s)\"",
            "{ ulimit -c 0; ulimit -n 256; ulimit -f "
                + Math.max(scratchBytes(command), limits.outputMiB() << 20) / 512,
            "ulimit -t " + (limits.cpuMs() / 1000 + 3) + "; } 2>/dev/null",
            "umask 022",
            "case $1 in */*) [ -x \"$1\" ];; *) command -v \"$1\" >/dev/null;; esac ||",
            "  { echo \"cannot execute $1\" >&2; exit 1; }",
            "printf '\\001' >&2",
            "exec \"$@\" 3<&-");
    List<String> words = new ArrayList<>(List.of("/bin/sh", "-c", script, "sh"));
    words.addAll(command.wordsWithFolderAt(folder));
    return words;
  }

  /**
   * The program gets none of the caller's environment variables, which may hold the secret seed.
   */
  static Map<String, String> environment(Command command, String scratch) {
    String path =
        Stream.concat(
                command.toolchain().stream().map(root -> root.resolve("bin").toString()),
                Stream.of("/usr/local/bin", "/usr/bin", "/bin"))
            .distinct()
            .collect(Collectors.joining(":"));
    String pythonPackages =
        command.toolchain().stream()
            .filter(folder -> FileTrees.name(folder).matches("(site|dist)-packages"))
            .map(Path::toString)
            .collect(Collectors.joining(":"));
    return Map.ofEntries(
        Map.entry("PATH", path),
        Map.entry("HOME", scratch),
        Map.entry("TMPDIR", scratch),
        Map.entry("LANG", "C.UTF-8"),
        Map.entry("ONLINE_JUDGE", "1"),
        // Go starts threads for every core, which on a large machine would pass the cap on tasks.
        Map.entry("GOMAXPROCS", "2"),
        // The linear algebra of numpy does the same.
        Map.entry("OPENBLAS_NUM_THREADS", "1"),
        Map.entry("OMP_NUM_THREADS", "1"),
        Map.entry("PYTHONPATH", pythonPackages),
        // Leaks are not errors here, and the leak checker needs ptrace. Freed memory in quarantine
        // counts against the memory limit. A finding must end the run, because a right output would
        // otherwise hide it. A failed assertion also gets a stack trace.
        Map.entry(
            "ASAN_OPTIONS", "detect_leaks=0:quarantine_size_mb=16:print_legend=0:handle_abort=1"),
        Map.entry("LSAN_OPTIONS", "detect_leaks=0"),
        Map.entry("UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1"));
  }
}
