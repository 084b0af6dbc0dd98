package movingintervals.harness.document;

import com.ibm.icu.util.ULocale;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import movingintervals.harness.problem.ContestFolder;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.support.Resources;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * The words that the tool adds to a statement, in one language.
 *
 * @param language its code, such as "ru" or "pt-BR"
 */
public record Labels(String language, Map<Labels.Label, List<String>> words) {
  public static final String ENGLISH_CODE = "en";

  private static final Yaml BUILT_IN =
      Yaml.parseForeign("labels.yaml", Resources.text(Labels.class, "labels.yaml"));

  public static final Labels ENGLISH =
      new Labels(ENGLISH_CODE, wordsIn(BUILT_IN.get(ENGLISH_CODE)));

  /** Those up to CONSTRAINTS are headings. */
  public enum Label {
    INPUT,
    OUTPUT,
    INTERACTION,
    SCORING,
    NOTES,
    EXPLANATION,
    CONSTRAINTS,
    SAMPLE,
    EDITORIAL,
    TIME_LIMIT,
    MEMORY_LIMIT,
    SECONDS,
    MIB,
    STANDARD_STREAMS,
    INTERACTIVE,
    OUTPUT_ONLY,
    SUBTASK,
    POINTS,
    NO_CONSTRAINTS,
    REQUIRED_SUBTASKS,
    PROBLEM,
    PROBLEM_SET,
    PAGE,
    BLANK_PAGE,
    LETTERS,
    DECIMAL_PLACES,
    DISTINCT,
    SORTED,
    INCREASING,
    PERMUTATION,
    CONVEX,
    SIMPLE,
    TREE,
    CONNECTED,
    ACYCLIC;

    boolean isHeading() {
      return compareTo(CONSTRAINTS) <= 0;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Our words, with any from a file labels.LANGUAGE.yaml in this folder or in its contest. What
   * both lack is in English.
   */
  public static Labels of(String language, Path folder) {
    Map<Label, List<String>> words = new EnumMap<>(ENGLISH.words);
    BUILT_IN
        .find(StringUtils.substringBefore(language, "-"))
        .map(Labels::wordsIn)
        .ifPresent(words::putAll);
    Stream.concat(ContestFolder.around(folder).stream(), Stream.of(folder))
        .map(place -> place.resolve(fileFor(language)))
        .filter(Files::exists)
        .forEach(file -> words.putAll(wordsIn(Yaml.readForeign(file))));
    return new Labels(language, words);
  }

  static String fileFor(String language) {
    return "labels." + language + ".yaml";
  }

  private static Map<Label, List<String>> wordsIn(Yaml mapping) {
    mapping.withKeys(Stream.of(Label.values()).map(Label::key).toArray(String[]::new));
    Map<Label, List<String>> words = new EnumMap<>(Label.class);
    for (Label label : Label.values()) {
      mapping
          .find(label.key())
          .map(given -> given.oneOrMany().stream().map(Yaml::text).toList())
          .filter(texts -> !texts.isEmpty())
          .ifPresent(texts -> words.put(label, texts));
    }
    return words;
  }

  public String get(Label label) {
    return Objects.requireNonNull(words.get(label)).get(0);
  }

  /** Whether a heading is this label, in this language or in English. */
  boolean names(Label label, String heading) {
    return Stream.of(this, ENGLISH)
        .flatMap(labels -> labels.words.getOrDefault(label, List.of()).stream())
        .anyMatch(heading.strip()::equalsIgnoreCase);
  }

  boolean areEnglish() {
    return words.equals(ENGLISH.words);
  }

  boolean isRightToLeft() {
    return ULocale.forLanguageTag(language).isRightToLeft();
  }

  String limitsOf(Problem problem) {
    TaskKind task = problem.task();
    if (task.takesOutputs()) {
      return get(Label.OUTPUT_ONLY);
    }
    String streams =
        areEnglish() || !task.ioFiles().equals(IoFiles.STANDARD)
            ? task.describeStreams()
            : get(task.hasADialogue() ? Label.INTERACTIVE : Label.STANDARD_STREAMS);
    return get(Label.TIME_LIMIT)
        + ": "
        + (areEnglish() ? problem.limits().inWords() : timeOf(problem))
        + " · "
        + get(Label.MEMORY_LIMIT)
        + ": "
        + memoryOf(problem)
        + " · "
        + streams;
  }

  String timeOf(Problem problem) {
    return problem.limits().seconds() + " " + get(Label.SECONDS);
  }

  String memoryOf(Problem problem) {
    return problem.limits().memoryMiB() + " " + get(Label.MIB);
  }

  String titleOfSample(int index, int count) {
    return get(Label.SAMPLE) + (count == 1 ? "" : " " + (index + 1));
  }
}
