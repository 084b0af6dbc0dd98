package movingintervals.harness.format.icpc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.jury.FlaggedTokenChecker;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds violations of the format in the folder data/. If a violation leaves a score undefined,
 * {@link CurrentGrading} refuses the package.
 *
 * @param validators the file names of the input validators
 */
record DataRules(
    Path path,
    DataFolder data,
    IcpcManifest manifest,
    List<String> validators,
    boolean hasDefaultValidator) {
  private static final String[] FOR_VALIDATORS = {"input_validator_args", "input_validator_flags"};
  private static final String[] FOR_CHECKER = {"output_validator_args", "output_validator_flags"};

  /** The keys of both tests and groups, with their other spellings and the keys of BAPCtools. */
  private static final List<String> GENERAL_KEYS =
      List.of(
          "args",
          "input_validator_args",
          "input_validator_flags",
          "output_validator_args",
          "output_validator_flags",
          "answer_validator_args",
          "input_visualizer_args",
          "output_visualizer_args",
          "full_feedback",
          "hint",
          "description");

  /**
   * The files that replace a test's input or answer for contestants. A test has at most one from
   * each list.
   */
  private static final List<List<String>> OVERRIDES =
      List.of(
          List.of(".in.statement", ".interaction"),
          List.of(".out", ".ans.statement", ".interaction"),
          List.of(".out", ".ans.download"));

  List<String> errors() {
    List<String> errors = new ArrayList<>(unknownKeys().errors);

    data.storedFiles.stream()
        .filter(file -> file.endsWith(".in"))
        .forEach(
            file ->
                errors.add(
                    path.resolve(file)
                        + ": is not judged, as it lies in neither sample nor secret"));
    for (DataFolder folder : judged().toList()) {
      errors.addAll(filesWithoutInput(folder));
      if (manifest.isCurrent()) {
        errors.addAll(clashes(folder));
      }
    }
    for (Yaml settings : allSettings().toList()) {
      errors.addAll(unknownValidators(settings));
      errors.addAll(
          manifest.keysOfTheOtherVersion(
              settings,
              List.of("input_validator_flags", "output_validator_flags"),
              List.of("input_validator_args", "output_validator_args", "args")));
      DataFolder.valueIn(Optional.of(settings), FOR_CHECKER)
          .filter(
              flags ->
                  manifest.isCurrent()
                      && hasDefaultValidator
                      && !flags.isMapping()
                      && FlaggedTokenChecker.repeatsATolerance(ShellWords.atSpaces(flags)))
          .ifPresent(flags -> errors.add(flags.place() + ": a tolerance is given twice"));
    }
    if (manifest.isCurrent()) {

      errors.addAll(misplacedScoring());
    } else if (manifest.isLegacy()) {
      errors.addAll(new LegacyGrading(data, manifest).errors());
    }
    return errors;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(unknownKeys().warnings);
    if (data.folder("secret").testNames().isEmpty()) {
      warnings.add(path.resolve("secret") + ": has no tests, so no test is hidden");
    }
    if (manifest.isCurrent()) {
      if (!manifest.is("scoring")) {
        warnings.addAll(new CurrentGrading(path, data, manifest).layoutErrors());
      }
      data.folder("sample").all().forEach(folder -> warnings.addAll(exposedInputs(folder)));
    }
    return warnings;
  }

  private Stream<DataFolder> judged() {
    return Stream.of("sample", "secret").map(data::folder).flatMap(DataFolder::all);
  }

  private Stream<Yaml> allSettings() {
    return data.all()
        .flatMap(
            one ->
                Stream.concat(
                    one.settings().stream(),
                    one.tests.values().stream().flatMap(test -> test.settings().stream())));
  }

  private UnknownKeys unknownKeys() {
    List<String> ofGroups = new ArrayList<>(GENERAL_KEYS);
    ofGroups.addAll(manifest.isCurrent() ? List.of() : LegacyGrading.KEYS);
    ofGroups.addAll(manifest.isLegacy() ? List.of() : CurrentGrading.KEYS);
    ofGroups.addAll(manifest.isDraft() ? List.of("scoring") : List.of());
    UnknownKeys unknown = new UnknownKeys();
    List<String> all =
        Stream.of(GENERAL_KEYS, LegacyGrading.KEYS, CurrentGrading.KEYS)
            .flatMap(List::stream)
            .toList();
    data.all()
        .forEach(
            folder -> {
              folder.settings().ifPresent(own -> unknown.add(own, ofGroups, all));
              folder
                  .tests
                  .values()
                  .forEach(
                      test ->
                          test.settings().ifPresent(own -> unknown.add(own, GENERAL_KEYS, all)));
            });
    return unknown;
  }

  /**
   * Finds files without an input. A missing input or a typo in a name would disable a test or its
   * settings.
   */
  private List<String> filesWithoutInput(DataFolder folder) {
    return folder.storedFiles.stream()
        .filter(file -> !DataFolder.SETTINGS_FILES.contains(file))
        .filter(
            file ->
                file.endsWith(".ans")
                    || (manifest.isCurrent() && file.matches(".*\\.(yaml|files)")))
        .filter(
            file -> {
              String stem = StringUtils.substringBeforeLast(file, ".");
              return !folder.tests.containsKey(stem)
                  && Stream.of(".in.statement", ".interaction")
                      .map(stem::concat)
                      .noneMatch(folder.storedFiles::contains);
            })
        .map(file -> path.resolve(folder.nameOf(file)) + ": has no .in file beside it")
        .toList();
  }

  private List<String> clashes(DataFolder folder) {
    List<String> clashes = new ArrayList<>();
    if (folder.storedFiles.contains("testdata.yaml")) {
      clashes.add(
          path.resolve(folder.nameOf("testdata.yaml"))
              + ": this version reads only test_group.yaml; rename it");
    }
    for (String test : folder.tests.keySet()) {
      Path stem = path.resolve(folder.nameOf(test));
      if (test.equals("test_group") || folder.folders.containsKey(test)) {
        clashes.add(
            stem
                + ".in: a test cannot have the name of a folder beside it, or the name test_group");
      }
      OVERRIDES.stream()
          .map(
              kind -> kind.stream().filter(end -> folder.storedFiles.contains(test + end)).toList())
          .filter(found -> found.size() > 1)
          .forEach(
              found ->
                  clashes.add(
                      stem + ": has both " + found.get(0) + " and " + found.get(1) + "; keep one"));
    }
    return clashes;
  }

  private List<String> exposedInputs(DataFolder folder) {
    return folder.tests.keySet().stream()
        .filter(
            test ->
                Stream.of(".interaction", ".in.statement")
                        .map(test::concat)
                        .anyMatch(folder.storedFiles::contains)
                    && !folder.storedFiles.contains(test + ".in.download"))
        .map(
            test ->
                path.resolve(folder.nameOf(test))
                    + ": has no .in.download, so a judge may offer its .in file to contestants")
        .toList();
  }

  private List<String> misplacedScoring() {
    return data.all()
        .filter(folder -> !manifest.is("scoring") || !folder.name.startsWith("secret"))
        .flatMap(folder -> folder.own(CurrentGrading.KEYS.toArray(String[]::new)).stream())
        .map(
            value ->
                value.place()
                    + ": only secret and its groups have scores and dependencies, and only with 'type: scoring'")
        .toList();
  }

  private List<String> unknownValidators(Yaml settings) {
    return DataFolder.valueIn(Optional.of(settings), FOR_VALIDATORS).stream()
        .flatMap(
            given ->
                IcpcTests.byValidator(given).keySet().stream()
                    .filter(
                        name ->
                            !name.equals(TestOptions.EVERY_VALIDATOR)
                                && validators.stream()
                                    .noneMatch(
                                        file ->
                                            file.equals(name)
                                                || StringUtils.substringBeforeLast(file, ".")
                                                    .equals(name)))
                    .map(
                        name ->
                            given.place() + ": there is no input validator named '" + name + "'"))
        .toList();
  }
}
