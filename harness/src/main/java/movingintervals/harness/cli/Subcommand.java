package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.problem.Problems;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One command of the tool. */
abstract class Subcommand {
  static final Path STDIN = Path.of("-");

  @Option(
      names = "--problems",
      paramLabel = "DIR",
      description = "The folder of problems, if not the package's own.")
  private @Nullable Path problemsFolder;

  /** Does the work, and returns the exit code. */
  abstract int run(Host host, Console console) throws IOException;

  /**
   * Takes arguments that include no option, if the command is one that scripts call in a loop:
   * starting the parser would take as long as all the rest. False leaves them to the parser.
   */
  boolean takesPlain(List<String> arguments) {
    return false;
  }

  /** The exit code for a fault that has the given one in most commands. */
  int exitCodeOfFault(int usual) {
    return usual;
  }

  Problems problems(Host host) {
    return new Problems(problemsFolder == null ? host.home().resolve("problems") : problemsFolder);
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
