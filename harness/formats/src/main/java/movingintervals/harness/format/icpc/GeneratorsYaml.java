package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.Yaml;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads BAPCtools' generators.yaml, and gives each test the same name and seed as BAPCtools does.
 */
final class GeneratorsYaml {
  static final String FILE = "generators/generators.yaml";

  private static final int MAX_COUNT = 100;
  private static final int MAX_STEPS = 3 * DataFolder.MAX_TESTS;
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})\\.\\.=(-?\\d{1,9})");
  private static final List<String> INHERITED = List.of("solution", "random_salt", "retries");

  /**
   * The top folders, in the order in which they are numbered. A folder may include only earlier
   * ones.
   */
  private static final List<String> TOP_FOLDERS =
      List.of(
          "sample",
          "secret",
          "invalid_output",
          "invalid_answer",
          "invalid_input",
          "valid_output",
          "testing_tool_test");

  /** An entry with any of these keys is a test. The last keys only affect what people are shown. */
  private static final List<String> OF_A_TEST =
      List.of(
          "generate",
          "input",
          "copy",
          "count",
          "in",
          "ans",
          "out",
          "yaml",
          "desc",
          "hint",
          "match",
          "interaction",
          "in.statement",
          "ans.statement",
          "in.download",
          "ans.download");

  private static final List<String> OF_A_FOLDER =
      List.of(
          "data",
          "include",
          "test_group.yaml",
          "testdata.yaml",
          "type",
          "visualizer",
          "generators",
          "version",
          "gitignore_generated",
          "parallel");

  /**
   * How the files of a test are made.
   *
   * @param command a generator with its arguments; empty if the input is given
   * @param solution writes the answer; if empty, the reference writes it
   */
  record Call(List<String> command, long seed, int retries, Optional<Path> solution) {}

  private record Config(Optional<Path> solution, String salt, int retries) {}

  private final Path folder;
  private final AllowedFolders allowedFolders;
  private final Constants constants;
  private final Yaml document;
  private final Map<String, List<Map<String, DataFolder.Test>>> byKey = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private int steps;
  private int numbered;
  private int lastNumber;

  GeneratorsYaml(Path folder, AllowedFolders allowedFolders, Constants constants) {
    this.folder = folder;
    this.allowedFolders = allowedFolders;
    this.constants = constants;
    document = Yaml.readForeign(folder.resolve(FILE));
  }

  DataFolder read() throws IOException {
    numbered = countNumbered(document, 0);
    DataFolder root = new DataFolder();
    readFolder(document, root, new Config(Optional.empty(), "", 1));
    return root;
  }

  Set<String> warnings() {
    return warnings;
  }

  /**
   * The files that the key 'generators' lists for a generator, which then needs no file or folder
   * of its name.
   */
  Optional<List<String>> partsOf(String generator) {
    return document.given("generators").flatMap(all -> all.given(generator)).map(Yaml::texts);
  }

  /** The entry for a folder below data/, if the entry lists any test or folder. */
  static Optional<Yaml> entryOf(Yaml document, String path) {
    Optional<Yaml> entry = Optional.of(document);
    for (String name : StringUtils.split(path, '/')) {
      entry =
          entry.flatMap(
              above -> {
                List<Map.Entry<String, Yaml>> folders =
                    childrenOf(above).stream().filter(child -> !isTest(child.getValue())).toList();
                return IntStream.range(0, folders.size())
                    .filter(
                        i ->
                            name.equals(
                                above.get("data").isList()
                                    ? numbered(i + 1, folders.size(), folders.get(i).getKey())
                                    : folders.get(i).getKey()))
                    .mapToObj(i -> folders.get(i).getValue())
                    .findFirst();
              });
    }
    return entry.filter(found -> !childrenOf(found).isEmpty());
  }

  boolean lists(String path) {
    return entryOf(document, path).isPresent();
  }

  /**
   * Counts the numbered tests. YAML aliases can repeat a part endlessly, so this first walk limits
   * the depth and the size.
   */
  private int countNumbered(Yaml entry, int depth) {
    int count = 0;
    for (Map.Entry<String, Yaml> child : childrenOf(entry)) {
      boolean isTest = isTest(child.getValue());
      int size = isTest ? countsOf(child.getValue()).size() : 1;
      steps += size;
      if (steps > MAX_STEPS || depth > 16) {
        throw entry.fault(
            "this passes the limit of 16 levels or " + DataFolder.MAX_TESTS + " tests");
      }
      count +=
          !isTest
              ? countNumbered(child.getValue(), depth + 1)
              : entry.get("data").isList() ? size : 0;
    }
    return count;
  }

  private void readFolder(Yaml entry, DataFolder into, Config above) throws IOException {
    Config config = configOf(entry, OF_A_FOLDER, above);
    DataFolder.valueIn(Optional.of(entry), DataFolder.SETTINGS_FILES.toArray(String[]::new))
        .ifPresent(given -> into.setSettingsIfAbsent(given.mapped(constants::fillIn)));
    boolean isNumbered = entry.given("data").filter(Yaml::isList).isPresent();
    List<Map.Entry<String, Yaml>> children = new ArrayList<>(childrenOf(entry));
    if (into.name.isEmpty()) {
      children.sort(
          Comparator.comparing(child -> TOP_FOLDERS.indexOf(child.getKey()) & Integer.MAX_VALUE));
    }
    long folders = children.stream().filter(child -> !isTest(child.getValue())).count();
    int lastFolder = 0;
    for (Map.Entry<String, Yaml> child : children) {
      String key = child.getKey();
      if (!key.matches(isNumbered ? "(\\w[\\w.+-]*)?" : "\\w[\\w.+-]*")) {
        throw child.getValue().fault("'" + key + "' is no name for a test or a folder");
      }
      Map<String, DataFolder.Test> made = new TreeMap<>();
      if (isTest(child.getValue())) {
        readTests(
            child.getValue(),
            into,
            () -> isNumbered ? numbered(++lastNumber, numbered, key) : key,
            config,
            made);
        into.tests.putAll(made);
      } else {
        DataFolder inner = into.folder(isNumbered ? numbered(++lastFolder, folders, key) : key);
        readFolder(child.getValue(), inner, config);
        inner.all().forEach(below -> made.putAll(below.tests));
      }
      byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(made);
    }
    for (Yaml key : entry.given("include").map(Yaml::oneOrMany).orElse(List.of())) {
      List<Map<String, DataFolder.Test>> found = byKey.getOrDefault(key.raw(), List.of());
      if (found.isEmpty()) {
        throw key.fault("no earlier test or folder has the key '" + key.raw() + "'");
      }
      found.get(0).forEach(into.tests::putIfAbsent);
    }
  }

  private void readTests(
      Yaml entry,
      DataFolder parent,
      Supplier<String> names,
      Config above,
      Map<String, DataFolder.Test> into)
      throws IOException {
    Optional<Yaml> keys = Optional.of(entry).filter(Yaml::isMapping);
    Config config = keys.map(all -> configOf(all, OF_A_TEST, above)).orElse(above);
    Optional<Yaml> written =
        keys.isPresent()
            ? DataFolder.valueIn(keys, "generate", "input")
            : Optional.of(entry).filter(text -> !text.isNull());
    Optional<Yaml> generate = written.filter(text -> !text.raw().endsWith(".in"));
    Optional<Yaml> copy =
        DataFolder.valueIn(keys, "copy").or(() -> written.filter(text -> generate.isEmpty()));
    Map<String, Data> files = new TreeMap<>();
    if (copy.isPresent()) {
      files.putAll(
          DataFolder.filesOf(
              folder.resolve("generators/" + copy.get().text().replaceFirst("\\.in$", "")),
              allowedFolders));
      if (files.isEmpty()) {
        throw copy.get().fault("there is no such test in generators/");
      }
    }
    Optional<Yaml> settings = DataFolder.valueIn(keys, "yaml").filter(Yaml::isMapping);
    for (String extension : DataFolder.EXTENSIONS) {
      DataFolder.valueIn(keys, extension)
          .filter(value -> !value.isMapping())
          .map(Yaml::raw)
          .ifPresent(
              text ->
                  files.put(
                      extension,
                      Data.of(text.isEmpty() || text.endsWith("\n") ? text : text + "\n")));
    }
    Optional<Yaml> own =
        settings.isPresent() ? settings : DataFolder.settingsIn(files, entry.place());
    List<Integer> counts = countsOf(entry);
    for (int count : counts) {
      String name =
          names.get()
              + (DataFolder.valueIn(keys, "count").isPresent() ? suffix(count, counts) : "");
      String line = generate.map(text -> constants.fillIn(text.raw())).orElse("");
      line =
          DataFolder.valueIn(keys, "count").isPresent()
              ? line.replace("{count}", Integer.toString(count))
              : line;
      List<String> command =
          ShellWords.split(line).orElseThrow(() -> entry.fault("a quote is not closed"));
      long seed = seedOf(config.salt() + (count == 1 ? "" : ":" + (count - 1)) + line.strip());

      if (!command.isEmpty() || files.containsKey("in")) {
        into.put(
            name,
            new DataFolder.Test(
                entry.place(),
                files,
                own,
                Optional.of(new Call(command, seed, config.retries(), config.solution())),
                new TreeMap<>()));
      } else {
        requireStoredOrShown(entry, parent.nameOf(name));
      }
    }
  }

  /** An entry without an input must name a stored test, or a sample that is only shown. */
  private void requireStoredOrShown(Yaml entry, String test) {
    boolean isShown =
        entry.isMapping()
            && Stream.of("interaction", "in.statement", "in.download", "copy")
                .anyMatch(key -> entry.given(key).isPresent());
    if (!isShown && !Files.exists(folder.resolve("data/" + test + ".in"))) {
      throw entry.fault(
          "the test " + test + " has no input; give it a 'generate' command, 'copy' or 'in'");
    }
  }

  private Config configOf(Yaml entry, List<String> others, Config above) {
    warnings.addAll(entry.unknownKeys(Stream.concat(INHERITED.stream(), others.stream()).toList()));
    return new Config(
        entry.given("solution").map(this::solutionAt).or(above::solution),
        entry.given("random_salt").map(Yaml::raw).orElse(above.salt()),
        entry
            .given("retries")
            .map(count -> (int) count.integer(1, 10_000))
            .orElse(above.retries()));
  }

  private Path solutionAt(Yaml named) {
    Path file = folder.resolve(named.text().strip().replaceFirst("^/+", "").replace("\0", ""));
    if (!Files.exists(file)) {
      throw named.fault("there is no such solution in the package");
    }
    return file;
  }

  private static List<Map.Entry<String, Yaml>> childrenOf(Yaml entry) {
    return entry.given("data").map(Yaml::oneOrMany).orElse(List.of()).stream()
        .flatMap(item -> item.entries().entrySet().stream().sorted(Map.Entry.comparingByKey()))
        .toList();
  }

  private static boolean isTest(Yaml entry) {
    return !entry.isMapping() || OF_A_TEST.stream().anyMatch(entry.entries()::containsKey);
  }

  private static List<Integer> countsOf(Yaml entry) {
    Optional<Yaml> given = entry.isMapping() ? entry.given("count") : Optional.empty();
    if (given.isEmpty()) {
      return List.of(1);
    }
    Yaml count = given.get();
    Matcher range = RANGE.matcher(count.isList() ? "" : count.text());
    IntStream values =
        count.isList()
            ? count.items().stream()
                .mapToInt(item -> (int) item.integer(-1_000_000_000, 1_000_000_000))
            : range.matches()
                ? IntStream.rangeClosed(
                    Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                : IntStream.rangeClosed(1, (int) count.integer(1, MAX_COUNT));
    List<Integer> counts = values.limit(MAX_COUNT + 1).boxed().toList();
    if (counts.isEmpty() || counts.size() > MAX_COUNT) {
      throw count.fault("a count stands for 1 to " + MAX_COUNT + " tests");
    }
    return counts;
  }

  /** Numbers are padded only if there is no gap between them. */
  private static String suffix(int count, List<Integer> counts) {
    boolean gapless = Collections.max(counts) - Collections.min(counts) == counts.size() - 1;
    int width =
        gapless ? counts.stream().mapToInt(one -> one.toString().length()).max().orElse(1) : 1;
    return String.format(Locale.ROOT, "-%0" + width + "d", count);
  }

  private static String numbered(int number, long of, String key) {
    return StringUtils.leftPad(Integer.toString(number), Long.toString(of).length(), '0')
        + (key.isEmpty() ? "" : "-" + key);
  }

  private static long seedOf(String text) {
    return new BigInteger(DigestUtils.sha512(text)).intValue() & Integer.MAX_VALUE;
  }
}
