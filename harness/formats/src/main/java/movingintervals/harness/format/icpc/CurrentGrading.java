package movingintervals.harness.format.icpc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import movingintervals.harness.problem.Grader;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads the scoring rules of the version 2025-09 and of its draft.
 *
 * @param path the path of data/
 */
record CurrentGrading(Path path, DataFolder data, IcpcManifest manifest) {
  static final List<String> KEYS = List.of("max_score", "score_aggregation", "require_pass");
  private static final double USUAL_SCORE = 100;
  private static final String PASS_FAIL = "pass-fail";

  Grading read() {
    DataFolder secret = data.folder("secret");
    if (manifest.isCurrent()) {
      layoutErrors().stream()
          .findFirst()
          .ifPresent(
              defect -> {
                throw Fault.usage(defect);
              });
      Stream.concat(Stream.of(secret), groupsOf(secret).stream())
          .forEach(this::requireSoundSettings);
    }
    TestGroup root =
        new TestGroup("", List.of(scored(secret)), Grader.Standard.of(Grader.Aggregation.SUM));
    return new Grading(
            root, true, DoubleStream.of(mostOf(secret)).filter(Double::isFinite).findFirst())
        .afterSamples(data.folder("sample").testNames())
        .requireSoundNeeds(placeOf(secret));
  }

  /** The errors in the layout of data/secret, which must hold either only tests or only groups. */
  List<String> layoutErrors() {
    List<String> defects = new ArrayList<>();
    DataFolder secret = data.folder("secret");
    if (secret.folders.values().stream().anyMatch(inner -> inner.settings().isPresent())) {
      if (!secret.tests.isEmpty()) {
        defects.add(
            path.resolve("secret") + ": has tests beside its groups; move them into a group");
      }
      for (DataFolder group : secret.folders.values()) {
        if (group.settings().isEmpty() != group.testNames().isEmpty()) {
          defects.add(
              path.resolve(group.name)
                  + (group.settings().isEmpty()
                      ? ": lies beside groups, so it needs a test_group.yaml too"
                      : ": the group has no tests"));
        }
      }
    }
    secret
        .all()
        .filter(
            inner -> StringUtils.countMatches(inner.name, '/') > 1 && inner.settings().isPresent())
        .forEach(
            inner ->
                defects.add(
                    placeOf(inner) + ": only the folders directly in secret can be groups"));
    return defects;
  }

  private void requireSoundSettings(DataFolder folder) {
    DataFolder secret = data.folder("secret");
    folder
        .own("max_score")
        .filter(most -> !most.raw().equals("unbounded"))
        .ifPresent(most -> most.integer(0, Long.MAX_VALUE));
    if (!Double.isFinite(mostOf(folder))
        && Double.isFinite(mostOf(secret))
        && !aggregationOf(secret).equals(PASS_FAIL)) {
      throw Fault.usage(placeOf(folder) + ": the group needs a max_score, as secret has one");
    }
    if (aggregationOf(secret).equals(PASS_FAIL) && !aggregationOf(folder).equals(PASS_FAIL)) {
      throw Fault.usage(placeOf(folder) + ": the group has to be pass-fail, as secret is");
    }
    for (String need : needsOf(folder)) {
      if (!need.equals("sample")
          && groupsOf(secret).stream()
              .noneMatch(
                  other ->
                      other.name.equals(need)
                          && need.compareTo(folder.name) < 0
                          && aggregationOf(other).equals(PASS_FAIL))) {
        throw Fault.usage(
            placeOf(folder)
                + ": "
                + folder.name
                + " needs "
                + need
                + ", which is neither sample nor an earlier group that is pass-fail");
      }
    }
  }

  private static TestGroup scored(DataFolder folder) {
    String how = aggregationOf(folder);
    double most = mostOf(folder);
    if (how.equals(PASS_FAIL) && !Double.isFinite(most)) {
      throw Fault.usage(
          folder.settings().map(Yaml::place).orElse("data/" + folder.name)
              + ": a group that is pass-fail needs a max_score");
    }
    TestGroup.Range range = new TestGroup.Range(0, most);
    List<DataFolder> groups = groupsOf(folder);
    Grader.Aggregation aggregation =
        how.equals(PASS_FAIL)
            ? Grader.Aggregation.ALL_OR_NOTHING
            : Grader.Aggregation.valueOf(how.toUpperCase(Locale.ROOT));
    if (!groups.isEmpty() && !how.equals(PASS_FAIL)) {
      // A group that fails may still have points, so a later one can lower the minimum.
      return new TestGroup(
          folder.name,
          groups.stream().<Member>map(CurrentGrading::scored).toList(),
          new Grader.Standard(aggregation, Grader.VerdictRule.FIRST_ERROR, false, false),
          needsOf(folder),
          TestGroup.Weight.COUNTS,
          range);
    }
    List<String> names = folder.testNames();
    double points = how.equals("min") ? most : most / names.size();
    Member.Awards awards =
        how.equals(PASS_FAIL) ? Member.Awards.NONE : Member.Awards.UP_TO_ITS_POINTS;
    // A pass-fail folder also depends on the outside groups that its own groups depend on.
    List<String> needs =
        Stream.concat(
                needsOf(folder).stream(),
                groups.stream()
                    .flatMap(DataFolder::all)
                    .flatMap(inner -> needsOf(inner).stream())
                    .filter(need -> !need.startsWith(folder.name + "/")))
            .distinct()
            .toList();
    return new TestGroup(
        folder.name,
        names.stream().<Member>map(name -> new Member.ScoredTest(name, points, 0, awards)).toList(),
        Grader.Standard.of(aggregation),
        needs,
        TestGroup.Weight.COUNTS,
        range);
  }

  /**
   * The groups in a folder. Subfolders are groups only if it has no tests of its own and some
   * subfolder has settings.
   */
  private static List<DataFolder> groupsOf(DataFolder folder) {
    boolean hasGroups =
        folder.tests.isEmpty()
            && folder.folders.values().stream().anyMatch(inner -> inner.settings().isPresent());
    return folder.folders.values().stream()
        .filter(inner -> hasGroups && !inner.testNames().isEmpty())
        .toList();
  }

  private static String aggregationOf(DataFolder folder) {
    return setting(folder, "score_aggregation", "aggregation")
        .map(word -> word.oneOf(PASS_FAIL, "sum", "min"))
        .orElse(folder.name.equals("secret") ? "sum" : PASS_FAIL);
  }

  private static double mostOf(DataFolder folder) {
    return setting(folder, "max_score", "score")
        .map(
            most ->
                most.raw().equals("unbounded")
                    ? Double.POSITIVE_INFINITY
                    : most.decimal().doubleValue())
        .orElse(folder.name.equals("secret") ? USUAL_SCORE : Double.POSITIVE_INFINITY);
  }

  private static List<String> needsOf(DataFolder folder) {
    return setting(folder, "require_pass", "require-pass")
        .map(ShellWords::atSpaces)
        .orElse(List.of());
  }

  /** Reads a setting. The draft keeps these settings under 'scoring', with other names. */
  private static Optional<Yaml> setting(DataFolder folder, String key, String inDraft) {
    return folder.own(key).or(() -> DataFolder.valueIn(folder.own("scoring"), key, inDraft));
  }

  private String placeOf(DataFolder folder) {
    return folder.settings().map(Yaml::place).orElse(path.resolve(folder.name).toString());
  }
}
