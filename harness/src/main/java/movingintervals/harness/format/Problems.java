package movingintervals.harness.format;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.format.icpc.IcpcPackage;
import movingintervals.harness.format.own.Manifest;
import movingintervals.harness.format.polygon.PolygonPackage;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds problems by name or by path, and opens each in its own format.
 *
 * @param root the folder whose problems have names
 */
public record Problems(Path root, Surroundings surroundings) {
  private static final Pattern OUR_FORMAT =
      Pattern.compile("(?m)(^|[{,]\\s*)[\"']?format[\"']?\\s*:");

  public Problem get(String given) throws IOException {
    return open(pathOf(given));
  }

  /** The named problems, or all of them if none is named. */
  public List<Problem> select(List<String> given) throws IOException {
    Map<String, Path> paths = new HashMap<>();
    List<Problem> selected = new ArrayList<>();
    for (String one : given.isEmpty() ? names() : given) {
      Path path = pathOf(one);
      Problem problem = open(path);
      Path namesake = paths.putIfAbsent(problem.name(), path);
      if (namesake == null) {
        selected.add(problem);
      } else if (!Files.isSameFile(namesake, path)) {
        throw Fault.usage(namesake + " and " + path + " have the same name; give one at a time");
      }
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

  private Problem open(Path path) throws IOException {
    surroundings.machine().hide(List.of(path));
    if (Files.isDirectory(path)) {
      return open(FileTrees.name(path), path, surroundings);
    }
    surroundings.machine().distrust(path);
    Path top = PackageZip.unpack(path, surroundings.machine().workspace());
    Surroundings inside = surroundings.confinedTo(top);
    if (isPackage(top)) {
      return open(StringUtils.substringBeforeLast(FileTrees.name(path), "."), top, inside);
    }
    List<Path> held = Leftovers.listWithout(top).stream().filter(Problems::isPackage).toList();
    if (held.size() != 1) {
      throw Fault.usage(
          path
              + (held.isEmpty()
                  ? ": holds no problem.yaml or problem.xml at its top"
                  : ": holds "
                      + held.size()
                      + " problems; unpack it, and name its folder with --problems"));
    }
    return open(FileTrees.name(held.get(0)), held.get(0), inside);
  }

  private static Problem open(String name, Path folder, Surroundings surroundings)
      throws IOException {
    Path manifest = folder.resolve(Manifest.FILE);
    boolean polygon = !Files.exists(manifest) && Files.exists(folder.resolve(PolygonPackage.FILE));
    if (!polygon && (isOurs(folder) || !isPackage(folder))) {
      return Manifest.read(name, folder, surroundings);
    }
    surroundings.machine().distrust(folder);
    return polygon
        ? PolygonPackage.read(name, folder, surroundings)
        : IcpcPackage.read(name, folder, surroundings);
  }

  /** Any one sign will do, so that a slip in our own files is reported as that. */
  private static boolean isOurs(Path folder) {
    Path manifest = folder.resolve(Manifest.FILE);
    return Files.exists(folder.resolve("tests.yaml"))
        || (Files.isRegularFile(manifest)
            && OUR_FORMAT.matcher(UserFiles.decode(UserFiles.read(manifest, Yaml.MAX_MIB))).find());
  }

  /** DOMjudge takes a package without problem.yaml. */
  private static boolean isPackage(Path folder) {
    return Stream.of(Manifest.FILE, PolygonPackage.FILE, "domjudge-problem.ini", "data/secret")
        .map(folder::resolve)
        .anyMatch(Files::exists);
  }

  private Path pathOf(String given) throws IOException {
    // Shell completion leaves a slash after a folder's name.
    String bare = given.replaceFirst("/+$", "");
    List<String> names = namesIfAny();
    if (names.contains(bare)) {
      return root.resolve(bare);
    }
    if (new File(given).isFile() && PackageZip.isNamedSo(Path.of(given))) {
      return Path.of(given);
    }
    if (!new File(given).isDirectory() || !isPackage(Path.of(given))) {
      throw Fault.usage(
          "unknown problem '"
              + given
              + "'; "
              + (names.isEmpty()
                  ? root + " holds no problem folders"
                  : "there are " + String.join(", ", names))
              + (new File(given).isDirectory()
                  ? ". That folder has no " + Manifest.FILE + " or " + PolygonPackage.FILE
                  : ""));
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
