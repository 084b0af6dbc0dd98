package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.Subtasks;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.YamlText;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes the folder data/. Judges sort by name, so groups and tests are numbered to keep their
 * order.
 */
final class IcpcData {
  /** The number of decimals that problemtools keeps in a score. */
  private static final int SCORE_DECIMALS = 6;

  private static final String SUM_OF_ANY = "first_error accept_if_any_accepted";

  private final ExportContents contents;
  private final List<Subtask> subtasks;
  private final Function<TestCase, List<String>> checkerArguments;
  private final Set<List<String>> allCheckerArguments;

  /** The samples that the legacy version can show, each with the answer to write for it. */
  private final Map<TestCase, Data> sampleAnswers = new LinkedHashMap<>();

  private final Map<String, TestCase> secretsByName = new LinkedHashMap<>();

  /** The function gives the arguments of the exported checker. */
  IcpcData(
      ExportContents contents,
      List<Subtask> subtasks,
      Function<TestCase, List<String>> checkerArguments) {
    this.contents = contents;
    this.subtasks = subtasks;
    this.checkerArguments = checkerArguments;
    allCheckerArguments =
        contents.tests().stream().map(checkerArguments).collect(Collectors.toSet());
  }

  /** The checker flags that all tests share. Empty if they differ between tests. */
  Optional<String> commonCheckerFlags() {
    return allCheckerArguments.size() == 1
        ? Optional.of(flags(allCheckerArguments.iterator().next()))
        : Optional.empty();
  }

  /** The secret tests that have been written, by their file names without the extension. */
  Map<String, TestCase> secretsByName() {
    return secretsByName;
  }

  Bundle legacy() throws IOException {
    contents.warnOfLostTrials();
    contents.requireNoExtraInputs();
    IcpcSamples samples = new IcpcSamples(contents);
    sampleAnswers.putAll(samples.legacyAnswers());
    Bundle files = new Bundle().addAll("sample/", samples.displayFiles(true));
    if (commonCheckerFlags().isEmpty()) {
      contents.warn("DOMjudge 9.0 ignores output validator flags that differ between groups");
    }
    if (contents.samples().stream().map(this::legacySettings).distinct().count() > 1) {
      throw contents.refusal("validator arguments that differ between samples");
    }
    addLegacy(
        files,
        "sample",
        List.copyOf(sampleAnswers.keySet()),
        subtasks.isEmpty()
            ? new YamlText()
            : scoring("continue", "first_error", BigDecimal.ZERO).put("accept_score", 0));
    if (subtasks.isEmpty()) {
      addLegacy(
          files,
          "secret",
          contents.tests().stream().filter(test -> !sampleAnswers.containsKey(test)).toList(),
          new YamlText());
      return files;
    }
    files.add("testdata.yaml", scoring("continue", "ignore_sample", total()).toString());
    files.add("secret/testdata.yaml", scoring("continue", SUM_OF_ANY, total()).toString());
    for (Subtask subtask : subtasks) {
      List<TestCase> tests =
          Subtasks.withNeeded(subtask, subtasks, contents).stream().map(contents::test).toList();
      if (subtask.scoring() != Subtask.Scoring.EACH) {
        addLegacy(files, folderOf(subtask), tests, allOrNothing(subtask.points()));
        continue;
      }
      // DOMjudge gives a folder its accept_score once, so each test gets a folder.
      files.add(
          folderOf(subtask) + "/testdata.yaml",
          scoring("continue", SUM_OF_ANY, subtask.points()).toString());
      BigDecimal left = subtask.points();
      for (int i = 0; i < tests.size(); i++) {
        // The last test gets the remainder after rounding, so that the sum is exact.
        BigDecimal points =
            i + 1 == tests.size()
                ? left
                : Grade.rounded(subtask.tests().get(i).points())
                    .setScale(SCORE_DECIMALS, RoundingMode.DOWN);
        left = left.subtract(points);
        addLegacy(
            files,
            folderOf(subtask) + "/" + contents.padded(i + 1),
            List.of(tests.get(i)),
            allOrNothing(Grade.rounded(points.doubleValue())));
      }
    }
    return files;
  }

  private YamlText allOrNothing(BigDecimal points) throws IOException {
    // Round the range up: problemtools rounds a score to six decimals before it checks the range.
    YamlText settings =
        scoring("break", "min", points.setScale(0, RoundingMode.CEILING))
            .put("accept_score", points);
    return contents.awardsShares()
        ? settings.put("output_validator_flags", points.toPlainString())
        : settings;
  }

  /** Arguments are set per folder, so tests with different arguments go into separate folders. */
  private void addLegacy(Bundle files, String folder, List<TestCase> tests, YamlText settings) {
    boolean uniform = tests.stream().map(this::legacySettings).distinct().count() == 1;
    String own = settings + (uniform ? legacySettings(tests.get(0)) : "");
    if (!own.isEmpty() && !tests.isEmpty()) {
      files.add(folder + "/testdata.yaml", own);
    }
    String place = folder;
    for (int i = 0; i < tests.size(); i++) {
      String arguments = legacySettings(tests.get(i));
      if (!uniform && (i == 0 || !arguments.equals(legacySettings(tests.get(i - 1))))) {
        place = folder + "/" + contents.padded(i + 1);
        // DOMjudge inherits no settings, and refuses an empty file.
        if (!(settings + arguments).isEmpty()) {
          files.add(place + "/testdata.yaml", settings + arguments);
        }
      }
      String stem = add(files, place, i, tests.get(i));
      if (!folder.equals("sample") && !tests.get(i).purpose().isBlank()) {
        files.add(stem + ".desc", tests.get(i).purpose() + "\n");
      }
    }
  }

  private String legacySettings(TestCase test) {
    YamlText settings = new YamlText();
    Map<String, List<String>> byValidator = validatorArguments(test);
    if (byValidator.size() > 1
        || (byValidator.size() == 1 && !byValidator.containsKey(TestOptions.EVERY_VALIDATOR))) {
      throw contents.refusal("arguments for single input validators; use --format icpc-2025");
    }
    byValidator.values().forEach(words -> settings.put("input_validator_flags", flags(words)));
    return (commonCheckerFlags().isPresent()
            ? settings
            : settings.put("output_validator_flags", flags(checkerArguments.apply(test))))
        .toString();
  }

  private static YamlText scoring(String onReject, String graderFlags, BigDecimal most) {
    return new YamlText()
        .put("on_reject", onReject)
        .put("grader_flags", graderFlags)
        .put("range", "0 " + most.toPlainString());
  }

  private String flags(List<String> words) {
    if (words.stream().anyMatch(word -> word.isEmpty() || StringUtils.containsWhitespace(word))) {
      throw contents.refusal("an argument with a space in it, in " + words);
    }
    return String.join(" ", words);
  }

  Bundle current() throws IOException {
    Bundle files = new Bundle().addAll("sample/", new IcpcSamples(contents).displayFiles(false));
    addCurrent(files, "sample", contents.samples(), new YamlText());
    addTrials(files);
    if (subtasks.isEmpty()) {
      addCurrent(files, "secret", secrets(), new YamlText());
      return files;
    }
    files.add(
        "secret/test_group.yaml",
        new YamlText().put("max_score", whole(total(), "the problem")).toString());
    boolean awardsShares = contents.awardsShares();
    for (Subtask subtask : subtasks) {
      boolean each = subtask.scoring() == Subtask.Scoring.EACH;
      if (each && subtask.tests().stream().map(Member.ScoredTest::points).distinct().count() > 1) {
        throw contents.refusal(
            "the unequal points of the tests in the group "
                + subtask.name()
                + "; use --format icpc");
      }
      YamlText settings =
          new YamlText()
              .put("max_score", whole(subtask.points(), "the group " + subtask.name()))
              .put("score_aggregation", each ? "sum" : awardsShares ? "min" : "pass-fail");
      List<Subtask> earlier =
          subtasks.subList(0, subtasks.indexOf(subtask)).stream()
              .filter(
                  other ->
                      subtask.needs().contains(other.name())
                          && other.scoring() != Subtask.Scoring.EACH
                          && !awardsShares)
              .toList();
      List<String> tests = subtask.tests().stream().map(Member.ScoredTest::name).toList();
      if (earlier.size() < subtask.needs().size()) {
        tests = Subtasks.withNeeded(subtask, subtasks, contents);
      } else if (!earlier.isEmpty()) {
        settings.put("require_pass", earlier.stream().map(this::folderOf).toList());
      }
      addCurrent(files, folderOf(subtask), tests.stream().map(contents::test).toList(), settings);
    }
    return files;
  }

  private void addTrials(Bundle files) throws IOException {
    Set<String> stems = new HashSet<>();
    for (ExportContents.Trial trial :
        contents.trials(
            kind ->
                kind == JuryTrial.Kind.INVALID_INPUT
                    || (kind != JuryTrial.Kind.VALID_INPUT && allCheckerArguments.size() == 1))) {
      String stem =
          trial.kind().folder()
              + "/"
              + contents.padded(stems.size() + 1)
              + "-"
              + plain(StringUtils.substringAfterLast(trial.name(), "/"));
      stems.add(stem);
      files.add(stem + ".in", trial.input());
      if (trial.kind() != JuryTrial.Kind.INVALID_INPUT) {
        files.add(stem + ".ans", trial.answer()).add(stem + ".out", trial.output());
        allCheckerArguments.stream()
            .filter(words -> !words.isEmpty())
            .forEach(
                words ->
                    files.add(
                        stem + ".yaml",
                        new YamlText().put("output_validator_args", words).toString()));
      }
    }
  }

  private void addCurrent(Bundle files, String folder, List<TestCase> tests, YamlText settings) {
    boolean uniform = tests.stream().map(this::currentSettings).distinct().count() == 1;
    String own = settings + (uniform ? currentSettings(tests.get(0)) : "");
    if (!own.isEmpty()) {
      files.add(folder + "/test_group.yaml", own);
    }
    for (int i = 0; i < tests.size(); i++) {
      TestCase test = tests.get(i);
      String stem = add(files, folder, i, test);
      String text =
          (folder.equals("sample") || test.purpose().isBlank()
                  ? ""
                  : new YamlText().put("description", test.purpose()))
              + (uniform ? "" : currentSettings(test));
      if (!text.isEmpty()) {
        files.add(stem + ".yaml", text);
      }
      test.options().files().forEach((name, file) -> files.copy(stem + ".files/" + name, file));
    }
  }

  private String currentSettings(TestCase test) {
    YamlText settings = new YamlText();
    Map<String, List<String>> byValidator = validatorArguments(test);
    if (!byValidator.isEmpty()) {
      settings.put(
          "input_validator_args",
          byValidator.containsKey(TestOptions.EVERY_VALIDATOR)
              ? Objects.requireNonNull(byValidator.get(TestOptions.EVERY_VALIDATOR))
              : new TreeMap<>(byValidator));
    }
    if (!checkerArguments.apply(test).isEmpty()) {
      settings.put("output_validator_args", checkerArguments.apply(test));
    }
    return (test.options().arguments().isEmpty()
            ? settings
            : settings.put("args", test.options().arguments()))
        .toString();
  }

  private long whole(BigDecimal points, String whose) {
    if (points.scale() > 0) {
      throw contents.refusal(
          "the "
              + points
              + " points of "
              + whose
              + ", which are no whole number; use --format icpc");
    }
    return points.longValue();
  }

  /** The validators' arguments. A testlib validator gets the test's group. */
  private static Map<String, List<String>> validatorArguments(TestCase test) {
    return test.options()
        .group()
        .map(
            group ->
                Map.of(
                    TestOptions.EVERY_VALIDATOR, List.of("--testset", "tests", "--group", group)))
        .orElse(test.options().validatorArguments());
  }

  private String add(Bundle files, String folder, int index, TestCase test) {
    String own = plain(StringUtils.substringAfter(test.name(), "/"));
    String stem =
        folder + "/" + (folder.equals("sample") ? own : contents.padded(index + 1) + "-" + own);
    if (!folder.equals("sample")) {
      secretsByName.put(StringUtils.substringAfterLast(stem, "/"), test);
    }
    files
        .copy(stem + ".in", test.input())
        .add(
            stem + ".ans",
            folder.equals("sample")
                ? sampleAnswers.getOrDefault(test, Data.of(test.answer()))
                : Data.of(test.answer()));
    return stem;
  }

  String folderOf(Subtask subtask) {
    return "secret/" + contents.padded(subtasks.indexOf(subtask) + 1) + "-" + plain(subtask.name());
  }

  static String plain(String name) {
    return name.replaceAll("[^\\w.-]+", "-");
  }

  private List<TestCase> secrets() {
    return contents.tests().stream().filter(test -> !test.isSample()).toList();
  }

  private BigDecimal total() {
    return Grade.rounded(
        subtasks.stream().mapToDouble(subtask -> subtask.points().doubleValue()).sum());
  }
}
