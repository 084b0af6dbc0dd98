package movingintervals.harness.problem;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;

/** A folder of problem folders. */
public record Problems(Path root) {
  /** Finds a problem by its name, or by a path to its folder. */
  public Problem get(String name) throws IOException {
    return Manifest.read(root.resolve(folderName(name)));
  }

  private String folderName(String given) throws IOException {
    // Shell completion leaves a slash after a folder's name.
    String bare = given.replaceFirst("/+$", "");
    List<String> names = names();
    if (names.contains(bare)) {
      return bare;
    }
    String unknown = "unknown problem '" + given + "'; there are " + String.join(", ", names);
    if (!new File(given, Manifest.FILE).isFile()) {
      throw Fault.usage(unknown);
    }
    Path folder = Path.of(given).toRealPath();
    for (String name : names) {
      if (Files.isSameFile(root.resolve(name), folder)) {
        return name;
      }
    }
    throw Fault.usage(unknown + ". For that folder, add --problems " + folder.getParent());
  }

  /** The named problems, or all of them if none is named. */
  public List<Problem> select(List<String> names) throws IOException {
    List<Problem> selected = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String name : names.isEmpty() ? names() : names) {
      String folder = folderName(name);
      if (seen.add(folder)) {
        selected.add(Manifest.read(root.resolve(folder)));
      }
    }
    return selected;
  }

  public List<String> names() throws IOException {
    List<String> names =
        Leftovers.listWithout(root).stream()
            .filter(Files::isDirectory)
            .map(FileTrees::name)
            .toList();
    if (names.isEmpty()) {
      throw Fault.usage(root + ": holds no problem folders");
    }
    return names;
  }
}
