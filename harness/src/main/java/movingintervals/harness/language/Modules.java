package movingintervals.harness.language;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;

/** Asks an interpreter which of a program's imports it lacks. Thread-safe. */
record Modules(Runner runner, RunLimits limits) {
  private static final String SHELF = "imports";
  private static final int KEPT = 500;

  /** Only "none" is remembered, as the user may install a module at any time. */
  List<String> missingFrom(Build.Program program) throws IOException {
    Workspace workspace = runner.workspace();
    Sha256 key = new Sha256().add(program.fingerprint());
    if (workspace.find(SHELF, key).isPresent()) {
      return List.of();
    }
    Toolchain toolchain = program.toolchain();
    List<String> words = toolchain.fill(program.language().listMissing());
    Execution run =
        runner.run(
            new Command(words, program.folder(), false, toolchain.folders()), Data.EMPTY, limits);
    List<String> missing = run.stdout().lines().toList();
    if (missing.isEmpty() && run.succeeded()) {
      workspace.entry(SHELF, KEPT, key, draft -> {});
    }
    return missing;
  }
}
