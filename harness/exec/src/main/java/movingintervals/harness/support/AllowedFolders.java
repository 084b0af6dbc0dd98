package movingintervals.harness.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The folders from which a package may take files, by a link or by a relative path. Without this,
 * an untrusted package could make the tool copy any of the user's files into a test or an export.
 *
 * @param roots real paths, with the package first
 * @param isIgnored files and folders that count as absent
 */
public record AllowedFolders(List<Path> roots, Predicate<Path> isIgnored) {
  private static final List<String> MARKS =
      List.of(".git", "contest.yaml", "problems.yaml", "contest.xml");

  public AllowedFolders(List<Path> roots) {
    this(roots, any -> false);
  }

  public AllowedFolders ignoring(Predicate<Path> absent) {
    return new AllowedFolders(roots, absent);
  }

  /**
   * Allows the package itself and the named roots. For each file name that marks a git work tree or
   * a contest, it also allows the nearest enclosing folder that has it. The home folder and its
   * parents are allowed only if they are named.
   */
  public static AllowedFolders around(Path folder, List<Path> named, Optional<Path> home)
      throws IOException {
    Path real = folder.toRealPath();
    List<Path> roots = new ArrayList<>(List.of(real));
    for (Path root : named) {
      roots.add(root.toRealPath());
    }
    Path limit =
        home.isPresent() && Files.exists(home.get()) ? home.get().toRealPath() : Path.of("/");
    for (String mark : MARKS) {
      Stream.iterate(real, above -> above != null && !limit.startsWith(above), Path::getParent)
          .filter(above -> Files.exists(above.resolve(mark)))
          .findFirst()
          .ifPresent(roots::add);
    }
    return new AllowedFolders(roots);
  }

  /**
   * Whether an existing path leads into an allowed folder, and not to a hidden place such as .git.
   */
  public boolean allows(Path path) throws IOException {
    Path real = path.toRealPath();
    return roots.stream()
        .anyMatch(
            root ->
                real.startsWith(root)
                    && !("/" + root.relativize(real) + "/")
                        .contains(root.equals(roots.get(0)) ? "/.git/" : "/."));
  }

  /** Returns the path, or throws if it leads outside the allowed folders. */
  public Path require(Path path) throws IOException {
    if (Files.isSymbolicLink(path) && !Files.exists(path)) {
      throw Fault.usage(
          path + ": is a link to " + Files.readSymbolicLink(path) + ", which does not exist");
    }
    if (!allows(path)) {
      throw Fault.usage(
          path
              + ": leads to "
              + path.toRealPath()
              + ", outside the package, its git work tree and its contest."
              + " If you trust that place, name it with --link-root DIR");
    }
    return path;
  }

  /**
   * Returns the file if it exists. Throws for a broken link, or a link that leads outside the
   * allowed folders.
   */
  public Optional<Path> file(Path path) throws IOException {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS) && Files.isRegularFile(require(path))
        ? Optional.of(path)
        : Optional.empty();
  }

  /**
   * Lists a folder that may be absent, without {@link Leftovers}. The caller must still call {@link
   * #require} for each entry.
   */
  public List<Path> list(Path folder) throws IOException {
    return Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
        ? Leftovers.listWithout(require(folder)).stream().filter(isIgnored.negate()).toList()
        : List.of();
  }

  /**
   * The files below a folder, by their paths from it. Links are followed, as packages share files
   * through them.
   */
  public SortedMap<String, Path> filesBelow(Path folder, int most) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    Deque<Path> folders =
        new ArrayDeque<>(Files.exists(folder) ? List.of(require(folder)) : List.of());
    for (int seen = 0; !folders.isEmpty(); ) {
      for (Path entry : FileTrees.list(folders.pop())) {
        if (++seen > most) {
          throw Fault.usage(folder + ": has more than the limit of " + most + " files");
        }
        if (isIgnored.test(entry)) {
          continue;
        }
        if (Files.isRegularFile(require(entry))) {
          files.put(folder.relativize(entry).toString(), entry);
        } else if (Files.isDirectory(entry) && !Leftovers.includes(entry)) {
          folders.add(entry);
        }
      }
    }
    return files;
  }
}
