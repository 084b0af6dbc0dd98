package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.document.Booklet;
import movingintervals.harness.document.Pdf;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.ContestInfo;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.YamlText;

/** The files from which DOMjudge imports a contest, beside its problems. */
record ContestLayout(ProblemSet set, JudgingMachine machine) {
  /**
   * The default start. It is far ahead, because a contest that opens too early reveals its
   * problems.
   */
  private static final OffsetDateTime FAR_AHEAD =
      OffsetDateTime.of(2099, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);

  private static final String SCOREBOARD = "scoreboard_type";
  private static final String USUAL_DURATION = "5:00:00";

  public Bundle files() throws IOException {
    Bundle files =
        new Bundle()
            .add("contest.yaml", contest(set.contestInfo().orElseThrow()))
            .add("problems.yaml", YamlText.listOf(problems()));
    try {
      Pdf printer = new Pdf(set.fonts(), machine.tools(), machine.progress());
      for (Optional<String> language : Booklet.languagesOf(set)) {
        files.add(
            "problemset" + language.map("."::concat).orElse("") + ".pdf",
            Booklet.of(set, Optional.empty(), language, () -> machine, machine.progress())
                .pdf(printer, false));
      }
    } catch (Fault cause) {
      machine.progress().warn("the contest has no problemset.pdf: " + cause.getMessage());
    }
    return files;
  }

  private String contest(ContestInfo contestInfo) throws IOException {
    if (contestInfo.start().isEmpty()) {
      machine
          .progress()
          .warn(
              contestInfo.place()
                  + ": gives no time of day in 'start_time', so the export starts in "
                  + FAR_AHEAD.getYear()
                  + "; set the time there or in DOMjudge");
    }
    YamlText contest =
        new YamlText()
            .put("id", contestInfo.id())
            .put("name", contestInfo.name())
            .put(
                "start_time",
                contestInfo
                    .start()
                    .orElse(FAR_AHEAD)
                    .format(DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT)));
    Map<String, Object> settings = new LinkedHashMap<>(Map.of("duration", USUAL_DURATION));
    settings.putAll(contestInfo.settings());
    chooseScoreboardType(settings);
    settings.forEach(contest::put);
    return contest.toString();
  }

  /**
   * Chooses the scoreboard type. In a DOMjudge contest, either all problems have scores or none
   * has.
   */
  private void chooseScoreboardType(Map<String, Object> settings) throws IOException {
    Map<Boolean, List<String>> byScores = new HashMap<>();
    for (Problem problem : set.problems()) {
      boolean hasScores = problem.files().grading().filter(Grading::hasScores).isPresent();
      byScores.computeIfAbsent(hasScores, any -> new ArrayList<>()).add(problem.name());
    }
    if (!byScores.containsKey(false)) {
      settings.putIfAbsent(SCOREBOARD, "score");
    }
    Object type = settings.getOrDefault(SCOREBOARD, "pass-fail");
    List<String> misfits = byScores.get(!type.equals("score"));
    if (misfits != null) {
      machine
          .progress()
          .warn(
              "DOMjudge will refuse "
                  + String.join(", ", misfits)
                  + " in a contest whose "
                  + SCOREBOARD
                  + " is "
                  + type
                  + "; either all problems have scores, or none");
    }
  }

  private List<Map<String, Object>> problems() {
    List<Map<String, Object>> problems = new ArrayList<>();
    for (ProblemSet.Entry entry : set.entries()) {
      Map<String, Object> keys = new LinkedHashMap<>();
      keys.put("id", entry.problem().name());
      keys.put("label", entry.badge().label());
      keys.put("name", entry.problem().title());
      keys.put("ordinal", problems.size());
      entry.badge().rgb().ifPresent(rgb -> keys.put("rgb", rgb));
      entry.badge().color().ifPresent(color -> keys.put("color", color));
      keys.put("time_limit", entry.problem().limits().timeMs() / 1000.0);
      problems.add(keys);
    }
    return problems;
  }
}
