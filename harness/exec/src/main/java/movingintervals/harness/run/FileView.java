package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import movingintervals.harness.support.FileTrees;

/** Which of the machine's files a sandbox shows: the system's and a toolchain's, read-only. */
final class FileView {
  private static final List<String> SYSTEM =
      List.of("/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/nix/store");

  /** What compilers and runtimes need from /etc. */
  private static final String SETTINGS =
      "alternatives|ld\\.so\\.(cache|preload)|java.*|crypto-policies|pypy.*";

  /**
   * Sorted by path, so that a folder comes before its content. True means visible, and false means
   * hidden.
   */
  private final Map<Path, Boolean> rules = new TreeMap<>();

  private final List<String> links = new ArrayList<>();

  /** The private paths are hidden even where they lie in a system folder, as in /usr/src. */
  FileView(List<Path> privatePaths) throws IOException {
    for (String name : SYSTEM) {
      Path path = Path.of(name);
      if (Files.isSymbolicLink(path)) {
        Collections.addAll(links, "--symlink", Files.readSymbolicLink(path).toString(), name);
      } else if (Files.isDirectory(path)) {
        rules.put(path, true);
      }
    }
    for (Path setting : FileTrees.list(Path.of("/etc"))) {
      if (FileTrees.name(setting).matches(SETTINGS) && Files.exists(setting)) {
        rules.put(setting, true);
      }
    }
    for (Path path : privatePaths) {
      if (Files.exists(path) && !holdsTheSystem(path.toRealPath())) {
        rules.putIfAbsent(path.toRealPath(), false);
      }
    }
  }

  /** Bubblewrap's options for this view. */
  List<String> options(List<Path> toolchain) {
    Map<Path, Boolean> all = rulesWith(toolchain);
    List<String> options = new ArrayList<>(links);
    List<String> sealing = new ArrayList<>();
    all.forEach(
        (path, shown) -> {
          if (shown == parentIsShown(all, path)) {
            return;
          }
          if (shown) {
            // Without --dir, bubblewrap makes the parent folders private.
            Collections.addAll(options, "--dir", String.valueOf(path.getParent()));
            Collections.addAll(options, "--ro-bind", path.toString(), path.toString());
          } else if (Files.isDirectory(path)) {
            Collections.addAll(options, "--tmpfs", path.toString());
            Collections.addAll(sealing, "--remount-ro", path.toString());
          } else {
            Collections.addAll(options, "--ro-bind", "/dev/null", path.toString());
          }
        });
    options.addAll(sealing);
    return options;
  }

  /**
   * The same view for Landlock, whose rules can only allow paths. A folder that holds a private
   * path is replaced by its other entries.
   */
  List<Path> shownPaths(List<Path> toolchain) throws IOException {
    Map<Path, Boolean> all = rulesWith(toolchain);
    List<Path> hidden =
        all.entrySet().stream().filter(rule -> !rule.getValue()).map(Map.Entry::getKey).toList();
    List<Path> shown = new ArrayList<>();
    for (Map.Entry<Path, Boolean> rule : all.entrySet()) {
      if (rule.getValue() && Files.exists(rule.getKey())) {
        addWithout(hidden, rule.getKey().toRealPath(), shown);
      }
    }
    return shown;
  }

  private static void addWithout(List<Path> hidden, Path path, List<Path> shown)
      throws IOException {
    if (hidden.stream().noneMatch(one -> one.startsWith(path))) {
      shown.add(path);
    } else if (!hidden.contains(path) && Files.isReadable(path)) {
      for (Path entry : FileTrees.list(path)) {
        if (!Files.isSymbolicLink(entry)) {
          addWithout(hidden, entry, shown);
        }
      }
    }
  }

  private Map<Path, Boolean> rulesWith(List<Path> toolchain) {
    Map<Path, Boolean> all = new TreeMap<>(rules);
    toolchain.forEach(root -> all.putIfAbsent(root, true));
    return all;
  }

  private static boolean parentIsShown(Map<Path, Boolean> rules, Path path) {
    for (Path above = path.getParent(); above != null; above = above.getParent()) {
      Boolean shown = rules.get(above);
      if (shown != null) {
        return shown;
      }
    }
    return false;
  }

  /**
   * A system folder is never hidden. Otherwise, running the tool from /usr/bin would hide the
   * shell.
   */
  private static boolean holdsTheSystem(Path path) {
    return path.toString().matches("/|/usr(/local)?(/(s?bin|lib.*|include|share))?|/etc");
  }
}
