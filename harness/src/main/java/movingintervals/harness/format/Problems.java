package movingintervals.harness.format;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.format.own.Manifest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;

/**
 * Finds problems by name or by path, and opens each in its own format.
 *
 * @param root the folder whose problems have names
 */
public record Problems(Path root, Surroundings surroundings) {
  public Problem get(String given) throws IOException {
    return open(folderOf(given));
  }

  /** The named problems, or all of them if none is named. */
  public List<Problem> select(List<String> given) throws IOException {
    Map<String, Path> folders = new LinkedHashMap<>();
    for (String one : given.isEmpty() ? names() : given) {
      Path folder = folderOf(one);
      Path namesake = folders.putIfAbsent(FileTrees.name(folder), folder);
      if (namesake != null && !Files.isSameFile(namesake, folder)) {
        throw Fault.usage(namesake + " and " + folder + " have the same name; give one at a time");
      }
    }
    List<Problem> selected = new ArrayList<>();
    for (Path folder : folders.values()) {
      selected.add(open(folder));
    }
    return selected;
  }

  public List<String> names() throws IOException {
    List<String> names = namesIfAny();
    if (names.isEmpty()) {
      throw Fault.usage(root + ": holds no problem folders");
    }
    return names;
  }

  /** Whether its name alone finds this problem. */
  public boolean hasByName(Problem problem) {
    return problem.folder().equals(root.resolve(problem.name()));
  }

  private Problem open(Path folder) throws IOException {
    surroundings.machine().hide(List.of(folder));
    return Manifest.read(FileTrees.name(folder), folder, surroundings);
  }

  private Path folderOf(String given) throws IOException {
    // Shell completion leaves a slash after a folder's name.
    String bare = given.replaceFirst("/+$", "");
    List<String> names = namesIfAny();
    if (names.contains(bare)) {
      return root.resolve(bare);
    }
    if (!new File(given, Manifest.FILE).isFile()) {
      throw Fault.usage(
          "unknown problem '"
              + given
              + "'; "
              + (names.isEmpty()
                  ? root + " holds no problem folders"
                  : "there are " + String.join(", ", names))
              + (new File(given).isDirectory() ? ". That folder has no " + Manifest.FILE : ""));
    }
    for (String name : names) {
      if (Files.isSameFile(root.resolve(name), Path.of(given))) {
        return root.resolve(name);
      }
    }
    // The name of the folder is part of every test's seed, so a link must not change it.
    Path folder = Path.of(bare);
    Path real = folder.toRealPath();
    return FileTrees.name(folder).equals(FileTrees.name(real)) ? folder : real;
  }

  private List<String> namesIfAny() throws IOException {
    return Leftovers.listWithout(root).stream()
        .filter(Files::isDirectory)
        .map(FileTrees::name)
        .toList();
  }
}
