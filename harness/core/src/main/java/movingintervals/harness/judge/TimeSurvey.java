package movingintervals.harness.judge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.cache.Cache;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.language.Language;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.machine.MachineIdentity;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.testset.TestCase;

/**
 * Measures the submissions that bound a time limit, past the present limit.
 *
 * @param reuses whether runs of an earlier survey are taken from the cache
 */
public record TimeSurvey(
    JudgingMachine machine, Problem problem, List<TestCase> tests, boolean reuses) {
  private record Key(String machine, String problem, String program, String judging)
      implements CacheKey.Value<ResultCache.Saved> {}

  public TimeProposal run() throws IOException {
    long longestMs = Math.max(Timing.CAP_MS, problem.limits().timeMs());
    List<TimeProposal.Timed> timed = new ArrayList<>(measureAll(false, longestMs));
    TimeProposal soFar = TimeProposal.of(problem, timed);
    if (soFar.obstacle().isEmpty()) {
      // Far enough to show that a slow solution keeps its margin under both limits, with room to
      // spare.
      long limitMs =
          Math.max(
              2 * soFar.roundestMs(), problem.timing().inferred() ? 0 : problem.limits().timeMs());
      timed.addAll(measureAll(true, (long) Math.ceil(soFar.slowMargin() * limitMs)));
    }
    return TimeProposal.of(problem, List.copyOf(timed));
  }

  private List<TimeProposal.Timed> measureAll(boolean slow, long cutMs) throws IOException {
    List<Submission> wanted =
        problem.readSubmissions().stream().filter(one -> !testsOf(one, slow).isEmpty()).toList();
    List<Candidates.Compiled> runnable = Candidates.runnable(machine, problem, wanted);
    List<TimeProposal.Timed> timed =
        new ArrayList<>(
            machine
                .scheduler()
                .coordinate(
                    runnable, one -> measure(one, slow, Math.round(cutMs * machine.timeScale()))));
    for (Submission submission : wanted) {
      Optional<Language> language = problem.languageOf(submission.file(), machine.languages());
      if (language.isPresent()
          && runnable.stream().noneMatch(one -> one.submission().equals(submission))) {
        String reason =
            Candidates.obstacleTo(machine, problem, submission)
                .map("cannot be measured: "::concat)
                .orElse("does not compile");
        timed.add(
            new TimeProposal.Timed(
                submission,
                language.get().name(),
                slow,
                0,
                0,
                "",
                false,
                Optional.of(reason),
                false));
      }
    }
    return timed;
  }

  /**
   * The tests on which a submission has to be in time, or on one of which it has to be too slow.
   */
  private List<TestCase> testsOf(Submission submission, boolean slow) {
    Demand.TimeLimitUse use = slow ? Demand.TimeLimitUse.UPPER : Demand.TimeLimitUse.LOWER;
    boolean packageDecides = problem.follows(Policy.TIME_MARGINS_BIND);
    return tests.stream()
        .filter(
            test ->
                (!packageDecides && submission.expected() == (slow ? Expected.TLE : Expected.AC))
                    || submission.demands().stream()
                        .anyMatch(
                            demand ->
                                demand.timeLimitUse() == use && demand.covers().test(test.name())))
        .toList();
  }

  private TimeProposal.Timed measure(Candidates.Compiled one, boolean slow, long cutMs)
      throws IOException {
    Cache cache = machine.workspace().cache();
    Key key =
        new Key(
            new MachineIdentity(machine).fingerprint(),
            problem.name() + " " + slow,
            one.program().fingerprint(),
            problem.fingerprintOfJudging());
    ResultCache results = new ResultCache(reuses ? cache.get(key) : Optional.empty());
    Judge judge = Judge.on(machine, problem);
    // Under a limit of half the cut, a run that reaches the cut is too slow beyond doubt, and is
    // not repeated.
    List<Judgement.Run> runs =
        judge
            .under(judge.referee().limits().withTime(slow ? cutMs / 2 : cutMs))
            .keeping(results)
            .judgeUngraded(
                one.program(),
                testsOf(one.submission(), slow),
                new Judge.RunPlan(
                    cutMs,
                    cutMs,
                    cutMs,
                    done -> done.get(done.size() - 1).result().cutShort(),
                    test -> false),
                List.of(),
                run ->
                    machine.progress().report(run.asEvent(problem.name(), one.submission().name())))
            .runs();
    Judgement.Run slowest =
        Collections.max(
            runs,
            Comparator.<Judgement.Run, Boolean>comparing(run -> run.result().cutShort())
                .thenComparingLong(run -> run.result().cpuMs()));
    if (slowest.result().starved() && !slowest.result().cutShort()) {
      throw BusyMachine.fault(
          one.submission().name() + " mostly waited for a core on " + slowest.test().name());
    }
    Optional<String> failure =
        runs.stream()
            .filter(
                run ->
                    one.submission().expected() == Expected.AC
                        && run.result().failedApartFromTime())
            .findFirst()
            .map(
                run ->
                    "gets "
                        + run.result().untimed().verdict()
                        + " on "
                        + run.test().name()
                        + "; run verify first");
    Optional<ResultCache.Saved> toSave = results.toSave();
    if (toSave.isPresent() && failure.isEmpty()) {
      cache.put(key, toSave.get());
    }
    boolean stopped = slowest.result().cutShort();
    return new TimeProposal.Timed(
        one.submission(),
        one.source().language().name(),
        slow,
        unscaled(stopped ? cutMs : slowest.result().cpuMs()),
        unscaled(runs.stream().mapToLong(run -> run.result().wallMs()).max().orElse(0)),
        slowest.test().name(),
        stopped,
        failure,
        results.testsRun() == 0);
  }

  private long unscaled(long ms) {
    return (long) Math.ceil(ms / machine.timeScale());
  }
}
