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

  /** Keeps the caller's files out of programs' sight. To be called before any program runs. */
  void hide(List<Path> files) {
    lazyMachine.hide(files);
  }
}
