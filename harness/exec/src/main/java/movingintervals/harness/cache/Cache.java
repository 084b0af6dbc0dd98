package movingintervals.harness.cache;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Fingerprint;
import org.apache.commons.lang3.function.FailableConsumer;

/**
 * Stores everything that is kept after a command ends. An entry is built in the scratch folder and
 * then renamed into place. So an entry is either complete or absent, and commands need no lock.
 */
public final class Cache {
  /**
   * A file in each scratch folder. It lists the entries that this command uses, so that no other
   * command removes them.
   */
  private static final String IN_USE = "entries-in-use";

  private static final int KEY_LENGTH = 32;
  private static final String VALUE_FILE = "value";
  private static final ObjectInputFilter ONLY_OURS =
      ObjectInputFilter.Config.createFilter("movingintervals.harness.**;java.base/*;!*");

  private final Workspace workspace;
  private final Set<Path> used = new HashSet<>();
  private final Set<CacheKey.Section> grown = ConcurrentHashMap.newKeySet();

  Cache(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns the folder for a key, and builds it first if it is not there. */
  public Path folder(CacheKey key, FailableConsumer<Path, IOException> build) throws IOException {
    return folderSharing(key, Map.of(), build);
  }

  /**
   * Works like {@link #folder}, but a file that another entry also has is stored only once.
   *
   * @param digests the digests of the files that will be built, by path
   */
  public Path folderSharing(
      CacheKey key, Map<String, String> digests, FailableConsumer<Path, IOException> build)
      throws IOException {
    Path entry = placeOf(key);
    if (use(entry)) {
      return entry;
    }
    Path draft = workspace.newFolder();
    build.accept(draft);
    if (!digests.isEmpty()) {
      folderOf(key.section()).share(draft, digests);
    }
    Inventory.take(draft, digests).write();
    markAsUsed(entry);
    try {
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Files.isDirectory(entry)) {
        throw e;
      }
      // Another command finished the same entry first.
    }
    grown.add(key.section());
    return entry;
  }

  /** The folder for a key, if it has been built. */
  public Optional<Path> find(CacheKey key) throws IOException {
    Path entry = placeOf(key);
    return use(entry) ? Optional.of(entry) : Optional.empty();
  }

  @SuppressWarnings("unchecked") // the type of a key is part of its fingerprint
  public <T extends Serializable> Optional<T> get(CacheKey.Value<T> key) throws IOException {
    Optional<Path> entry = find(key);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    try (ObjectInputStream in =
        new ObjectInputStream(
            new ByteArrayInputStream(Files.readAllBytes(entry.get().resolve(VALUE_FILE))))) {
      in.setObjectInputFilter(ONLY_OURS);
      return Optional.of((T) in.readObject());
    } catch (IOException | ClassNotFoundException justReplaced) {
      return Optional.empty();
    }
  }

  /** Stores a value in place of any earlier one. */
  public <T extends Serializable> void put(CacheKey.Value<T> key, T value) throws IOException {
    remove(key);
    folder(
        key,
        draft -> {
          try (ObjectOutputStream out = new ValueWriter(draft.resolve(VALUE_FILE))) {
            out.writeObject(value);
          }
        });
  }

  public void remove(CacheKey key) throws IOException {
    discard(placeOf(key));
  }

  private Path placeOf(CacheKey key) throws IOException {
    return folderOf(key.section()).folder().resolve(Fingerprint.of(key).substring(0, KEY_LENGTH));
  }

  private SectionFolder folderOf(CacheKey.Section section) throws IOException {
    return new SectionFolder(workspace.privateFolder(section.name().toLowerCase(Locale.ROOT)));
  }

  /** Returns whether an entry exists and is undamaged. Removes a damaged entry. */
  private boolean use(Path entry) throws IOException {
    if (!Files.isDirectory(entry)) {
      return false;
    }
    markAsUsed(entry);
    Optional<Inventory> inventory = Inventory.read(entry);
    if (inventory.isEmpty() || !inventory.get().holds()) {
      discard(entry);
      return false;
    }
    // This fails if another command has just replaced the entry, which does no harm.
    entry.toFile().setLastModified(System.currentTimeMillis());
    return true;
  }

  private synchronized void markAsUsed(Path entry) throws IOException {
    if (used.add(entry)) {
      Files.writeString(
          workspace.scratch().resolve(IN_USE),
          FileTrees.name(entry) + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  /** Takes an entry out of the cache in one step. */
  private void discard(Path entry) throws IOException {
    if (Files.exists(entry)) {
      Path trash = workspace.newFolder();
      entry.toFile().renameTo(trash.resolve("entry").toFile());
      FileTrees.remove(trash);
    }
  }

  /** Removes the least recently used entries from each section that has grown past its limits. */
  void prune() throws IOException {
    for (CacheKey.Section section : grown) {
      List<SectionFolder.Use> surplus =
          folderOf(section).surplus(section.mostEntries, SectionFolder.MOST_BYTES);
      Set<String> inUse = surplus.isEmpty() ? Set.of() : namesInUse();
      for (SectionFolder.Use use : surplus) {
        if (!inUse.contains(FileTrees.name(use.entry())) && use.isStillTheLast()) {
          discard(use.entry());
        }
      }
    }
  }

  private Set<String> namesInUse() throws IOException {
    Set<String> names = new HashSet<>();
    for (Path run : workspace.runFolders()) {
      try {
        Data.of(run.resolve(IN_USE)).text().lines().forEach(names::add);
      } catch (NoSuchFileException e) {
        // That command has used no entry, or has just ended.
      }
    }
    return names;
  }

  /** Also writes an {@link Optional}, which Java does not serialize by itself. */
  private static final class ValueWriter extends ObjectOutputStream {
    private record WrittenOptional(List<?> content) implements Serializable {
      private Object readResolve() {
        return content.stream().findFirst();
      }
    }

    ValueWriter(Path file) throws IOException {
      super(new BufferedOutputStream(Files.newOutputStream(file)));
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object value) {
      return value instanceof Optional<?> optional
          ? new WrittenOptional(optional.stream().toList())
          : value;
    }
  }
}
