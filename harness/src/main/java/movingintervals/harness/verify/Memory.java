package movingintervals.harness.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import movingintervals.harness.machine.Identity;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;
import org.apache.commons.lang3.SerializationUtils;

/**
 * What {@code verify} has found to be in order, kept in the cache under everything that it depends
 * on. A failure is never kept, so it is always shown from a fresh run. Thread-safe.
 */
final class Memory {
  private static final String SHELF = "results";
  private static final String FILE = "record";
  private static final int KEPT = 1000;
  private static final ObjectInputFilter ONLY_OURS =
      ObjectInputFilter.Config.createFilter("movingintervals.harness.**;java.base/*;!*");

  private final Workspace workspace;
  private final String machine;
  private final boolean isTrusted;

  /** One that is not trusted recalls nothing, but is still brought up to date. */
  Memory(JudgingMachine machine, boolean isTrusted) throws IOException {
    workspace = machine.workspace();
    this.machine = new Identity(machine).fingerprint();
    this.isTrusted = isTrusted;
  }

  <T extends Serializable> Optional<T> recall(Class<T> kind, String key) throws IOException {
    Optional<Path> entry = isTrusted ? workspace.find(SHELF, whole(key)) : Optional.empty();
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    // The checksum of gzip, which readAllBytes reaches, shows any damage.
    try (InputStream packed = new GZIPInputStream(Files.newInputStream(entry.get().resolve(FILE)));
        ObjectInputStream in =
            new ObjectInputStream(new ByteArrayInputStream(packed.readAllBytes()))) {
      in.setObjectInputFilter(ONLY_OURS);
      return Optional.of(in.readObject()).filter(kind::isInstance).map(kind::cast);
    } catch (IOException | ClassNotFoundException damagedOrJustReplaced) {
      return Optional.empty();
    }
  }

  void keep(String key, Serializable found) throws IOException {
    workspace.replace(
        SHELF,
        KEPT,
        whole(key),
        draft ->
            SerializationUtils.serialize(
                found, new GZIPOutputStream(Files.newOutputStream(draft.resolve(FILE)))));
  }

  void forget(String key) throws IOException {
    for (Path entry : workspace.find(SHELF, whole(key)).stream().toList()) {
      workspace.discard(entry);
    }
  }

  private Sha256 whole(String key) {
    return new Sha256().add(machine).add(key);
  }
}
