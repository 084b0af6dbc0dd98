package movingintervals.harness.language;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.cache.Cache;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;

/** Asks an interpreter which of a program's imported modules are not installed. Thread-safe. */
record MissingModules(Runner runner, RunLimits limits) {
  private record Complete(String program) implements CacheKey.Value<Boolean> {}

  /** Only an empty result is cached, because the user may install a module at any time. */
  List<String> missingFrom(Build.Program program) throws IOException {
    Cache cache = runner.workspace().cache();
    Complete key = new Complete(program.fingerprint());
    if (cache.get(key).isPresent()) {
      return List.of();
    }
    Toolchain toolchain = program.toolchain();
    List<String> words = toolchain.fill(program.language().listMissing());
    Execution run =
        runner.run(
            new Command(words, program.folder(), false, toolchain.folders()), Data.EMPTY, limits);
    List<String> missing = run.stdout().lines().toList();
    if (missing.isEmpty() && run.succeeded()) {
      cache.put(key, true);
    }
    return missing;
  }
}
