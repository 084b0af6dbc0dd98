package movingintervals.harness.verify;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.Judgement.Run;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.testset.TestCase;

/**
 * Checks a jury solution against its package's demands. In our own format it also checks the
 * margins to the limits.
 */
record Expectation(Submission submission, Problem problem, Limits limits) {

  Judge.RunPlan plan(boolean allTests) throws IOException {
    long timeMs = limits.timeMs();
    // A demand on some of the tests can still be violated after the verdict is known.
    Predicate<TestCase> wants = test -> allTests || hasOwnDemand(test);
    if (isBorderline()) {
      // It runs past the limit and on every test, because a time-out must not hide a wrong answer.
      long cutMs = Limits.MARGIN * timeMs;
      return new Judge.RunPlan(cutMs, cutMs, cutMs, runs -> false, test -> true);
    }
    if (needsSlowMargin()) {
      return Judge.RunPlan.pastAMargin(
          timeMs,
          Limits.MARGIN * timeMs,
          runs ->
              !allTests && (last(runs).result().cutShort() || violation(last(runs)).isPresent()),
          wants);
    }
    return new Judge.RunPlan(
            needsFastMargin()
                ? timeMs / Limits.MARGIN
                : needsHeadroom() ? Math.round(timeMs / problem.timing().headroom()) : timeMs,
            timeMs,
            timeMs,
            runs -> !allTests && isDecided(runs),
            wants)
        .withOwnDemands(this::hasOwnDemand);
  }

  /** Whether a demand on only a part of the tests covers this one. */
  boolean hasOwnDemand(TestCase test) {
    return perTest()
        .anyMatch(demand -> !demand.where().isEmpty() && demand.covers().test(test.name()));
  }

  /**
   * Whether the verdict is known, and each demand is either violated or has what it requires. In
   * other formats the demands apply to every test, so only a time-out ends the search for a
   * violation early. The tests of {@link #testsLeft} are run afterwards.
   */
  private boolean isDecided(List<Run> runs) {
    boolean mayStop =
        problem.follows(Policy.FIRST_FAILURE_DECIDES)
            || last(runs).result().cutShort()
            || perTest().allMatch(demand -> demand.permitted().containsAll(Demand.ANY));
    return violation(last(runs)).isPresent()
        || (mayStop
            && runs.stream().anyMatch(run -> !run.result().passed())
            && perTest().allMatch(demand -> Shortfalls.lack(demand, runs).isEmpty()));
  }

  /** The tests that no verdict or score needed, but that could still violate a demand. */
  List<TestCase> testsLeft(Judgement judgement, List<TestCase> tests) {
    if (problem.follows(Policy.FIRST_FAILURE_DECIDES)
        || judgement.compileError().isPresent()
        || judgement.runs().stream().anyMatch(this::breaksADemand)) {
      return List.of();
    }
    Set<String> done =
        judgement.runs().stream().map(run -> run.test().name()).collect(Collectors.toSet());
    return tests.stream()
        .filter(
            test ->
                !done.contains(test.name())
                    && perTest()
                        .anyMatch(
                            demand ->
                                !demand.isMetByAnyFailure() && demand.covers().test(test.name())))
        .toList();
  }

  boolean breaksADemand(Run run) {
    return violation(run).isPresent();
  }

  /**
   * The test to show: the first that violates the expectation, or else one that meets it, or else
   * the slowest.
   */
  Optional<Run> decidingRun(Judgement judgement) {
    List<Run> runs = judgement.runs();
    return runs.stream()
        .filter(run -> violation(run).isPresent())
        .findFirst()
        .or(
            () ->
                runs.stream()
                    .filter(run -> needsSlowMargin() && run.result().cutShort())
                    .findFirst())
        .or(
            () ->
                runs.stream()
                    .filter(
                        run ->
                            judgement.verdict() != Verdict.AC
                                && run.result().verdict() == judgement.verdict())
                    .findFirst())
        .or(judgement::firstFailure)
        .or(() -> runs.stream().max(Comparator.comparingLong(run -> run.result().cpuMs())));
  }

  /** Describes every way in which the submission does not meet the expectation. */
  List<String> unmet(Judgement judgement) throws IOException {
    Optional<String> broken =
        judgement
            .compileError()
            .map(messages -> "does not compile:\n" + messages)
            .or(
                () ->
                    judgement.runs().stream()
                        .flatMap(
                            run -> violation(run).map(demand -> describe(run, demand)).stream())
                        .findFirst())
            .or(
                () ->
                    submission.demands().stream()
                        .flatMap(demand -> whyUnmet(demand, judgement).stream())
                        .findFirst());
    List<String> reasons = broken.map(List::of).orElseGet(() -> missedMargins(judgement));
    if (reasons.isEmpty()) {
      reasons =
          Stream.concat(
                  lackOfHeadroom(judgement).filter(any -> needsHeadroom()).stream(),
                  unexpectedScore(judgement).filter(any -> mustScoreLess()).stream())
              .toList();
    }
    return reasons.stream().map(reason -> submission.name() + " " + reason).toList();
  }

  /** Findings for which the format's own tool gives only a warning. */
  List<String> remarksOn(Judgement judgement) throws IOException {
    return Stream.concat(lackOfHeadroom(judgement).stream(), unexpectedScore(judgement).stream())
        .map(remark -> submission.name() + " " + remark)
        .toList();
  }

  private Optional<String> lackOfHeadroom(Judgement judgement) {
    long slowestMs =
        judgement.runs().stream()
            .filter(run -> TimeLimit.bounds(submission, run.test()))
            .mapToLong(run -> run.result().cpuMs())
            .max()
            .orElse(0);
    return Optional.of(
            "takes "
                + slowestMs
                + " ms, and the package wants the time limit to be "
                + Grade.rounded(problem.timing().headroom())
                + " times that")
        .filter(any -> slowestMs * problem.timing().headroom() > limits.timeMs() + 1);
  }

  /** Reports a partial solution with the full score, or an accepted solution with less. */
  private Optional<String> unexpectedScore(Judgement judgement) throws IOException {
    OptionalDouble full =
        problem.files().grading().map(Grading::fullScore).orElse(OptionalDouble.empty());
    if (full.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal best = Grade.rounded(full.getAsDouble());
    return judgement
        .score()
        .filter(
            score ->
                submission.expected()
                    == (score.compareTo(best) == 0 ? Expected.PARTIAL : Expected.AC))
        .map(score -> "scores " + score.toPlainString() + " of " + best.toPlainString());
  }

  private boolean mustScoreLess() {
    return problem.follows(Policy.PARTIAL_SCORES_LESS) && submission.expected() == Expected.PARTIAL;
  }

  private boolean needsHeadroom() {
    return problem.follows(Policy.TIME_MARGINS_BIND)
        && submission.demands().stream().anyMatch(Demand::boundsTheTimeLimit);
  }

  private Optional<String> whyUnmet(Demand demand, Judgement judgement) {
    Optional<String> verdicts = Optional.empty();
    if (demand.scope() == Demand.Scope.EACH_TEST) {
      verdicts = Shortfalls.lack(demand, judgement.runs());
    } else if (demand.scope() == Demand.Scope.GROUP) {
      verdicts = Shortfalls.wrongVerdictOfAGroup(demand, judgement);
    } else if (!demand.permitted().contains(judgement.verdict())) {
      verdicts =
          Optional.of(
              judgement.verdict() != Verdict.AC
                  ? decidingRun(judgement)
                      .map(run -> describe(run, demand))
                      .orElse("gets " + judgement.verdict())
                  : Shortfalls.missingVerdict(demand, judgement.runs()));
    }
    return verdicts.or(
        () -> demand.score().flatMap(range -> Shortfalls.wrongScore(demand, range, judgement)));
  }

  /** The demand that does not permit this run's verdict. */
  private Optional<Demand> violation(Run run) {
    return perTest()
        .filter(
            demand ->
                demand.covers().test(run.test().name())
                    && !demand.permitted().contains(shownVerdict(run.result())))
        .findFirst();
  }

  /** A slow solution must still be right, so any other failure takes priority over its TLE. */
  private Verdict shownVerdict(TestResult result) {
    return (needsSlowMargin() || isBorderline()) && result.failedApartFromTime()
        ? result.untimed().verdict()
        : result.verdict();
  }

  private String describe(Run run, Demand demand) {
    TestResult result = run.result();
    Verdict verdict = shownVerdict(result);
    String reason =
        verdict == result.verdict()
            ? result.message()
            : "after the limit: " + result.untimed().reason();
    String found = verdict + " on " + run.test().name() + " (" + reason + ")";
    String wanted =
        Shortfalls.namesOf(demand.required().isEmpty() ? demand.permitted() : demand.required());
    return (wanted.equals("AC") && verdict == Verdict.WA
            ? "disagrees with the jury's answer: " + found
            : "should get " + wanted + Shortfalls.on(demand) + ", but gets " + found)
        + (run.test().purpose().isBlank()
            ? ""
            : "\n  the test's purpose: " + run.test().purpose().strip())
        + block("the end of the dialogue", result.traces().dialogue().end())
        + block("the end of stderr", result.stderr());
  }

  private List<String> missedMargins(Judgement judgement) {
    List<String> missed = new ArrayList<>();
    long cpuMs = judgement.max(TestResult::cpuMs);
    long peakKiB = judgement.max(TestResult::peakKiB);
    if (needsSlowMargin()
        && cpuMs <= Limits.MARGIN * limits.timeMs()
        && judgement.runs().stream().noneMatch(run -> run.result().cutShort())) {
      missed.add(
          missedMargin(cpuMs + " ms at most", "over " + Limits.MARGIN * limits.timeMs() + " ms"));
    }
    if (needsFastMargin() && cpuMs * Limits.MARGIN > limits.timeMs()) {
      missed.add(missedMargin(cpuMs + " ms", "at most " + limits.timeMs() / Limits.MARGIN + " ms"));
    }
    if (needsFastMargin() && peakKiB * Limits.MARGIN > limits.memoryKiB()) {
      missed.add(
          missedMargin(
              Limits.mib(peakKiB) + " MiB",
              "at most " + limits.memoryMiB() / Limits.MARGIN + " MiB"));
    }
    return missed;
  }

  private boolean needsSlowMargin() {
    return problem.follows(Policy.DOUBLE_MARGINS) && submission.expected() == Expected.TLE;
  }

  private boolean isBorderline() {
    return problem.follows(Policy.DOUBLE_MARGINS) && submission.isBorderline();
  }

  private boolean needsFastMargin() {
    return problem.follows(Policy.DOUBLE_MARGINS) && problem.isReference(submission);
  }

  private Stream<Demand> perTest() {
    return submission.demands().stream().filter(demand -> demand.scope() == Demand.Scope.EACH_TEST);
  }

  private static String block(String title, String text) {
    return text.isBlank() ? "" : "\n  " + title + ":\n" + text.indent(4).stripTrailing();
  }

  private static Run last(List<Run> runs) {
    return runs.get(runs.size() - 1);
  }

  private static String missedMargin(String measured, String wanted) {
    return "misses its margin: it takes " + measured + ", and should take " + wanted;
  }
}
