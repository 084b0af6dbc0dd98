package movingintervals.harness.support;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** Listing, writing and removing files. */
public final class FileTrees {
  private static final Pattern PARTIAL = Pattern.compile("\\.(.+)\\.(\\d{1,9})--?\\d+\\.part");

  private FileTrees() {}

  /** Lists a folder by name, without hidden entries. A missing folder is empty. */
  public static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    }
  }

  /** The regular files at or below a path, by name. */
  public static List<Path> filesBelow(Path root) throws IOException {
    try (Stream<Path> entries = Files.walk(root)) {
      return entries.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** The files below a folder that the user named, which may be a link, without hidden ones. */
  public static List<Path> visibleFilesBelow(Path folder) throws IOException {
    Path followed = folder.resolve(".");
    return filesBelow(followed).stream()
        .map(followed::relativize)
        .filter(below -> !("/" + below).contains("/."))
        .map(folder::resolve)
        .toList();
  }

  /**
   * Whether a file exists and is inside a folder, either by its own path or after links are
   * followed.
   */
  public static boolean liesIn(Path folder, Path file) throws IOException {
    return Files.exists(file)
        && (file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())
            || file.toRealPath().startsWith(folder.toRealPath()));
  }

  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** Whether the folder exists and can be written, or can be made. */
  public static boolean isWritableFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    return existing != null && Files.isDirectory(existing) && Files.isWritable(existing);
  }

  public static void requireWritableFolder(Path folder) {
    if (!isWritableFolder(folder)) {
      throw Fault.usage(
          "cannot write in " + folder + ": it is not a folder, or permission is denied");
    }
  }

  /** Writes a file so that a reader sees either all of the old content or all of the new. */
  public static void writeAtomically(Path file, byte[] content) throws IOException {
    writeAtomically(file, Data.of(content));
  }

  public static void writeAtomically(Path file, Data content) throws IOException {
    writeAtomically(file, content, false);
  }

  /**
   * Writes a file atomically. A private file can be read only by its owner, even while it is being
   * written.
   */
  public static void writeAtomically(Path file, Data content, boolean isPrivate)
      throws IOException {
    String unique = ProcessHandle.current().pid() + "-" + ThreadLocalRandom.current().nextLong();
    Path partial = file.resolveSibling("." + name(file) + "." + unique + ".part");
    try {
      Files.createFile(
          partial,
          PosixFilePermissions.asFileAttribute(
              PosixFilePermissions.fromString(isPrivate ? "rw-------" : "rw-rw-rw-")));
      try (InputStream in = content.open();
          OutputStream out = Files.newOutputStream(partial)) {
        in.transferTo(out);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw naming(file, e);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Adds the name of the file to the exception of a failed write, which does not have it. */
  public static IOException naming(Path file, IOException failure) {
    return failure.getClass() == IOException.class
        ? new FileSystemException(file.toString(), null, failure.getMessage())
        : failure;
  }

  /** Turns a glob for a file's name into a glob for its unfinished copies. */
  public static String globOfPartials(String name) {
    return "." + name + ".*.part";
  }

  /** Removes the unfinished copies of these files that a killed command has left. */
  public static void removePartials(Collection<Path> files) throws IOException {
    Set<Path> whole = files.stream().map(Path::toAbsolutePath).collect(Collectors.toSet());
    for (Path folder : whole.stream().map(file -> file.resolveSibling("")).distinct().toList()) {
      for (String name : ArrayUtils.nullToEmpty(folder.toFile().list())) {
        Matcher partial = PARTIAL.matcher(name);
        if (partial.matches()
            && whole.contains(folder.resolve(partial.group(1)))
            && ProcessHandle.of(Long.parseLong(partial.group(2))).isEmpty()) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    }
  }

  /** Throws if something already exists at this path, or if nothing can be created there. */
  public static void requireFree(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw Fault.usage(file + ": exists already");
    }
    requireWritableFolder(file.resolveSibling(".").normalize());
  }

  /** Writes a file that is not there yet, with the folders above it. */
  public static void writeNew(Path file, Data content) throws IOException {
    requireFree(file);
    Files.createDirectories(file.toAbsolutePath().getParent());
    writeAtomically(file, content);
  }

  /** Sets permissions written as by {@code ls -l}, whatever the caller's umask. */
  public static Path permit(Path path, String permissions) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
  }

  /** Makes a tree readable for everyone, because a sandbox may run as another user. */
  public static void letAnyoneRead(Path root) throws IOException {
    permitAll(root, "rwxr-xr-x", "rw-r--r--");
  }

  /** Sets the permissions of a whole tree, but not those of what its links lead to. */
  public static void permitAll(Path root, String forFolders, String forFiles) throws IOException {
    try (Stream<Path> entries = Files.walk(root)) {
      for (Path entry : entries.filter(any -> !Files.isSymbolicLink(any)).toList()) {
        permit(entry, Files.isDirectory(entry) ? forFolders : forFiles);
      }
    }
  }

  /** Removes as much of a tree as it can, without following links. */
  public static void remove(Path root) {
    File entry = root.toFile();
    if (!Files.isSymbolicLink(root) && entry.isDirectory()) {
      // A program may have removed the permissions of its own scratch folder.
      entry.setReadable(true);
      entry.setWritable(true);
      entry.setExecutable(true);
      String[] children = entry.list();
      for (String child : children == null ? new String[0] : children) {
        remove(root.resolve(child));
      }
    }
    entry.delete();
  }

  /**
   * Changes when a file's content changes. It includes the ctime, which a program cannot set back.
   */
  public static String stampOf(Path file) throws IOException {
    return new TreeMap<>(Files.readAttributes(file, "unix:size,ino,ctime,lastModifiedTime"))
        .toString();
  }
}
