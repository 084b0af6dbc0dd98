package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.BeforeEach;

/** Adds what a statement and an export need to the small problem, and a real one cut short. */
abstract class DocumentTestBase extends CommandTestBase {
  static final String MARKUP = "<img src=x onerror=alert(1)>&amp;\\input{x}%$#\"";

  Path out;

  @BeforeEach
  void addStatement() throws IOException {
    out = temp.resolve("out δ");
    statement(
        "Halve $n$.\n\n## Input\n\n${{n.min}} \\le n \\le {{n.max}}$\n\n## Output\n\nHalf.\n");
  }

  void statement(String markdown) throws IOException {
    write(problem.resolve("statement.md"), markdown);
  }

  /** Switches to a copy of one of the package's problems, with its reference and one test. */
  void borrow(String name) throws IOException {
    FileTrees.remove(problem);
    problem = home.resolve("problems").resolve(name);
    Path real = Machine.CHECKOUT.resolve("problems").resolve(name);
    for (Path file : FileTrees.filesBelow(real)) {
      String path = real.relativize(file).toString();
      if (path.matches("problem.yaml|statement.md|samples/.*|.*/Reference.java")) {
        write(problem.resolve(path), Files.readString(file));
      }
    }
    write(
        problem.resolve("tests.yaml"),
        "format: 1\ntests:\n  - {name: drawn, purpose: p, generator: uniform, args: {n: 12}}\n");
  }

  static List<String> filesIn(Path folder) throws IOException {
    return FileTrees.filesBelow(folder).stream()
        .map(file -> folder.relativize(file).toString())
        .toList();
  }

  /** Runs a program in a folder, with this text on stdin. */
  Result run(Path folder, String input, Object... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    builder.environment().putAll(environment);
    builder
        .environment()
        .merge("PATH", System.getProperty("java.home") + "/bin", (path, jdk) -> jdk + ":" + path);
    return finish(
        builder
            .directory(folder.toFile())
            .redirectInput(write(temp.resolve("stdin"), input).toFile()));
  }
}
