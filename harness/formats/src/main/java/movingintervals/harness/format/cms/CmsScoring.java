package movingintervals.harness.format.cms;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Yaml;

/**
 * Reads the subtasks of a task from task.yaml if that has them, as CMS does, and else from gen/GEN.
 */
record CmsScoring(CmsManifest manifest, Optional<GenFile> gen, int tests) {
  /**
   * A subtask whose tests are known by their numbers.
   *
   * @param points for each test if they add up; else one value, of which the worst test's share
   *     counts
   */
  record Group(String name, List<Integer> tests, List<Double> points, boolean addsUp) {
    Subtask asSubtask(IntFunction<String> nameOf) {
      return addsUp
          ? new Subtask(
              name,
              IntStream.range(0, tests.size())
                  .mapToObj(
                      i -> new Member.ScoredTest(nameOf.apply(tests.get(i)), points.get(i), 0))
                  .toList(),
              Subtask.Scoring.EACH,
              List.of())
          : Subtask.sharing(
              name,
              tests.stream().map(nameOf::apply).toList(),
              points.get(0),
              Subtask.Scoring.WORST,
              List.of());
    }
  }

  static boolean isInTheManifest(CmsManifest manifest) {
    return Stream.of("score_type", "score_type_parameters", "n_input")
        .allMatch(key -> manifest.find(key).isPresent());
  }

  /** A product of shares equals their least only if no share lies between 0 and 1. */
  List<Group> groups(boolean hasShares) {
    Optional<Yaml> given = manifest.find("score_type");
    String type =
        given
            .map(word -> word.oneOf("sum", "min", "groupmin", "groupmul", "groupthreshold"))
            .orElse("");
    if (type.equals("groupthreshold") || (type.equals("groupmul") && hasShares)) {
      throw given
          .orElseThrow()
          .fault(
              "the score type "
                  + given.orElseThrow().text()
                  + " is not supported"
                  + (type.equals("groupmul") ? " with a checker or a manager" : ""));
    }
    List<Integer> all = IntStream.range(0, tests).boxed().toList();
    if (isInTheManifest(manifest)) {
      Yaml parameters = manifest.keys().get("score_type_parameters");
      return type.equals("sum")
          ? List.of(shared("all", all, tests * parameters.decimal().doubleValue()))
          : listed(parameters);
    }
    List<GenFile.Section> sections = gen.map(GenFile::sections).orElse(List.of());
    if (sections.isEmpty()) {
      return List.of(
          shared(
              "all",
              all,
              manifest
                  .find("total_value")
                  .map(total -> total.decimal().doubleValue())
                  .orElse((double) Subtask.FULL_MARKS)));
    }
    // CMS ignores a score type without its parameters, but task-maker writes them for it.
    boolean addsUp =
        manifest.isOfTaskMaker() && (type.isEmpty() ? sections.size() == 1 : type.equals("sum"));
    return sections.stream()
        .map(
            section -> {
              List<Integer> own = gen.orElseThrow().testsOf(section);
              if (own.isEmpty()) {
                throw Fault.usage(section.place() + ": the subtask has no tests");
              }
              return addsUp
                  ? shared(section.name(), own, section.points())
                  : new Group(section.name(), own, List.of(section.points()), false);
            })
        .toList();
  }

  private static Group shared(String name, List<Integer> tests, double points) {
    return new Group(name, tests, Collections.nCopies(tests.size(), points / tests.size()), true);
  }

  /**
   * Our export gives each group a name. Groups of one test with the same name are one subtask
   * again.
   */
  private List<Group> listed(Yaml parameters) {
    List<String> codes = IntStream.range(0, tests).mapToObj(CmsTests::codeOf).sorted().toList();
    Deque<String> left = new ArrayDeque<>(codes);
    List<Yaml> entries = parameters.items();
    List<GenFile.Section> sections =
        gen.map(GenFile::sections).filter(all -> all.size() == entries.size()).orElse(List.of());
    Map<String, Group> groups = new LinkedHashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      Yaml entry = entries.get(i);
      List<Yaml> parts =
          entry.isMapping()
              ? List.of(entry.get("max_score"), entry.get("testcases"))
              : entry.items();
      if (parts.size() < 2) {
        throw entry.fault("expected the points, and then a number of tests or a pattern");
      }
      List<Integer> own =
          codesOf(parts.get(1), codes, left).stream().map(Integer::valueOf).sorted().toList();
      if (own.isEmpty()) {
        throw entry.fault("the subtask has no tests");
      }
      String name =
          parts.stream()
              .skip(2)
              .map(Yaml::raw)
              .filter(text -> text.matches("[^\\s/]+"))
              .findFirst()
              .orElse(sections.isEmpty() ? Integer.toString(i + 1) : sections.get(i).name());
      groups.merge(
          name,
          new Group(name, own, List.of(parts.get(0).decimal().doubleValue()), false),
          (first, next) -> {
            if (first.points().size() < first.tests().size() || next.tests().size() > 1) {
              throw entry.fault("another subtask is also named " + name);
            }
            return new Group(
                name,
                Stream.concat(first.tests().stream(), next.tests().stream()).toList(),
                Stream.concat(first.points().stream(), next.points().stream()).toList(),
                true);
          });
    }
    if (groups.isEmpty()) {
      throw parameters.fault("expected at least one subtask");
    }
    return List.copyOf(groups.values());
  }

  /** A number takes the next tests in the order of their names. A text in quotes is a pattern. */
  private static List<String> codesOf(Yaml given, List<String> codes, Deque<String> left) {
    if (given.isList()) {
      if (!codes.containsAll(given.texts())) {
        throw given.fault("names a test that the task does not have");
      }
      return given.texts();
    }
    if (given.isPlain() && given.text().matches("\\d+")) {
      return Stream.generate(left::remove).limit(given.integer(0, left.size())).toList();
    }
    try {
      Pattern pattern = Pattern.compile(given.raw());
      return codes.stream().filter(code -> pattern.matcher(code).lookingAt()).toList();
    } catch (PatternSyntaxException e) {
      throw given.fault("not a regular expression: " + e.getDescription());
    }
  }
}
