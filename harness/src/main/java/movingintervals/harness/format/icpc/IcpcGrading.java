package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.ProgramGrader;
import movingintervals.harness.problem.Grader;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Words;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Reads how the groups of an ICPC package make one result: by graders, or by the later versions'
 * scores.
 */
record IcpcGrading(
    DataFolder data, IcpcManifest manifest, Lazy<Optional<JuryProgram>> customGrader) {
  private static final List<String> GRADER_KEYS =
      List.of("on_reject", "grading", "grader_flags", "accept_score", "reject_score", "range");
  private static final double USUAL_SCORE = 100;

  Optional<Grading> read() throws IOException {
    boolean scores = manifest.is("scoring");
    boolean hasGraderKeys =
        data.all().anyMatch(folder -> folder.own(GRADER_KEYS.toArray(String[]::new)).isPresent());
    if (manifest.isLegacy() ? scores || hasGraderKeys : manifest.isDraft() && hasGraderKeys) {
      return Optional.of(
          new Grading(
              graded(
                  data,
                  data.all().anyMatch(IcpcGrading::isCustom)
                      ? customGrader.get()
                      : Optional.empty()),
              scores,
              bestOfRange()));
    }
    if (!scores) {
      return Optional.empty();
    }
    DataFolder secret = data.folder("secret");
    double most = mostOf(secret, USUAL_SCORE);
    TestGroup root =
        new TestGroup(
            "", List.of(scored(secret, most, "sum")), Grader.Standard.of(Grader.Aggregation.SUM));
    Grading grading =
        new Grading(
            root, true, Double.isFinite(most) ? OptionalDouble.of(most) : OptionalDouble.empty());
    return Optional.of(
        grading
            .afterSamples(data.folder("sample").testNames())
            .requireSoundNeeds(secret.settings().map(Yaml::place).orElse("data/secret")));
  }

  private TestGroup graded(DataFolder folder, Optional<JuryProgram> custom) {
    double passed = folder.inherited("accept_score").map(IcpcGrading::number).orElse(1.0);
    double failed = folder.inherited("reject_score").map(IcpcGrading::number).orElse(0.0);
    List<Member> members =
        folder
            .<Member>members(
                (name, test) -> new Member.ScoredTest(name, passed, failed),
                inner -> graded(inner, custom))
            .stream()
            .filter(
                member ->
                    member.tests().anyMatch(test -> test.name().matches("(?s)(sample|secret)/.*")))
            .toList();
    boolean ignored =
        folder.name.equals("sample") && !isCustom(data) && flagsOf(data).contains("ignore_sample");
    return new TestGroup(
        folder.name,
        members,
        graderOf(folder, custom),
        List.of(),
        ignored ? TestGroup.Weight.NONE : TestGroup.Weight.COUNTS);
  }

  private static Grader graderOf(DataFolder folder, Optional<JuryProgram> custom) {
    boolean stops =
        folder
            .inherited("on_reject")
            .map(word -> word.oneOf("break", "continue").equals("break"))
            .orElse(true);
    List<String> flags = flagsOf(folder);
    if (isCustom(folder)) {
      return new ProgramGrader(
          custom.orElseThrow(
              () ->
                  folder
                      .inherited("grading")
                      .orElseThrow()
                      .fault("custom grading takes one program in graders/")),
          flags,
          stops);
    }
    Grader.Aggregation aggregation = Grader.Aggregation.SUM;
    Grader.VerdictRule rule = Grader.VerdictRule.WORST_ERROR;
    for (String flag : flags) {
      switch (flag) {
        case "sum", "avg", "min", "max" ->
            aggregation = Grader.Aggregation.valueOf(flag.toUpperCase(Locale.ROOT));
        case "first_error", "worst_error", "always_accept" ->
            rule = Grader.VerdictRule.valueOf(flag.toUpperCase(Locale.ROOT));
        case "no_errors" -> rule = Grader.VerdictRule.WORST_ERROR;
        case "ignore_sample", "accept_if_any_accepted" -> {}
        default ->
            throw folder
                .inherited("grader_flags")
                .orElseThrow()
                .fault("the default grader has no flag '" + flag + "'");
      }
    }
    return new Grader.Standard(aggregation, rule, flags.contains("accept_if_any_accepted"), stops);
  }

  private static boolean isCustom(DataFolder folder) {
    return folder
        .inherited("grading")
        .filter(word -> word.oneOf("default", "custom").equals("custom"))
        .isPresent();
  }

  private static List<String> flagsOf(DataFolder folder) {
    return folder.inherited("grader_flags").map(Words::of).orElse(List.of());
  }

  private OptionalDouble bestOfRange() {
    List<String> ends = data.own("range").map(Words::of).orElse(List.of());
    return ends.size() == 2
        ? DoubleStream.of(NumberUtils.toDouble(ends.get(manifest.minimises() ? 0 : 1), Double.NaN))
            .filter(Double::isFinite)
            .findFirst()
        : OptionalDouble.empty();
  }

  /** A folder without settings only sorts tests, and is no group. */
  private static TestGroup scored(DataFolder folder, double most, String usual) {
    String how =
        setting(folder, "score_aggregation", "aggregation")
            .map(word -> word.oneOf("pass-fail", "sum", "min"))
            .orElse(usual);
    List<String> names = folder.testNames();
    boolean hasGroups =
        folder.tests.isEmpty()
            && folder.folders.values().stream().anyMatch(inner -> inner.settings().isPresent());
    List<Member> members = new ArrayList<>();
    if (hasGroups && !how.equals("pass-fail")) {
      folder
          .folders
          .values()
          .forEach(
              inner ->
                  members.add(scored(inner, mostOf(inner, Double.POSITIVE_INFINITY), "pass-fail")));
    } else {
      names.forEach(
          name ->
              members.add(
                  new Member.ScoredTest(name, how.equals("min") ? most : most / names.size(), 0)));
    }
    if (how.equals("pass-fail") && !Double.isFinite(most)) {
      throw Fault.usage(
          folder.settings().map(Yaml::place).orElse("data/" + folder.name)
              + ": a group that is pass-fail needs a max_score");
    }
    Grader.Aggregation aggregation =
        how.equals("pass-fail")
            ? Grader.Aggregation.ALL_OR_NOTHING
            : Grader.Aggregation.valueOf(how.toUpperCase(Locale.ROOT));
    List<String> needs =
        setting(folder, "require_pass", "require-pass").map(Words::of).orElse(List.of());
    return new TestGroup(
        folder.name, members, Grader.Standard.of(aggregation), needs, TestGroup.Weight.COUNTS);
  }

  private static double mostOf(DataFolder folder, double usual) {
    return setting(folder, "max_score", "score")
        .map(most -> most.raw().equals("unbounded") ? Double.POSITIVE_INFINITY : number(most))
        .orElse(usual);
  }

  /** The draft had these under 'scoring'. */
  private static Optional<Yaml> setting(DataFolder folder, String key, String inDraft) {
    return folder.own(key).or(() -> DataFolder.valueIn(folder.own("scoring"), key, inDraft));
  }

  private static double number(Yaml given) {
    return given.decimal().doubleValue();
  }
}
