package movingintervals.harness.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;

/**
 * The files of one cache entry with their digests. The digests reveal a file that was lost, edited,
 * or truncated by a power failure.
 */
record Inventory(Path entry, List<Item> items) {
  private static final String FILE = ".inventory";
  private static final String END = "end";
  private static final Pattern LINE =
      Pattern.compile("(\\w*)\\t(\\d{1,18})\\t([^\\t]*)\\t([^\\x00]+)");

  /**
   * The boot id is part of each stamp, because after a system crash a file may have its old size
   * and times but different content.
   */
  private static final Lazy<String> BOOT =
      new Lazy<>(
          () -> {
            Path id = Path.of("/proc/sys/kernel/random/boot_id");
            return Files.isReadable(id) ? Files.readString(id).strip() : "";
          });

  /** One file. It is read again only if its stamp has changed. */
  record Item(String digest, long bytes, String stamp, String name) {}

  /**
   * Lists the files of a new entry. The map has the digests that the caller already knows, by file
   * name.
   */
  static Inventory take(Path entry, Map<String, String> known) throws IOException {
    List<Item> items = new ArrayList<>();
    for (Path file : FileTrees.filesBelow(entry)) {
      String name = entry.relativize(file).toString();
      String digest = known.get(name);
      items.add(
          new Item(
              (digest != null ? digest : digestOf(file)) + modeOf(file),
              Files.isSymbolicLink(file) ? 0 : Files.size(file),
              stampOf(file),
              name));
    }
    return new Inventory(entry, items);
  }

  /** Returns empty if the inventory file itself is lost or damaged. */
  static Optional<Inventory> read(Path entry) throws IOException {
    List<String> lines;
    try {
      lines = Data.of(entry.resolve(FILE)).text().lines().toList();
    } catch (NoSuchFileException removedOrJustReplaced) {
      return Optional.empty();
    }
    List<Item> items =
        lines.stream()
            .map(LINE::matcher)
            .filter(Matcher::matches)
            .map(
                line ->
                    new Item(
                        line.group(1), Long.parseLong(line.group(2)), line.group(3), line.group(4)))
            .toList();
    boolean isWhole = lines.size() == items.size() + 1 && lines.get(items.size()).equals(END);
    return Optional.of(new Inventory(entry, items)).filter(any -> isWhole);
  }

  void write() throws IOException {
    String lines =
        items.stream()
            .map(
                item ->
                    item.digest()
                        + "\t"
                        + item.bytes()
                        + "\t"
                        + item.stamp()
                        + "\t"
                        + item.name()
                        + "\n")
            .collect(Collectors.joining());
    FileTrees.writeAtomically(entry.resolve(FILE), Data.of(lines + END + "\n"));
  }

  /**
   * Whether every file is unchanged. If only the stamp of a file has changed, the new stamp is
   * saved.
   */
  boolean holds() throws IOException {
    List<Item> now = new ArrayList<>();
    try {
      for (Item item : items) {
        Path file = entry.resolve(item.name());
        String stamp = stampOf(file);
        if (!stamp.equals(item.stamp())
            && !(Files.isRegularFile(file)
                && (digestOf(file) + modeOf(file)).equals(item.digest()))) {
          return false;
        }
        now.add(new Item(item.digest(), item.bytes(), stamp, item.name()));
      }
      if (!now.equals(items)) {
        new Inventory(entry, now).write();
      }
      return true;
    } catch (NoSuchFileException lost) {
      return false;
    }
  }

  /** A program that can no longer be executed is damaged too. */
  private static String modeOf(Path file) {
    return Files.isExecutable(file) ? "x" : "";
  }

  /** A build may leave a file that nobody can read. */
  private static String digestOf(Path file) throws IOException {
    return Files.isReadable(file) ? Data.of(file).digest() : "";
  }

  private static String stampOf(Path file) throws IOException {
    return BOOT.get() + FileTrees.stampOf(file);
  }
}
