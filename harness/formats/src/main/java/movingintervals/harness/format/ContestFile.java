package movingintervals.harness.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import movingintervals.harness.problem.ContestFolder;
import movingintervals.harness.problem.ContestInfo;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Yaml;
import movingintervals.harness.support.YamlLines;
import movingintervals.harness.support.YamlText;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads contest.yaml: the ICPC contest format, plus a path for each problem, a logo and rules.
 *
 * @param entries empty if the file lists no problems; the contest then has the problems in its
 *     folder
 */
record ContestFile(Path file, Yaml yaml, List<Yaml> entries) {
  static final String NAME = ContestFolder.FILE;
  private static final String PROBLEMS = "problems.yaml";
  private static final int MAX_PROBLEMS = 200;
  static final String IDENTIFIER = "\\w[\\w.-]{0,63}";
  static final List<String> DURATIONS = List.of("duration", "scoreboard_freeze_duration");
  static final List<String> TEXTS =
      List.of("formal_name", "activate_time", "scoreboard_type", "warning_message");
  private static final List<String> OTHER_KEYS =
      List.of(
          "format",
          "id",
          "name",
          "start_time",
          "date",
          "penalty_time",
          "public",
          "logo",
          "rules",
          "font",
          "translations",
          "problems");

  private static final List<String> OF_A_PROBLEM =
      List.of(
          "id",
          "path",
          "label",
          "rgb",
          "color",
          "letter",
          "short-name",
          "name",
          "time_limit",
          "ordinal",
          "uuid",
          "test_data_count",
          "max_score");

  /** Keys that BAPCtools keeps in the same file. */
  private static final List<String> OF_OTHER_TOOLS =
      List.of(
          "title",
          "subtitle",
          "year",
          "author",
          "test_session",
          "testsession",
          "blank_page_text",
          "print_time_limit",
          "print_timelimit",
          "source",
          "source_url",
          "license",
          "rights_owner",
          "order",
          "order_heading",
          "api",
          "contest_id");

  /** A listed problem that has not been opened yet. */
  record Listed(ProblemSet.Badge badge, Path path, String place, Optional<Yaml> timeLimit) {
    /** As in DOMjudge, the contest file's time limit applies only if the package has none. */
    Problem appliedTo(Problem problem) {
      Problem named = problem.named(badge.id());
      return timeLimit
          .filter(any -> problem.timing().inferred())
          .map(seconds -> named.withTimeLimit(Limits.millisecondsIn(seconds)))
          .orElse(named);
    }
  }

  static ContestFile read(Path given) throws IOException {
    Path file = Files.isDirectory(given) ? given.resolve(NAME) : given;
    Yaml any = Yaml.readForeign(file);
    // Only our own files have this key.
    Yaml yaml = any.given("format").isPresent() ? any.withUniqueKeys() : any;
    yaml.given("format").ifPresent(format -> format.integer(1, 1));
    Path beside = file.resolveSibling(PROBLEMS);
    Optional<Yaml> list =
        yaml.given("problems")
            .or(
                () ->
                    Optional.of(beside)
                        .filter(Files::exists)
                        .map(Yaml::readForeign)
                        .flatMap(ContestFile::listIn));
    List<Yaml> entries = list.map(Yaml::items).orElse(List.of());
    if (entries.size() > MAX_PROBLEMS) {
      throw list.orElseThrow().fault("a contest has at most " + MAX_PROBLEMS + " problems");
    }
    if (entries.stream().allMatch(ContestFile::hasOrdinal)) {
      entries =
          entries.stream()
              .sorted(
                  Comparator.comparingLong(
                      entry -> entry.get("ordinal").integer(0, Integer.MAX_VALUE)))
              .toList();
    }
    return new ContestFile(file, yaml, entries);
  }

  /**
   * The list in problems.yaml. An older version of the format has it under the key 'problems'. A
   * file with only comments has no list.
   */
  private static Optional<Yaml> listIn(Yaml document) {
    return document.isList()
        ? Optional.of(document)
        : document.entries().isEmpty() ? Optional.empty() : Optional.of(document.get("problems"));
  }

  List<Listed> listed() {
    List<Listed> listed = new ArrayList<>();
    for (Yaml entry : entries) {
      Listed one = listed(file, entry, listed.size());
      for (Listed earlier : listed) {
        if (earlier.badge().id().equalsIgnoreCase(one.badge().id())) {
          throw entry.fault("the id '" + one.badge().id() + "' is given twice");
        }
        if (earlier.path().equals(one.path())) {
          throw entry.fault(one.path() + " is listed twice");
        }
        if (earlier.badge().label().equalsIgnoreCase(one.badge().label())) {
          throw entry.fault(
              "'" + earlier.badge().id() + "' has the label " + one.badge().label() + " already");
        }
      }
      listed.add(one);
    }
    return listed;
  }

  /**
   * Appends a problem to the list. Without a list, the contest has every problem in its folder
   * anyway.
   */
  void add(Path problem) throws IOException {
    String id = FileTrees.name(problem);
    List<Listed> listed = listed();
    if (entries.isEmpty()
        || listed.stream()
            .anyMatch(
                one ->
                    one.badge().id().equalsIgnoreCase(id)
                        || one.path().equals(problem.normalize()))) {
      return;
    }
    String label = ProblemSet.Badge.letter(listed.size());
    if (listed.stream().anyMatch(one -> one.badge().label().equalsIgnoreCase(label))) {
      throw Fault.usage(file + ": the next label, " + label + ", is taken; give it a 'label'");
    }
    String path =
        YamlText.quoted(folder().toRealPath().relativize(problem.toRealPath()).toString());
    List<String> lines =
        new ArrayList<>(List.of(entries.get(0).isMapping() ? "id: " + YamlText.quoted(id) : path));
    if (entries.stream().allMatch(ContestFile::hasOrdinal)) {
      lines.add(
          "ordinal: "
              + (entries.get(entries.size() - 1).get("ordinal").integer(0, Integer.MAX_VALUE) + 1));
    }
    Path holder = yaml.given("problems").isPresent() ? file : file.resolveSibling(PROBLEMS);
    FileTrees.writeAtomically(
        holder.toRealPath(),
        YamlLines.extended(holder, document -> listIn(document).orElseThrow(), lines));
  }

  private static boolean hasOrdinal(Yaml entry) {
    return entry.isMapping() && entry.given("ordinal").isPresent();
  }

  Path folder() {
    return Objects.requireNonNullElse(file.getParent(), Path.of("."));
  }

  private static Listed listed(Path file, Yaml entry, int index) {
    Function<String, Optional<Yaml>> key =
        name -> entry.isMapping() ? entry.given(name) : Optional.empty();
    Optional<Yaml> id = key.apply("id").or(() -> key.apply("short-name"));
    Yaml place =
        entry.isMapping()
            ? key.apply("path")
                .or(() -> id)
                .orElseThrow(() -> entry.fault("a problem needs an 'id' or a 'path'"))
            : entry;
    Path beside = pathOf(file, place);
    // The contest format keeps its packages in problems/.
    Path below = file.resolveSibling("problems").resolve(place.text()).normalize();
    Path path =
        !Files.exists(beside) && key.apply("path").isEmpty() && Files.exists(below)
            ? below
            : beside;
    String name = PackageZip.stemOf(path);
    Optional<Yaml> rgb = entry.isMapping() ? entry.find("rgb") : Optional.empty();
    if (rgb.filter(Yaml::isNull).isPresent()) {
      throw rgb.get().fault("the colour is missing; put it in quotes, as '#' begins a comment");
    }
    return new Listed(
        new ProblemSet.Badge(
            id.map(given -> matching(given, IDENTIFIER, "letters, digits, '_', '.' and '-'"))
                .orElse(name),
            key.apply("label")
                .or(() -> key.apply("letter"))
                .map(
                    given ->
                        matching(
                            given, "[\\p{L}\\d][\\p{L}\\d_-]{0,15}", "a few letters or digits"))
                .orElse(ProblemSet.Badge.letter(index)),
            rgb.map(
                given ->
                    "#"
                        + StringUtils.stripStart(
                            matching(
                                given, "#?(\\p{XDigit}{3}){1,2}", "a colour such as '#ff8000'"),
                            "#")),
            key.apply("color").map(Yaml::text)),
        path,
        entry.place(),
        key.apply("time_limit"));
  }

  static String matching(Yaml value, String pattern, String expected) {
    if (!value.text().matches(pattern)) {
      throw value.fault("expected " + expected + ", found '" + value.text() + "'");
    }
    return value.text();
  }

  static Path pathOf(Path file, Yaml value) {
    return file.resolveSibling(matching(value, "\\P{Cc}+", "a path")).normalize();
  }

  List<String> warnings() {
    List<String> known =
        Stream.of(DURATIONS, TEXTS, OTHER_KEYS, OF_OTHER_TOOLS).flatMap(List::stream).toList();
    return Stream.concat(
            yaml.unknownKeys(known).stream(),
            entries.stream()
                .filter(Yaml::isMapping)
                .flatMap(entry -> entry.unknownKeys(OF_A_PROBLEM).stream()))
        .toList();
  }

  ContestInfo contestInfo() throws IOException {
    return new ContestInfoReader(file, folder(), yaml).read();
  }
}
