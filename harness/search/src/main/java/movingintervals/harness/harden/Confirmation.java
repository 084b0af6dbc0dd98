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
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Failure;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * Turns proposals into new tests: the accepted solutions must pass each, and the judge must confirm
 * its kills. The most important come first.
 */
final class Confirmation {
  private record Claim(TestProposal test, PossibleHole lead) {}

  private final Scheduler scheduler;
  private final AcceptedSolutions accepted;
  private final int most;
  private final List<TestProposal> sound = new CopyOnWriteArrayList<>();
  private final Map<Suspect, Hole> holes = new ConcurrentHashMap<>();
  private final Map<String, Queue<Hole>> killsByTest = new ConcurrentHashMap<>();
  private final Set<String> testsAsked = ConcurrentHashMap.newKeySet();
  private final Set<Map.Entry<String, Suspect>> claimsAsked = ConcurrentHashMap.newKeySet();

  Confirmation(Scheduler scheduler, AcceptedSolutions accepted, int most) {
    this.scheduler = scheduler;
    this.accepted = accepted;
    this.most = most;
  }

  /** Goes on from where an earlier call ended. People's suspects have a budget of their own. */
  void run(List<TestProposal> proposed, TimeBudget budget, TimeBudget forSuspects)
      throws IOException {
    scheduler.map(
        proposed,
        test -> {
          if (!testsAsked.contains(test.name())
              && (test.killsASuspect() ? forSuspects : budget).hasTime()) {
            Optional<TestProposal> confirmed = accepted.confirm(test.test()).map(test::as);
            if (confirmed.isPresent() && !test.kills().get(0).timedOut()) {
              judge(new Claim(confirmed.get(), test.kills().get(0)));
            }
            confirmed.ifPresent(sound::add);
            testsAsked.add(test.name());
          }
          return test;
        });
    List<String> order = proposed.stream().map(TestProposal::name).toList();
    sound.sort(Comparator.comparingInt(test -> order.indexOf(test.name())));
    List<Claim> claims =
        sound.stream()
            .flatMap(test -> test.kills().stream().map(lead -> new Claim(test, lead)))
            .sorted(
                Comparator.<Claim, Boolean>comparing(claim -> claim.lead().timedOut())
                    .thenComparingInt(claim -> claim.test().kills().indexOf(claim.lead())))
            .toList();
    scheduler.map(
        claims,
        claim -> !claim.lead().suspect().isMutant() && fits(claim, forSuspects) && judge(claim));
    scheduler.map(
        claims,
        claim ->
            fits(claim, budget)
                && (!holes.containsKey(claim.lead().suspect())
                    || !killsByTest.containsKey(claim.test().name()))
                && judge(claim));
  }

  List<NewTest> tests() {
    return sound.stream()
        .filter(test -> killsByTest.containsKey(test.name()))
        .limit(most)
        .map(
            test ->
                new NewTest(
                    test.name(),
                    test.test(),
                    test.recipe(),
                    List.copyOf(killsByTest.getOrDefault(test.name(), new ArrayDeque<>()))))
        .toList();
  }

  List<Hole> holes() {
    return holes.values().stream()
        .sorted(
            Comparator.<Hole, Boolean>comparing(hole -> hole.suspect().isMutant())
                .thenComparing(hole -> hole.suspect().name()))
        .toList();
  }

  /** A time-out is not begun if it would end too late. */
  private boolean fits(Claim claim, TimeBudget budget) throws IOException {
    return budget.hasTime()
        && (!claim.lead().timedOut()
            || budget.left().toMillis() > Limits.MARGIN * accepted.futureJudge().timeLimitMs());
  }

  private boolean judge(Claim claim) throws IOException {
    Suspect suspect = claim.lead().suspect();
    if (claimsAsked.contains(Map.entry(claim.test().name(), suspect))) {
      return false;
    }
    Optional<Failure> failure;
    try {
      // A mutant that is only a little slow is no more wrong than an accepted solution is.
      failure =
          suspect.isMutant()
              ? Failure.withMargin(accepted.futureJudge(), suspect.program(), claim.test().test())
              : Failure.of(accepted.futureJudge(), suspect.program(), claim.test().test());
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
