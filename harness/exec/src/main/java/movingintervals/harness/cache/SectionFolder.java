package movingintervals.harness.cache;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import movingintervals.harness.support.FileTrees;

/** The folder of the cache that holds all entries of one kind. */
record SectionFolder(Path folder) {
  static final long MOST_BYTES = 2L << 30;
  private static final Pattern ENTRY = Pattern.compile("[0-9a-f]{32}");

  /** An entry, and when it was last used. */
  record Use(Path entry, long millis) {
    boolean isStillTheLast() {
      return entry.toFile().lastModified() == millis;
    }
  }

  /**
   * Returns the least recently used entries that exceed the limits. A file that several entries
   * share counts once.
   */
  List<Use> surplus(int mostEntries, long mostBytes) throws IOException {
    List<Use> surplus = new ArrayList<>();
    Set<Object> counted = new HashSet<>();
    long bytes = 0;
    int entries = 0;
    for (Use use : newestFirst()) {
      for (Inventory.Item item :
          Inventory.read(use.entry()).map(Inventory::items).orElse(List.of())) {

        bytes += counted.add(identityOf(use.entry().resolve(item.name()))) ? item.bytes() : 0;
      }
      if (++entries > mostEntries || bytes > mostBytes) {
        surplus.add(use);
      }
    }
    return surplus;
  }

  private static Object identityOf(Path file) throws IOException {
    try {
      return Files.getAttribute(file, "unix:ino", LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException lost) {
      return file;
    }
  }

  /** Replaces each file of a new entry by a hard link, if an equal file is stored already. */
  void share(Path draft, Map<String, String> digests) throws IOException {
    Map<String, Path> stored = new HashMap<>();
    for (Use use : newestFirst()) {
      Inventory.read(use.entry()).stream()
          .flatMap(inventory -> inventory.items().stream())
          .filter(item -> item.bytes() > 0)
          .forEach(item -> stored.putIfAbsent(item.digest(), use.entry().resolve(item.name())));
    }
    for (Map.Entry<String, String> file : digests.entrySet()) {
      Path own = draft.resolve(file.getKey());
      Path equal = stored.get(file.getValue());
      if (equal != null && !Files.isSymbolicLink(own)) {
        link(own, equal);
      }
    }
  }

  private static void link(Path own, Path equal) throws IOException {
    Path link = own.resolveSibling(".link");
    try {
      if (Files.mismatch(own, Files.createLink(link, equal)) < 0) {
        Files.move(link, own, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (FileSystemException e) {
      // The other entry has just been removed, or this file system has no links. The copy stays.
    } finally {
      Files.deleteIfExists(link);
    }
  }

  private List<Use> newestFirst() throws IOException {
    return FileTrees.list(folder).stream()
        .filter(entry -> ENTRY.matcher(FileTrees.name(entry)).matches())
        .map(entry -> new Use(entry, entry.toFile().lastModified()))
        .sorted(Comparator.comparingLong(Use::millis).reversed())
        .toList();
  }
}
