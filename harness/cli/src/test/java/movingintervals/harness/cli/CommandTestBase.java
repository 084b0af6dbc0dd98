package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.Machine;
import movingintervals.harness.Toy;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A package with one small, sound problem, which a test may break, and ways to run the tool. */
abstract class CommandTestBase {
  static final String TOY = Toy.class.getName();
  static final String READ_N = "int n = new java.util.Scanner(System.in).nextInt();";
  static final String PRINT_HALF = "System.out.println(n / 2);";

  /** One for all test classes of a JVM, so that each program and header is compiled once. */
  private static final Path SHARED_CACHE = newFolderUntilExit();

  static {
    Tools.quickestLaunch().ifPresent(way -> System.setProperty(Tools.LAUNCH_PROPERTY, way));
  }

  @TempDir Path temp;
  Path home;
  Path problem;
  final Map<String, String> environment = new HashMap<>();
  byte[] stdin = new byte[0];

  record Result(int exitCode, String out, String err) {
    /** Asserts the exit code, and that each text is in stdout. */
    Result is(int expectedCode, String... texts) {
      assertThat(exitCode).as(out + err).isEqualTo(expectedCode);
      Arrays.stream(texts)
          .forEach(text -> assertThat(out).as("stdout; stderr is: " + err).contains(text));
      assertThat(err).doesNotContain("\tat ");
      return this;
    }

    /** Asserts that each text is in stderr. */
    Result reports(String... texts) {
      assertThat(err).as("stderr; stdout is: " + out).contains(texts);
      return this;
    }

    /**
     * For a table of cases: the reason for exit code 2 or 3 is in stderr, and a result is in
     * stdout.
     */
    Result endsWith(int expectedCode, String text) {
      return expectedCode < 2 ? is(expectedCode, text) : is(expectedCode).reports(text);
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }
  }

  @BeforeEach
  void makePackage() throws IOException {
    home = temp.resolve("a package");
    problem = home.resolve("problems/toy");
    environment.put("PATH", System.getenv("PATH"));
    environment.put("CONTEST_CACHE", SHARED_CACHE.toString());
    // So that the whole suite can be run under each sandbox.
    environment.put("CONTEST_SANDBOX", System.getenv().getOrDefault("CONTEST_SANDBOX", ""));
    write(
        problem.resolve("problem.yaml"),
        """
        format: 1
        title: Toy
        limits: {time_ms: 5000, memory_mib: 256}
        bounds:
          n: [1, 9]
          x: [7, 7]
        validator: TOY
        checker: movingintervals.checkers.MoveCountChecker
        generators: TOY$BrokenGenerators
        solver: TOY
        reference: accepted/Half.java
        """
            .replace("TOY", TOY));
    write(
        problem.resolve("tests.yaml"),
        """
        format: 1
        tests:
          - {name: least, purpose: p, input: "1\\n7\\n"}
          - {name: most, purpose: p, generator: any, args: {n: max}}
        """);
    write(problem.resolve("samples/1.in"), Toy.input(4));
    write(problem.resolve("samples/1.ans"), "2\n");
    submission("accepted/Half.java", java(READ_N + PRINT_HALF));
  }

  static String java(String body) {
    return "class Main { public static void main(String[] args) throws Exception {" + body + "}}";
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Path submission(String name, String source) throws IOException {
    return write(problem.resolve("submissions").resolve(name), source);
  }

  /** Writes a source that is not the jury's. */
  Path candidate(String name, String source) throws IOException {
    Machine.requireLanguageOf(name);
    return write(temp.resolve("mine").resolve(name), source);
  }

  void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(problem.resolve(file));
    assertThat(text).contains(from);
    write(problem.resolve(file), text.replace(from, to));
  }

  void plan(String entry) throws IOException {
    Path file = problem.resolve("tests.yaml");
    write(file, Files.readString(file) + "  - " + entry + "\n");
  }

  /** Makes a PATH of one folder that has only these tools. */
  Path pathWithOnly(String... tools) throws IOException {
    Path folder = Files.createTempDirectory(temp, "path");
    for (String tool : tools) {
      Path real = Machine.TOOLS.find(tool).orElseThrow();
      Files.createSymbolicLink(folder.resolve(FileTrees.name(real)), real);
    }
    environment.put("PATH", folder.toString());
    return folder;
  }

  Result contest(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Host host =
        new Host(
            new ByteArrayInputStream(stdin),
            new PrintWriter(out),
            new PrintWriter(err),
            environment,
            home,
            false);
    int exitCode = Contest.run(host, words(args).toArray(String[]::new));
    return new Result(exitCode, out.toString(), err.toString());
  }

  /**
   * Other tests share the cores, so the tool may rightly refuse to measure. It then gets two more
   * tries.
   */
  Result whenTheMachineAllows(Object... args) {
    Result result = contest(args);
    for (int left = 2; left > 0 && result.err().contains("too busy to measure"); left--) {
      result = contest(args);
    }
    return result;
  }

  /** The tool as a process of its own, with options for its JVM. */
  ProcessBuilder process(List<String> jvmOptions, Object... args) {
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dcontest.home=" + home));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(temp.toFile());
    builder.environment().remove("CONTEST_SEED");
    builder.environment().putAll(environment);
    return builder;
  }

  Result finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Path err = Files.createTempFile(temp, "stderr", "");
    Process process = builder.redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, Files.readString(err));
  }

  private static List<String> words(Object... args) {
    return Arrays.stream(args).map(Object::toString).toList();
  }

  private static Path newFolderUntilExit() {
    Path folder = Failable.get(() -> Files.createTempDirectory("cache"));
    Runtime.getRuntime()
        .addShutdownHook(new Thread(Failable.asRunnable(() -> FileTrees.remove(folder))));
    return folder;
  }
}
