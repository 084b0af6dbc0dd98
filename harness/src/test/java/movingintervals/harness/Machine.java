package movingintervals.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import movingintervals.harness.run.Tools;

/** What the tests need of the machine. A developer may lack a tool; CI may not. */
public final class Machine {
  public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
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

  /** Requires the compiler for a source file. */
  /** Another tool's package is not run without one. */
  public static void requireSandbox() throws IOException, InterruptedException {
    requireTool("bwrap");
    require(
        new ProcessBuilder("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true")
                .start()
                .waitFor()
            == 0,
        "a working bubblewrap");
  }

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
