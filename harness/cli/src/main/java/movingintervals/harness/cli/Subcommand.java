package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.format.Problems;
import movingintervals.harness.machine.LazyMachine;
import movingintervals.harness.problem.ContestFolder;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.apache.commons.lang3.function.FailableFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One command of the tool. */
abstract class Subcommand {
  static final String PROBLEM =
      "A name, or the path of a folder or zip: ours, ICPC, Polygon or CMS. Inside a problem, leave it out.";
  static final String PROBLEMS = "Default: the problem that you are in, or else all.";
  static final Path STDIN = Path.of("-");

  @Option(
      names = "--problems",
      paramLabel = "DIR",
      description = "The folder of problems, if not the package's own.")
  private @Nullable Path problemsFolder;

  @Option(
      names = "--contest",
      paramLabel = "FILE",
      description = "The set's problems and their order. Default: the nearest contest.yaml.")
  private @Nullable Path contestFile;

  /** Does the work, and returns the exit code. */
  abstract int run(Session session) throws IOException;

  int run(Host host, Console console) throws IOException {
    return inNewSession(host, console, this::run);
  }

  /** Does some work with problems that are read afresh. */
  final <T> T inNewSession(
      Host host, Console console, FailableFunction<Session, T, IOException> work)
      throws IOException {
    RunOptions options = runOptions();
    try (LazyMachine machine =
        new LazyMachine(
            () -> Caches.open(host),
            (workspace, hidden) -> options.open(host, console, workspace, hidden))) {
      machine.hide(List.of(problemsFolder().orElse(host.shippedProblems())));
      machine.hide(ContestFolder.around(Path.of("")).stream().toList());
      List<Path> linkRoots = new ArrayList<>(options.linkRoots());
      problemsFolder().filter(Files::isDirectory).ifPresent(linkRoots::add);
      PackageContext context =
          new PackageContext(
              machine,
              host.shippedProblems(),
              folder ->
                  AllowedFolders.around(folder, linkRoots, host.variable("HOME").map(Path::of)));
      Problems problems =
          contestFile == null && problemsFolder == null
              ? Problems.aroundTheUser(context)
              : new Problems(
                  problemsFolder().orElse(host.shippedProblems()),
                  Optional.ofNullable(contestFile),
                  context);
      try {
        return work.apply(new Session(host, console, problems, machine));
      } catch (IOException e) {
        // The exception of a failed write names no file. Code that writes outside the cache adds
        // the path, so this write was to the cache.
        if (!(e instanceof FileSystemException) && Fault.isAboutAFullDisk(Fault.describe(e))) {
          throw machine.workspace().diskIsFull();
        }
        throw e;
      }
    }
  }

  /** The named problems, or else the one in which the working folder lies. Empty means all. */
  final List<String> orCurrent(List<String> named) {
    return named.isEmpty() && contestFile == null && problemsFolder == null
        ? Problems.current().stream().toList()
        : named;
  }

  /** Whether the command needs a problem as its first argument. */
  boolean needsAProblem() {
    return true;
  }

  RunOptions runOptions() {
    return new RunOptions();
  }

  /**
   * Reads arguments that include no option, without the parser. Commands that scripts call in a
   * loop do this, because starting the parser would double their running time. Returns false if the
   * parser must read the arguments.
   */
  boolean parseWithoutOptions(List<String> arguments) {
    return false;
  }

  /** This command's exit code for a fault, given the code that most commands use for it. */
  int exitCodeOfFault(int usual) {
    return usual;
  }

  Optional<Path> problemsFolder() {
    return Optional.ofNullable(problemsFolder);
  }

  static String nameOf(Path file) {
    return file.equals(STDIN) ? "standard input" : file.toString();
  }

  /** The path itself or, if it is a folder, the inputs below it. */
  static List<Path> inputsAt(Path path) throws IOException {
    if (path.equals(STDIN) || !Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> inputs =
        FileTrees.visibleFilesBelow(path).stream()
            .filter(file -> FileTrees.name(file).endsWith(".in"))
            .toList();
    if (inputs.isEmpty()) {
      throw Fault.usage(path + ": this folder holds no .in file");
    }
    return inputs;
  }

  /** Reads an input, an output or an answer. */
  static byte[] read(Host host, Path file) throws IOException {
    return file.equals(STDIN)
        ? UserFiles.read(host.in(), nameOf(file), UserFiles.MAX_DATA_MIB)
        : UserFiles.read(file, UserFiles.MAX_DATA_MIB);
  }
}
