package movingintervals.harness.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Unpacks a package's zip into the cache. It checks all names and declared sizes before it writes
 * anything.
 */
final class PackageZip {
  static final int MAX_ENTRIES = 100_000;
  static final long MAX_GIB = 4;

  private static final int LONGEST_PATH = 1024;
  private static final int LONGEST_NAME = 255;

  private static final String ROOT = "files";

  private record ZipKey(Data zip) implements CacheKey {
    @Override
    public Section section() {
      return Section.PACKAGES;
    }
  }

  private final Path file;

  private PackageZip(Path file) {
    this.file = file;
  }

  static boolean hasZipExtension(Path file) {
    return FileTrees.name(file).matches("(?i).+\\.(zip|kpp)");
  }

  /** The name of a package's folder or zip, without the extension .zip or .kpp. */
  static String stemOf(Path file) {
    return hasZipExtension(file)
        ? StringUtils.substringBeforeLast(FileTrees.name(file), ".")
        : FileTrees.name(file);
  }

  /** Returns the folder that holds the unpacked files. */
  static Path unpack(Path file, Workspace workspace) throws IOException {
    PackageZip unpacker = new PackageZip(file);
    try (ZipFile zip = ZipFile.builder().setPath(file).setIgnoreLocalFileHeader(true).get()) {
      Map<String, ZipArchiveEntry> entries = unpacker.checked(Collections.list(zip.getEntries()));

      return workspace
          .cache()
          .folder(
              new ZipKey(Data.of(file)), draft -> unpacker.write(zip, entries, draft.resolve(ROOT)))
          .resolve(ROOT);
    } catch (FileSystemException e) {
      throw Fault.usage(file + ": cannot be unpacked: " + Fault.describe(e));
    } catch (IOException e) {
      if (Fault.isAboutAFullDisk(Fault.describe(e))) {
        throw workspace.diskIsFull();
      }
      throw Fault.usage(
          file + ": is not a valid zip: " + ExceptionUtils.getRootCause(e).getMessage());
    }
  }

  private Map<String, ZipArchiveEntry> checked(List<ZipArchiveEntry> all) {
    if (all.size() > MAX_ENTRIES) {
      throw Fault.usage(file + ": has more than the limit of " + MAX_ENTRIES + " entries");
    }
    Map<String, ZipArchiveEntry> entries = new TreeMap<>();
    long left = MAX_GIB << 30;
    for (ZipArchiveEntry entry : all) {
      String name = entry.getName().replace('\\', '/');
      List<String> parts =
          Stream.of(name.split("/", -1)).filter(part -> !part.matches("\\.?")).toList();
      if (name.matches("(?s)(/|[A-Za-z]:).*") || parts.contains("..")) {
        throw refusal(entry, "leads out of the zip");
      }
      if (name.length() > LONGEST_PATH
          || name.chars().anyMatch(Character::isISOControl)
          || parts.stream().anyMatch(part -> part.getBytes(UTF_8).length > LONGEST_NAME)) {
        throw refusal(entry, "is too long, or has a control character");
      }
      left -= entry.getSize();
      if (entry.getSize() < 0 || left < 0) {
        throw Fault.usage(file + ": unpacks to more than the limit of " + MAX_GIB + " GiB");
      }
      if (!name.endsWith("/")
          && !parts.isEmpty()
          && entries.put(String.join("/", parts), entry) != null) {
        throw refusal(entry, "is there twice");
      }
    }
    for (Map.Entry<String, ZipArchiveEntry> entry : entries.entrySet()) {
      for (Path above = Path.of(entry.getKey()).getParent();
          above != null;
          above = above.getParent()) {
        if (entries.containsKey(above.toString())) {
          throw refusal(entry.getValue(), "lies below a file or a link");
        }
      }
    }
    return entries;
  }

  private void write(ZipFile zip, Map<String, ZipArchiveEntry> entries, Path root)
      throws IOException {
    Files.createDirectory(root);
    for (Map.Entry<String, ZipArchiveEntry> named : entries.entrySet()) {
      ZipArchiveEntry entry = named.getValue();
      Path target = root.resolve(named.getKey());
      Files.createDirectories(target.getParent());
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        if (entry.isUnixSymlink()) {
          String link = new String(in.readNBytes(LONGEST_PATH), UTF_8);
          if (link.isEmpty()
              || link.indexOf(0) >= 0
              || !target.resolveSibling(link).normalize().startsWith(root)) {
            throw refusal(entry, "is a link that leads out of the zip");
          }
          Files.createSymbolicLink(target, Path.of(link));
        } else {
          Files.copy(
              BoundedInputStream.builder().setInputStream(in).setMaxCount(entry.getSize()).get(),
              target);
        }
        if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
          throw refusal(entry, "is damaged, or larger than it claims");
        }
      }
    }
  }

  private Fault refusal(ZipArchiveEntry entry, String cause) {
    return Fault.usage(
        file + ": the entry '" + StringUtils.abbreviate(entry.getName(), 200) + "' " + cause);
  }
}
