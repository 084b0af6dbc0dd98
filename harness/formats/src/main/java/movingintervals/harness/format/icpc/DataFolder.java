package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** A folder below data/. Its tests are stored, or are still to be generated. */
final class DataFolder {
  /**
   * One test.
   *
   * @param files by extension, such as "in" and "ans"
   * @param settings the content of NAME.yaml
   * @param call the generator call that makes its missing files
   * @param extras the files in the folder NAME.files
   */
  record Test(
      String place,
      Map<String, Data> files,
      Optional<Yaml> settings,
      Optional<GeneratorsYaml.Call> call,
      SortedMap<String, Path> extras) {
    Optional<Data> file(String extension) {
      return Optional.ofNullable(files.get(extension));
    }
  }

  static final List<String> EXTENSIONS = List.of("in", "ans", "out", "desc", "yaml");
  static final List<String> SETTINGS_FILES = List.of("test_group.yaml", "testdata.yaml");
  static final int MAX_TESTS = 100_000;

  private static final int MAX_DEPTH = 16;
  private static final int MAX_EXTRAS = 1000;

  /** Its path from data/. */
  final String name;

  final Map<String, Test> tests = new TreeMap<>();
  final Map<String, DataFolder> folders = new TreeMap<>();

  /** The names of the files that are stored directly in it, and of the folders NAME.files. */
  final Set<String> storedFiles = new TreeSet<>();

  private final Optional<DataFolder> parent;
  private Optional<Yaml> settings = Optional.empty();

  DataFolder() {
    name = "";
    parent = Optional.empty();
  }

  private DataFolder(DataFolder parent, String own) {
    name = parent.nameOf(own);
    this.parent = Optional.of(parent);
  }

  static DataFolder read(Path data, AllowedFolders allowedFolders, Constants constants)
      throws IOException {
    DataFolder root = new DataFolder();
    root.fill(data, allowedFolders, constants, new AtomicInteger());
    return root;
  }

  private void fill(
      Path folder, AllowedFolders allowedFolders, Constants constants, AtomicInteger seen)
      throws IOException {
    List<Path> entries = allowedFolders.list(folder);
    if (StringUtils.countMatches(name, '/') > MAX_DEPTH
        || seen.addAndGet(entries.size()) > EXTENSIONS.size() * MAX_TESTS) {
      throw Fault.usage(
          folder
              + ": the data passes the limit of "
              + MAX_DEPTH
              + " levels or "
              + MAX_TESTS
              + " tests; does a link lead in a circle?");
    }
    for (Path entry : entries) {
      String own = FileTrees.name(entry);
      if (!Files.isDirectory(entry) || own.endsWith(".files")) {
        storedFiles.add(own);
      }
      if (SETTINGS_FILES.contains(own)) {
        String text = UserFiles.decode(UserFiles.read(allowedFolders.require(entry), Yaml.MAX_MIB));
        setSettingsIfAbsent(Yaml.parseForeign(entry.toString(), constants.fillIn(text)));
      } else if (Files.isDirectory(entry)) {
        // Skip unknown folders at the top of data/, because authors keep all kinds of files there.
        if (!own.endsWith(".files") && (parent.isPresent() || IcpcTests.isKnown(own))) {
          folder(own).fill(entry, allowedFolders, constants, seen);
        }
      } else if (own.endsWith(".in") && parent.isPresent()) {
        String stem = StringUtils.substringBeforeLast(own, ".");
        Map<String, Data> files = filesOf(folder.resolve(stem), allowedFolders);
        tests.put(
            stem,
            new Test(
                entry.toString(),
                files,
                settingsIn(files, folder.resolve(stem + ".yaml").toString()),
                Optional.empty(),
                allowedFolders.filesBelow(folder.resolve(stem + ".files"), MAX_EXTRAS)));
      }
    }
  }

  /** The files of a test, by extension. Each has this path plus the extension. */
  static Map<String, Data> filesOf(Path stem, AllowedFolders allowedFolders) throws IOException {
    Map<String, Data> files = new TreeMap<>();
    for (String extension : EXTENSIONS) {
      allowedFolders
          .file(Path.of(stem + "." + extension))
          .ifPresent(file -> files.put(extension, Data.of(file)));
    }
    return files;
  }

  static Optional<Yaml> settingsIn(Map<String, Data> files, String place) throws IOException {
    Data text = files.get("yaml");
    return text == null
        ? Optional.empty()
        : Optional.of(Yaml.parseForeign(place, text.start(Yaml.MAX_MIB << 20)));
  }

  /** The subfolder of this name, which is added if it is missing. */
  DataFolder folder(String own) {
    return folders.computeIfAbsent(own, unused -> new DataFolder(this, own));
  }

  String nameOf(String member) {
    return name.isEmpty() ? member : name + "/" + member;
  }

  Optional<Yaml> settings() {
    return settings;
  }

  void setSettingsIfAbsent(Yaml given) {
    settings = settings.or(() -> Optional.of(given));
  }

  Optional<Yaml> own(String... spellings) {
    return valueIn(settings, spellings);
  }

  /** A setting from here or from the nearest folder above that has it. */
  Optional<Yaml> inherited(String... spellings) {
    return own(spellings).or(() -> parent.flatMap(above -> above.inherited(spellings)));
  }

  static Optional<Yaml> valueIn(Optional<Yaml> settings, String... spellings) {
    return settings.flatMap(
        all -> Stream.of(spellings).flatMap(key -> all.given(key).stream()).findFirst());
  }

  /** This folder and all below it. */
  Stream<DataFolder> all() {
    return Stream.concat(Stream.of(this), folders.values().stream().flatMap(DataFolder::all));
  }

  /** Maps its tests and its folders, in the order in which they are judged. */
  <T> List<T> members(BiFunction<String, Test, T> ofTest, Function<DataFolder, T> ofFolder) {
    SortedMap<String, T> members = new TreeMap<>();
    // The suffix tells a folder from a test of the same name.
    tests.forEach((own, test) -> members.put(own, ofTest.apply(nameOf(own), test)));
    folders.forEach((own, folder) -> members.put(own + "\0", ofFolder.apply(folder)));
    return List.copyOf(members.values());
  }

  /** The names of the tests in this folder and below it, in the order in which they are judged. */
  List<String> testNames() {
    return members((test, unused) -> List.of(test), DataFolder::testNames).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Adds the tests and the settings that this folder lacks from the other folder. */
  void completeFrom(DataFolder other) {
    other.settings.ifPresent(this::setSettingsIfAbsent);
    other.tests.forEach(
        (own, test) ->
            tests.merge(
                own, test, (stored, made) -> stored.file("ans").isPresent() ? stored : made));
    other.folders.forEach((own, folder) -> folder(own).completeFrom(folder));
  }
}
