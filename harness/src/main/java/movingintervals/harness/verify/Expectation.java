package movingintervals.harness.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.Judgement.Run;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;

/** What a jury solution has to show: its folder's verdict, and a margin from the limits. */
record Expectation(Submission submission, boolean reference, Limits limits) {
  private static final int SCOUTING_SHARE = 4;

  Judge.Policy policy(boolean allTests) {
    long timeMs = limits.timeMs();
    if (submission.expected() == Verdict.TLE) {
      // The run that proves the margin is made alone anyway, so a short first run will do.
      return new Judge.Policy(
          timeMs,
          allTests ? timeMs : timeMs / SCOUTING_SHARE,
          Limits.MARGIN * timeMs,
          result -> !allTests && (result.cutShort() || isForeign(result)));
    }
    Judge.Policy ordinary = Judge.Policy.ordinary(timeMs, allTests);
    return reference
        ? new Judge.Policy(timeMs / Limits.MARGIN, timeMs, timeMs, ordinary.isLast())
        : ordinary;
  }

  /**
   * The test to show: one that breaks the expectation, else one that meets it, else the slowest.
   */
  Optional<Run> decidingRun(Judgement judgement) {
    List<Run> runs = judgement.runs();
    return runs.stream()
        .filter(run -> isForeign(run.result()))
        .findFirst()
        .or(() -> runs.stream().filter(run -> run.result().cutShort()).findFirst())
        .or(judgement::firstFailure)
        .or(() -> runs.stream().max(Comparator.comparingLong(run -> run.result().cpuMs())));
  }

  /** Every way in which the submission falls short, in words. */
  List<String> unmet(Judgement judgement) {
    List<String> unmet = new ArrayList<>();
    Verdict expected = submission.expected();
    Optional<Run> foreign = decidingRun(judgement).filter(run -> isForeign(run.result()));
    if (judgement.compileError().isPresent()) {
      unmet.add("does not compile:\n" + judgement.compileError().get());
    } else if (foreign.isPresent()) {
      unmet.add(describeForeign(foreign.get()));
    } else if (expected != Verdict.AC && judgement.verdict() == Verdict.AC) {
      unmet.add("survives: it should get " + expected + ", but passes every test");
    } else if (expected == Verdict.TLE
        && judgement.runs().stream().noneMatch(run -> clearsSlowMargin(run.result()))) {
      long slowest = judgement.max(TestResult::cpuMs);
      unmet.add(
          missedMargin(slowest + " ms at most", "over " + Limits.MARGIN * limits.timeMs() + " ms"));
    } else if (reference) {
      long cpuMs = judgement.max(TestResult::cpuMs);
      if (cpuMs * Limits.MARGIN > limits.timeMs()) {
        unmet.add(
            missedMargin(cpuMs + " ms", "at most " + limits.timeMs() / Limits.MARGIN + " ms"));
      }
      long peakKiB = judgement.max(TestResult::peakKiB);
      if (peakKiB * Limits.MARGIN > limits.memoryKiB()) {
        unmet.add(
            missedMargin(
                Limits.mib(peakKiB) + " MiB",
                "at most " + limits.memoryMiB() / Limits.MARGIN + " MiB"));
      }
    }
    return unmet.stream().map(reason -> submission.name() + " " + reason).toList();
  }

  private boolean clearsSlowMargin(TestResult result) {
    return result.cutShort() || result.cpuMs() > Limits.MARGIN * limits.timeMs();
  }

  /** Whether a result is neither a pass nor the folder's kind of failure. */
  private boolean isForeign(TestResult result) {
    Verdict verdict = shownVerdict(result);
    boolean rejectedOutput = verdict == Verdict.PE && submission.expected() == Verdict.WA;
    return verdict != Verdict.AC && verdict != submission.expected() && !rejectedOutput;
  }

  /** Being late does not excuse a slow solution from being right. */
  private Verdict shownVerdict(TestResult result) {
    return submission.expected() == Verdict.TLE && result.failedApartFromTime()
        ? result.untimed().verdict()
        : result.verdict();
  }

  private String describeForeign(Run run) {
    Verdict verdict = shownVerdict(run.result());
    String reason =
        verdict == run.result().verdict()
            ? run.result().message()
            : "after the limit: " + run.result().untimed().reason();
    String found = verdict + " on " + run.test().name() + " (" + reason + ")";
    String complaint =
        submission.expected() == Verdict.AC && verdict == Verdict.WA
            ? "disagrees with the jury's answer: " + found
            : "should get " + submission.expected() + ", but gets " + found;
    String stderr = run.result().stderr();
    return complaint
        + "\n  the test's purpose: "
        + run.test().purpose().strip()
        + (stderr.isBlank() ? "" : "\n  the end of stderr:\n" + stderr.indent(4).stripTrailing());
  }

  private static String missedMargin(String measured, String wanted) {
    return "misses its margin: it takes " + measured + ", and should take " + wanted;
  }
}
