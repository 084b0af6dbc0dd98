package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Failure;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * Turns proposals into new tests. The accepted solutions must pass each test, and the judge must
 * confirm its kills in measured runs. The most important kills are confirmed first.
 */
final class Confirmation {
  private record Claim(TestProposal test, PossibleHole kill) {}

  private final Scheduler scheduler;
  private final AcceptedSolutions accepted;
  private final int most;
  private final List<TestProposal> validTests = new CopyOnWriteArrayList<>();
  private final Map<Suspect, Hole> holes = new ConcurrentHashMap<>();
  private final Map<String, Queue<Hole>> killsByTest = new ConcurrentHashMap<>();
  private final Set<String> testsAsked = ConcurrentHashMap.newKeySet();
  private final Set<Map.Entry<String, Suspect>> claimsAsked = ConcurrentHashMap.newKeySet();

  Confirmation(Scheduler scheduler, AcceptedSolutions accepted, int most) {
    this.scheduler = scheduler;
    this.accepted = accepted;
    this.most = most;
  }

  /**
   * Confirms the proposals, and skips the work that an earlier call has done. Submitted suspects
   * have their own time budget.
   */
  void run(List<TestProposal> proposed, TimeBudget budget, TimeBudget forSuspects)
      throws IOException {
    scheduler.map(
        proposed,
        test -> {
          if (!testsAsked.contains(test.name())
              && (test.aim().isPresent()
                  || (test.killsASubmittedSuspect() ? forSuspects : budget).hasTime())) {
            Optional<TestProposal> confirmed = accepted.confirm(test.test()).map(test::as);
            if (confirmed.isPresent() && test.aim().isEmpty() && !test.kills().get(0).timedOut()) {
              judge(new Claim(confirmed.get(), test.kills().get(0)));
            }
            confirmed.ifPresent(validTests::add);
            testsAsked.add(test.name());
          }
          return test;
        });
    List<String> names = proposed.stream().map(TestProposal::name).toList();
    validTests.sort(Comparator.comparingInt(test -> names.indexOf(test.name())));
    List<Claim> claims =
        validTests.stream()
            .flatMap(test -> test.kills().stream().map(kill -> new Claim(test, kill)))
            .sorted(
                Comparator.<Claim, Boolean>comparing(claim -> claim.kill().timedOut())
                    .thenComparingInt(claim -> claim.test().kills().indexOf(claim.kill())))
            .toList();
    scheduler.map(
        claims,
        claim -> !claim.kill().suspect().isMutant() && fits(claim, forSuspects) && judge(claim));
    scheduler.map(
        claims,
        claim ->
            fits(claim, budget)
                && (!holes.containsKey(claim.kill().suspect())
                    || !killsByTest.containsKey(claim.test().name()))
                && judge(claim));
  }

  /** The small tests come first. */
  List<NewTest> tests(TestSeed seed) {
    return validTests.stream()
        .filter(test -> test.aim().isPresent() || killsByTest.containsKey(test.name()))
        .limit(most)
        .map(
            test ->
                new NewTest(
                    test.name(),
                    test.test(),
                    test.generatorCall(),
                    List.copyOf(killsByTest.getOrDefault(test.name(), new ArrayDeque<>())),
                    test.aim(),
                    test.isPublic(seed)))
        .sorted(Comparator.comparingLong(test -> test.test().bytes()))
        .toList();
  }

  List<Hole> holes() {
    return holes.values().stream()
        .sorted(
            Comparator.<Hole, Boolean>comparing(hole -> hole.suspect().isMutant())
                .thenComparing(hole -> hole.suspect().name()))
        .toList();
  }

  /** Whether there is time to judge the claim. A claimed time-out needs time for a whole run. */
  private boolean fits(Claim claim, TimeBudget budget) throws IOException {
    return budget.hasTime()
        && (!claim.kill().timedOut()
            || budget.left().toMillis()
                > Limits.MARGIN * accepted.judgeWithNewLimit().timeLimitMs());
  }

  private boolean judge(Claim claim) throws IOException {
    Suspect suspect = claim.kill().suspect();
    if (claimsAsked.contains(Map.entry(claim.test().name(), suspect))) {
      return false;
    }
    Optional<Failure> failure;
    try {
      // A mutant that is only a little too slow does not count as wrong.
      failure =
          suspect.isMutant()
              ? Failure.withMargin(
                  accepted.judgeWithNewLimit(), suspect.program(), claim.test().test())
              : Failure.of(accepted.judgeWithNewLimit(), suspect.program(), claim.test().test());
    } catch (Fault ofTheCheckerOrTheMachine) {
      failure = Optional.empty();
    }
    claimsAsked.add(Map.entry(claim.test().name(), suspect));
    failure
        .map(one -> new Hole(suspect, one))
        .ifPresent(
            hole -> {
              holes.putIfAbsent(suspect, hole);
              killsByTest
                  .computeIfAbsent(claim.test().name(), any -> new ConcurrentLinkedQueue<>())
                  .add(hole);
            });
    return failure.isPresent();
  }
}
