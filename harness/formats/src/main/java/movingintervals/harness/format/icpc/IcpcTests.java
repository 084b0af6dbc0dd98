package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/** The tests of an ICPC package: those in data/, and those that generators.yaml adds to them. */
final class IcpcTests {
  private static final List<String> JUDGED = List.of("sample", "secret");
  private static final int LONGEST_PURPOSE = 1000;

  /** The folders of tests for the validators, including the names that the draft uses. */
  private static final Map<String, JuryTrial.Kind> TRIALS =
      Map.of(
          "invalid_input",
          JuryTrial.Kind.INVALID_INPUT,
          "invalid_inputs",
          JuryTrial.Kind.INVALID_INPUT,
          "invalid_output",
          JuryTrial.Kind.INVALID_OUTPUT,
          "invalid_outputs",
          JuryTrial.Kind.INVALID_OUTPUT,
          "valid_output",
          JuryTrial.Kind.VALID_OUTPUT,
          "valid_outputs",
          JuryTrial.Kind.VALID_OUTPUT);

  private final String problem;
  private final Path folder;
  private final IcpcManifest manifest;
  private final IcpcSources sources;
  private final DataFolder data;
  private final List<String> warnings = new ArrayList<>();
  private DataFolder listed = new DataFolder();
  private Optional<GeneratorsYaml> generators = Optional.empty();

  IcpcTests(String problem, Path folder, IcpcManifest manifest, IcpcSources sources)
      throws IOException {
    this.problem = problem;
    this.folder = folder;
    this.manifest = manifest;
    this.sources = sources;
    data = DataFolder.read(folder.resolve("data"), sources.allowedFolders(), manifest.constants());
    if (sources.allowedFolders().file(folder.resolve(GeneratorsYaml.FILE)).isPresent()) {
      addGenerated();
    }

    if (judged().allMatch(top -> top.testNames().isEmpty())) {
      throw Fault.usage(
          folder + ": has no tests in data/sample, data/secret or " + GeneratorsYaml.FILE);
    }
  }

  static boolean isKnown(String topFolder) {
    return JUDGED.contains(topFolder) || TRIALS.containsKey(topFolder);
  }

  static DrawnInput.GivenAnswer finalAnswer(Data answer) {
    return new DrawnInput.GivenAnswer(answer, "its .ans file says", DrawnInput.Use.FINAL);
  }

  /**
   * Adds the tests of generators.yaml; stored tests have priority. If a stored test has a name that
   * the file does not list, another version of BAPCtools made the tests, and that top folder gets
   * no more.
   */
  private void addGenerated() throws IOException {
    try {
      generators =
          Optional.of(new GeneratorsYaml(folder, sources.allowedFolders(), manifest.constants()));
      listed = generators.get().read();
    } catch (Fault unreadable) {
      if (data.folder("secret").testNames().isEmpty()) {
        throw unreadable;
      }
      warnings.add(unreadable.getMessage() + "; the stored tests are used");
      return;
    }
    warnings.addAll(generators.get().warnings());
    listed.settings().ifPresent(data::setSettingsIfAbsent);
    listed.folders.forEach(
        (name, top) -> {
          List<String> stored = data.folder(name).testNames();
          if (new HashSet<>(top.testNames()).containsAll(stored)) {
            data.folder(name).completeFrom(top);
          } else if (stored.size() < top.testNames().size()) {
            warnings.add(
                folder.resolve(GeneratorsYaml.FILE)
                    + " lists "
                    + top.testNames().size()
                    + " tests in "
                    + name
                    + ", but "
                    + stored.size()
                    + " others are stored there, and those are used");
          }
        });
  }

  DataFolder data() {
    return data;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The options of the last group with tests, which usually has the widest constraints. */
  TestOptions usualOptions() {
    return optionsOf(groups().named(Optional.empty()), Optional.empty(), new TreeMap<>());
  }

  private SecretGroups groups() {
    return new SecretGroups(folder, data.folder("secret"));
  }

  TestAdditions additions(Optional<String> name) {
    DataFolder group = groups().named(name);
    boolean isListed = !listed.testNames().isEmpty() && generators.orElseThrow().lists(group.name);
    return new IcpcAdditions(
        folder,
        group.name,
        optionsOf(group, Optional.empty(), new TreeMap<>()),
        manifest.isLegacy(),
        isListed,
        groups().obstacleToAdding(group, isListed),
        group.tests.values().stream().anyMatch(test -> test.call().isEmpty()),
        sources.allowedFolders(),
        manifest.constants());
  }

  List<PlannedTest> plan() throws IOException {
    Map<String, PlannedTest> byName = new HashMap<>();
    for (DataFolder one : judged().flatMap(DataFolder::all).toList()) {
      for (Map.Entry<String, DataFolder.Test> entry : one.tests.entrySet()) {
        String name = one.nameOf(entry.getKey());
        DataFolder.Test test = entry.getValue();
        if (test.call().isEmpty() && test.file("ans").isEmpty()) {
          throw Fault.usage(test.place() + ": has no .ans file beside it");
        }
        Optional<String> described =
            DataFolder.valueIn(test.settings(), "description").map(Yaml::raw);
        String purpose =
            described.isPresent()
                ? described.get()
                : test.file("desc").orElse(Data.EMPTY).start(LONGEST_PURPOSE).strip();
        byName.put(
            name, new PlannedTest(name, purpose, test.place(), sourceOf(one, name, test, true)));
      }
    }
    return judged()
        .flatMap(top -> top.testNames().stream())
        .map(name -> Objects.requireNonNull(byName.get(name)))
        .toList();
  }

  /**
   * The generator calls, including those of stored tests. A call whose generator is missing is left
   * out.
   */
  List<InputSource> generatorCalls() throws IOException {
    List<InputSource> calls = new ArrayList<>();
    for (DataFolder one : listed.folder("secret").all().toList()) {
      for (Map.Entry<String, DataFolder.Test> entry : one.tests.entrySet()) {
        List<String> command =
            entry.getValue().call().map(GeneratorsYaml.Call::command).orElse(List.of());
        if (!command.isEmpty()
            && (Files.exists(folder.resolve("generators/" + command.get(0)))
                || generators.flatMap(all -> all.partsOf(command.get(0))).isPresent())) {
          DataFolder stored =
              data.all().filter(same -> same.name.equals(one.name)).findFirst().orElse(one);
          calls.add(sourceOf(stored, one.nameOf(entry.getKey()), entry.getValue(), true));
        }
      }
    }
    return calls;
  }

  List<JuryTrial> trials() throws IOException {
    List<JuryTrial> trials = new ArrayList<>();
    boolean hasOutputs = !manifest.is("interactive") && !manifest.is("multi-pass");
    for (DataFolder one : data.all().toList()) {
      String top = StringUtils.substringBefore(one.name, "/");
      JuryTrial.Kind kind = JUDGED.contains(top) ? JuryTrial.Kind.VALID_OUTPUT : TRIALS.get(top);
      for (Map.Entry<String, DataFolder.Test> entry : one.tests.entrySet()) {
        DataFolder.Test test = entry.getValue();
        // Contestants assume that a sample's output is correct, so the checker must accept it.
        boolean shown =
            test.file("out").isPresent()
                || (test.file("ans").isPresent()
                    && manifest.answersAreOutputs()
                    && !top.equals("secret")
                    && !one.storedFiles.contains(entry.getKey() + ".ans.statement"));
        if (kind == JuryTrial.Kind.INVALID_INPUT || (kind != null && hasOutputs && shown)) {
          String name = one.nameOf(entry.getKey());
          trials.add(
              new JuryTrial(
                  name,
                  kind,
                  sourceOf(one, name, test, false),
                  test.file("out"),
                  !top.equals("sample")));
        }
      }
    }
    return trials;
  }

  /**
   * A fingerprint of every file, setting and generator call of the tests, including the validators'
   * tests. A large file is identified by its size and its timestamps.
   */
  String fingerprint() throws IOException {
    List<Object> parts = new ArrayList<>();
    for (DataFolder one : data.all().toList()) {
      for (Map.Entry<String, DataFolder.Test> entry : one.tests.entrySet()) {
        DataFolder.Test test = entry.getValue();
        parts.add(
            List.of(
                one.nameOf(entry.getKey()),
                test.call(),
                optionsOf(one, test.settings(), test.extras())));
        for (Data content :
            Stream.concat(
                    test.files().values().stream(), test.extras().values().stream().map(Data::of))
                .toList()) {
          parts.add(content.stamp());
        }
      }
    }
    return Fingerprint.of(parts);
  }

  private InputSource sourceOf(
      DataFolder parent, String name, DataFolder.Test test, boolean isJudged) throws IOException {
    TestOptions options = optionsOf(parent, test.settings(), test.extras());
    GeneratorsYaml.Call rule = test.call().orElse(null);
    if (rule == null || (rule.command().isEmpty() && (test.file("ans").isPresent() || !isJudged))) {
      return new InputSource.Written(
          new DrawnInput(
                  test.file("in").orElseThrow(), name, test.file("ans").map(IcpcTests::finalAnswer))
              .with(options));
    }
    Optional<JuryProgram> generator = Optional.empty();
    if (!rule.command().isEmpty()) {
      String program = rule.command().get(0);
      generator =
          Optional.of(
              sources.generator(
                  program, generators.flatMap(all -> all.partsOf(program)), test.place()));
    }
    Optional<AnswerSource> answers =
        isJudged ? Optional.of(sources.answersBy(rule.solution())) : Optional.empty();
    return new GeneratedTest(
        name, isJudged ? problem + "/" + name : name, test, rule, generator, answers, options);
  }

  private TestOptions optionsOf(
      DataFolder parent, Optional<Yaml> own, SortedMap<String, Path> extras) {
    Function<String[], Optional<Yaml>> setting =
        keys -> DataFolder.valueIn(own, keys).or(() -> parent.inherited(keys));
    List<String> forChecker = new ArrayList<>(manifest.validatorFlags());
    setting
        .apply(new String[] {"output_validator_args", "output_validator_flags"})
        .map(flags -> flags.isMapping() ? flags.get("flags") : flags)
        .map(ShellWords::atSpaces)
        .ifPresent(forChecker::addAll);
    Map<String, List<String>> forValidators =
        setting
            .apply(new String[] {"input_validator_args", "input_validator_flags"})
            .map(IcpcTests::byValidator)
            .orElse(Map.of());
    return new TestOptions(
        Optional.empty(),
        Map.of(),
        List.of(),
        forValidators,
        forChecker,
        setting.apply(new String[] {"args"}).map(ShellWords::atSpaces).orElse(List.of()),
        extras);
  }

  static Map<String, List<String>> byValidator(Yaml given) {
    if (!given.isMapping()) {
      return Map.of(TestOptions.EVERY_VALIDATOR, ShellWords.atSpaces(given));
    }
    if (given.entries().keySet().equals(Set.of("name", "flags"))) {
      return Map.of(given.get("name").text(), ShellWords.atSpaces(given.get("flags")));
    }
    Map<String, List<String>> byName = new TreeMap<>();
    given.entries().forEach((name, words) -> byName.put(name, ShellWords.atSpaces(words)));
    return byName;
  }

  private Stream<DataFolder> judged() {
    return JUDGED.stream().map(data::folder);
  }
}
