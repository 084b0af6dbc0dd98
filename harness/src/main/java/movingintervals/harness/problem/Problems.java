package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;

/** A folder of problem folders. */
public record Problems(Path root) {
  public Problem get(String name) throws IOException {
    // Shell completion leaves a slash after a folder's name.
    String bare = name.replaceFirst("/+$", "");
    List<String> names = names();
    if (!names.contains(bare)) {
      throw Fault.usage("unknown problem '" + name + "'; there are " + String.join(", ", names));
    }
    return Manifest.read(root.resolve(bare));
  }

  /** The named problems, or all of them if none is named. */
  public List<Problem> select(List<String> names) throws IOException {
    List<Problem> selected = new ArrayList<>();
    for (String name : names.isEmpty() ? names() : names.stream().distinct().toList()) {
      selected.add(get(name));
    }
    return selected;
  }

  public List<String> names() throws IOException {
    List<String> names =
        FileTrees.list(root).stream().filter(Files::isDirectory).map(FileTrees::name).toList();
    if (names.isEmpty()) {
      throw Fault.usage(root + ": holds no problem folders");
    }
    return names;
  }
}
