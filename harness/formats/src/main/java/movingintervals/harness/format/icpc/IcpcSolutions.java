package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.GroupExpectations;
import movingintervals.harness.export.Solution;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.YamlText;
import org.apache.commons.lang3.StringUtils;

/**
 * Puts each solution into the folder whose rules it meets in the exported version of the format.
 */
record IcpcSolutions(
    ExportContents contents, boolean legacy, List<Subtask> subtasks, IcpcData data) {
  private static final int OLDEST_SAFE_CPP = 20;
  private static final List<String> ANY = List.of("AC", "WA", "TLE", "RTE");

  Bundle files() throws IOException {
    Bundle files = new Bundle();
    Set<String> taken = new HashSet<>();
    Set<String> lenient = new TreeSet<>();
    YamlText rules = new YamlText();
    GroupExpectations expectations = new GroupExpectations(contents, legacy ? List.of() : subtasks);
    expectations.warnOfTheRest();
    for (Solution given : contents.solutions()) {
      Optional<String> folder =
          given.submission().isBorderline() && !legacy
              ? Optional.of(given.folder())
              : (legacy ? legacyKindOf(given) : Optional.of(kindOf(given))).map(Solution::folderOf);
      if (folder.isEmpty()) {
        contents.warn(
            given.submission().name()
                + " is left out: its folder depends on its verdict, and it does not run here");
        continue;
      }
      Solution solution =
          given.distinctFrom(taken, contents.problem().task().takesOutputs() ? "" : folder.get());
      Bundle own =
          contents.problem().task().takesOutputs() ? outputsOf(solution) : solution.files();
      files.addAll(folder.get() + "/", own);
      String place = folder.get() + "/";
      rulesOf(expectations.of(given.submission()))
          .ifPresent(
              byGroup ->
                  own.paths().stream()
                      .findFirst()
                      .ifPresent(
                          path ->
                              rules.put(place + StringUtils.substringBefore(path, "/"), byGroup)));
      warnOfObstacles(solution);
      if (legacy && given.submission().isBorderline()) {
        contents.warn(
            given.submission().name()
                + " is filed under "
                + folder.get()
                + ", as this version has no folder for a borderline solution");
      }
      if (given.submission().isBorderline()
          || (!folder.get().equals("accepted")
              && !permitsOnlyUsualVerdicts(given.submission(), kindOf(given)))) {
        lenient.add(folder.get());
      }
    }
    // The legacy version needs no rules, because it checks only a submission's first failure.

    lenient.stream()
        .filter(folder -> !legacy && !folder.equals("rejected"))
        .forEach(
            folder ->
                rules.put(
                    folder,
                    folder.equals("borderline")
                        ? new YamlText()
                            .put("permitted", List.of("AC", "TLE"))
                            .put("use_for_time_limit", false)
                        : new YamlText().put("permitted", ANY)));
    return rules.toString().isEmpty() ? files : files.add("submissions.yaml", rules.toString());
  }

  private Bundle outputsOf(Solution solution) throws IOException {
    Bundle files = new Bundle();
    Map<String, Path> outputs = solution.outputs();
    data.secretsByName()
        .forEach(
            (name, test) ->
                Optional.ofNullable(outputs.get(test.name()))
                    .ifPresent(file -> files.copy(solution.stem() + "/" + name + ".out", file)));
    return files;
  }

  /** The format has only four verdicts. */
  private Optional<YamlText> rulesOf(Map<Subtask, Set<Verdict>> expected) {
    YamlText rules = new YamlText();
    expected.forEach(
        (subtask, verdicts) -> {
          List<String> names =
              verdicts.stream()
                  .map(
                      verdict ->
                          switch (verdict) {
                            case PE -> "WA";
                            case MLE, OLE -> "RTE";
                            default -> verdict.name();
                          })
                  .distinct()
                  .sorted()
                  .toList();
          rules.put(
              data.folderOf(subtask),
              new YamlText().put(verdicts.contains(Verdict.AC) ? "permitted" : "required", names));
        });
    return Optional.of(rules)
        .filter(any -> !expected.isEmpty() && !contents.problem().task().takesOutputs());
  }

  /**
   * Whether the original package allows the submission only verdicts that the usual folder of this
   * kind allows.
   */
  private static boolean permitsOnlyUsualVerdicts(Submission submission, Expected kind) {
    Set<Verdict> usual = IcpcSubmissions.permittedIn(Solution.folderOf(kind));
    return submission.demands().stream()
        .anyMatch(
            demand ->
                demand.scope() == Demand.Scope.EACH_TEST
                    && demand.where().isEmpty()
                    && usual.containsAll(demand.permitted()));
  }

  /**
   * Whether each solution that would set this bound of the time limit in its exported folder also
   * sets it in the original package.
   */
  static boolean allConstrainTimeLimit(List<Solution> solutions, Demand.TimeLimitUse use) {
    Set<Expected> kinds =
        use == Demand.TimeLimitUse.UPPER
            ? Set.of(Expected.TLE)
            : Set.of(Expected.AC, Expected.WA, Expected.RTE);
    return solutions.stream()
        .map(Solution::submission)
        .filter(one -> kinds.contains(one.expected()))
        .allMatch(
            one ->
                one.demands().stream()
                    .anyMatch(demand -> demand.timeLimitUse() == use && demand.where().isEmpty()));
  }

  private void warnOfObstacles(Solution solution) throws IOException {
    Source source = solution.source();
    String name = solution.submission().name();
    Languages languages = contents.machine().languages();
    int standard = source.language().cppStandard().orElse(OLDEST_SAFE_CPP);
    if (standard < OLDEST_SAFE_CPP && languages.toolchain(source.language()).isPresent()) {
      Language theirs =
          IcpcLanguages.asTheFormatBuildsIt(
              languages.byId(source.language().id()).orElseThrow(), languages);
      if (contents.machine().compiler().compile(source.in(theirs)) instanceof Build.Failed) {
        contents.warn(
            name
                + " is in C++"
                + standard
                + ", and does not compile in the newer standard of these judges");
      }
    }
    if (!solution.isOneFile()
        && source.helpers().keySet().stream().anyMatch(path -> path.contains("/"))) {
      contents.warn("DOMjudge leaves out the subfolders of " + name);
    }
  }

  /** The format has no MLE: a program that runs out of memory gets RTE. */
  private Expected kindOf(Solution solution) {
    if (contents.problem().task().takesOutputs()
        && Set.of(Expected.TLE, Expected.MLE, Expected.RTE)
            .contains(solution.submission().expected())) {
      return Expected.REJECTED; // only its outputs are exported
    }
    return switch (solution.submission().expected()) {
      case MLE -> Expected.RTE;
      case PARTIAL -> Expected.OTHER;
      default -> solution.submission().expected();
    };
  }

  /**
   * The legacy version has a folder for each final verdict, and gives AC to any submission with
   * points.
   */
  private Optional<Expected> legacyKindOf(Solution solution) throws IOException {
    Expected kind = kindOf(solution);
    if (kind == Expected.AC
        || (subtasks.isEmpty() && kind != Expected.REJECTED && kind != Expected.OTHER)) {
      return Optional.of(kind);
    }
    return solution
        .judgement()
        .get()
        .filter(judgement -> judgement.compileError().isEmpty())
        .map(this::kindByResult);
  }

  private Expected kindByResult(Judgement judgement) {
    boolean passesAGroup =
        judgement.grades().entrySet().stream()
            .anyMatch(
                group ->
                    subtasks.stream()
                            .anyMatch(
                                subtask -> subtask.name().equals(Subtask.nameOf(group.getKey())))
                        && group.getValue().verdict() == Verdict.AC);
    if (passesAGroup || judgement.score().filter(score -> score.signum() > 0).isPresent()) {
      return Expected.PARTIAL;
    }
    // Samples are ignored in a problem with scores.
    Verdict verdict =
        judgement.failures().stream()
            .filter(run -> subtasks.isEmpty() || !run.test().isSample())
            .map(run -> run.result().verdict())
            .findFirst()
            .orElse(judgement.verdict());
    return switch (verdict) {
      case AC -> Expected.AC;
      case TLE -> Expected.TLE;
      case RTE, MLE -> Expected.RTE;
      default -> Expected.WA;
    };
  }
}
