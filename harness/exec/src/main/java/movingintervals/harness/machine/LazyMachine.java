package movingintervals.harness.machine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.support.Lazy;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.function.FailableSupplier;

/** Sets the machine up when a command first needs it. Quick commands often never need it. */
public final class LazyMachine implements AutoCloseable {
  /** Makes the machine, given the paths that no program may see. */
  public interface SetUp {
    JudgingMachine open(Workspace workspace, List<Path> hidden) throws IOException;
  }

  private final List<Path> hidden = new ArrayList<>();

  private final Lazy<Workspace> workspace;
  private final Lazy<JudgingMachine> machine;

  public LazyMachine(FailableSupplier<Workspace, IOException> cache, SetUp setUp) {
    workspace = new Lazy<>(cache);
    machine = new Lazy<>(() -> setUp.open(workspace.get(), hidden));
  }

  /** Hides these paths from programs in the sandbox. */
  public void hide(List<Path> paths) {
    if (!hidden.containsAll(paths)) {
      Validate.validState(!machine.isMade(), "the sandbox is set up already");
      hidden.addAll(paths);
    }
  }

  public Workspace workspace() throws IOException {
    return workspace.get();
  }

  public JudgingMachine get() throws IOException {
    return machine.get();
  }

  @Override
  public void close() throws IOException {
    if (machine.isMade()) {
      machine.get().executor().close();
    }
    if (workspace.isMade()) {
      workspace.get().close();
    }
  }
}
