package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.ProgramGrader;
import movingintervals.harness.problem.Grader;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads how the graders of the legacy version combine the groups into one result. */
record LegacyGrading(DataFolder data, IcpcManifest manifest) {
  static final List<String> KEYS =
      List.of("on_reject", "grading", "grader_flags", "accept_score", "reject_score", "range");
  private static final String IGNORE_SAMPLE = "ignore_sample";

  /** Whether the package uses legacy grading. A draft package may use legacy or current grading. */
  boolean applies() {
    boolean hasKeys =
        data.all()
            .anyMatch(folder -> KEYS.stream().anyMatch(key -> setting(folder, key).isPresent()));
    return manifest.isLegacy() ? manifest.is("scoring") || hasKeys : manifest.isDraft() && hasKeys;
  }

  Grading read(Lazy<Optional<JuryProgram>> customGrader) throws IOException {
    TestGroup root =
        graded(
            data,
            data.all().anyMatch(LegacyGrading::isCustom) ? customGrader.get() : Optional.empty());
    double best = manifest.minimises() ? root.range().least() : root.range().greatest();
    return new Grading(
        root, manifest.is("scoring"), DoubleStream.of(best).filter(Double::isFinite).findFirst());
  }

  List<String> errors() {
    List<String> errors = new ArrayList<>();
    for (DataFolder folder : data.all().toList()) {
      if (!manifest.is("scoring")) {
        Stream.of("accept_score", "reject_score", "range")
            .flatMap(key -> folder.own(key).stream())
            .forEach(
                value ->
                    errors.add(value.place() + ": scores need 'type: scoring' in problem.yaml"));
        folder
            .own("grading")
            .filter(any -> isCustom(folder))
            .ifPresent(
                value ->
                    errors.add(
                        value.place() + ": a custom grader needs 'type: scoring' in problem.yaml"));
      }
      if (ignoresSample(folder)
          && (folder.name.isEmpty() ? stopsAtFailure(folder) : !folder.testNames().isEmpty())) {
        errors.add(
            folder.inherited("grader_flags").orElseThrow().place()
                + (folder.name.isEmpty()
                    ? ": ignore_sample needs 'on_reject: continue', or a failed sample still ends the judging"
                    : ": ignore_sample is only for the top level, but "
                        + folder.name
                        + " has it; give that group grader_flags without it"));
      }
    }
    return errors;
  }

  private TestGroup graded(DataFolder folder, Optional<JuryProgram> custom) {
    double passed = setting(folder, "accept_score").map(LegacyGrading::number).orElse(1.0);
    double failed = setting(folder, "reject_score").map(LegacyGrading::number).orElse(0.0);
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
    return new TestGroup(
        folder.name,
        members,
        graderOf(folder, custom),
        List.of(),
        folder.name.equals("sample") && ignoresSample(data)
            ? TestGroup.Weight.NONE
            : TestGroup.Weight.COUNTS,
        setting(folder, "range")
            .filter(any -> manifest.is("scoring"))
            .map(LegacyGrading::rangeOf)
            .orElse(TestGroup.Range.ANY));
  }

  /** As in problemtools, problem.yaml overrides every testdata.yaml. */
  private Optional<Yaml> setting(DataFolder folder, String key) {
    return manifest.grading(key).or(() -> folder.inherited(key));
  }

  private boolean stopsAtFailure(DataFolder folder) {
    return manifest
        .grading("on_reject")
        .map(word -> word.oneOf("first_error", "worst_error", "grade"))
        .filter(word -> !word.equals("worst_error"))
        .map("first_error"::equals)
        .or(
            () ->
                folder
                    .inherited("on_reject")
                    .map(word -> word.oneOf("break", "continue").equals("break")))
        .orElse(true);
  }

  private Grader graderOf(DataFolder folder, Optional<JuryProgram> custom) {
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
          stopsAtFailure(folder));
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
        case IGNORE_SAMPLE, "accept_if_any_accepted" -> {}
        default ->
            throw folder
                .inherited("grader_flags")
                .orElseThrow()
                .fault("the default grader has no flag '" + flag + "'");
      }
    }
    return new Grader.Standard(
        aggregation, rule, flags.contains("accept_if_any_accepted"), stopsAtFailure(folder));
  }

  private static boolean ignoresSample(DataFolder folder) {
    return !isCustom(folder) && flagsOf(folder).contains(IGNORE_SAMPLE);
  }

  private static boolean isCustom(DataFolder folder) {
    return folder
        .inherited("grading")
        .filter(word -> word.oneOf("default", "custom").equals("custom"))
        .isPresent();
  }

  private static List<String> flagsOf(DataFolder folder) {
    return folder.inherited("grader_flags").map(ShellWords::atSpaces).orElse(List.of());
  }

  private static TestGroup.Range rangeOf(Yaml given) {
    double[] ends =
        ShellWords.atSpaces(given).stream()
            .mapToDouble(
                end ->
                    NumberUtils.toDouble(
                        end.replaceFirst("(?i)inf(inity)?$", "Infinity"), Double.NaN))
            .toArray();
    if (ends.length != 2 || Double.isNaN(ends[0]) || Double.isNaN(ends[1]) || ends[0] > ends[1]) {
      throw given.fault("a range is the least and the greatest score, as in '0 100' or '0 inf'");
    }
    return new TestGroup.Range(ends[0], ends[1]);
  }

  private static double number(Yaml given) {
    return given.decimal().doubleValue();
  }
}
