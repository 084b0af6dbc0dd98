package movingintervals.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.run.Runner;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.FileTrees;

/** What the tests need of the machine. A developer may lack a tool; CI may not. */
public final class Machine {
  public static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  public static final Tools TOOLS = new Tools(System.getenv("PATH"));

  private Machine() {}

  public static void require(boolean present, String what) {
    if (System.getenv("CI") != null) {
      assertThat(present).as("this machine has " + what).isTrue();
    }
    assumeTrue(present, "needs " + what);
  }

  public static void requireTool(String name) {
    require(TOOLS.find(name).isPresent(), name);
  }

  /** Nothing but the shipped solutions runs without a sandbox. */
  public static void requireSandbox(Sandbox.Mechanism... mechanisms) throws IOException {
    Path cache = Files.createTempDirectory("probe");
    try (Workspace workspace = new Workspace(cache)) {
      Sandbox sandbox =
          Sandbox.probe(
              Runner.create(workspace, TOOLS),
              TOOLS,
              List.of(),
              List.of(mechanisms.length == 0 ? Sandbox.Mechanism.values() : mechanisms));
      require(sandbox.works(), "a sandbox: " + sandbox.description());
    } finally {
      FileTrees.remove(cache);
    }
  }

  /** Requires the compiler for a source file. */
  public static void requireLanguageOf(String file) {
    switch (file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "c" -> requireTool("gcc");
      case "cpp", "cc" -> requireTool("g++");
      case "py" -> requireTool("python3");
      case "kt" -> requireTool("kotlinc");
      case "rs" -> requireTool("rustc");
      case "go" -> requireTool("go");
      default -> {}
    }
  }
}
