package movingintervals.harness.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.run.Tools;

/**
 * Everything that the tool takes from its environment, so that a test can replace it.
 *
 * @param home the checkout or installation, which holds problems/
 * @param terminal whether stderr is a terminal
 */
record Host(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    Path home,
    boolean terminal) {

  /** An environment variable, unless it is unset or empty. */
  Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  Tools tools() {
    return variable("PATH").map(Tools::new).orElse(Tools.SYSTEM);
  }

  Path shippedProblems() {
    return home.resolve("problems");
  }

  /**
   * Whether the tool runs from an unpacked archive, and not from a clone. It then writes nothing
   * into its own folder.
   */
  boolean isInstalled() {
    return Files.exists(home.resolve("lib/harness.jar"));
  }

  Path launcher() {
    return home.resolve(isInstalled() ? "bin/contest" : "contest");
  }
}
