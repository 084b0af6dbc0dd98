package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.format.Problems;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.machine.LazyMachine;

/** What a command works with. */
record Session(Host host, Console console, Problems problems, LazyMachine lazyMachine) {
  JudgingMachine machine() throws IOException {
    return lazyMachine.get();
  }

  /** Hides the caller's files from sandboxed programs. Call it before any program runs. */
  void hide(List<Path> files) {
    lazyMachine.hide(files);
  }
}
