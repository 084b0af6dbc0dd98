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
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.mutate.Sieves;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Fault;

/** Puts the new tests and their kills before the real judge, the most important first. */
final class Confirmation {
  private record Claim(NewTest test, Hole hole) {}

  private final Sieves sieves;
  private final Panel panel;
  private final int most;
  private final List<NewTest> sound = new CopyOnWriteArrayList<>();
  private final Map<Suspect, Hole> holes = new ConcurrentHashMap<>();
  private final Map<String, Queue<Hole>> killsByTest = new ConcurrentHashMap<>();
  private final Set<String> testsAsked = ConcurrentHashMap.newKeySet();
  private final Set<Map.Entry<String, Suspect>> claimsAsked = ConcurrentHashMap.newKeySet();

  Confirmation(Sieves sieves, Panel panel, int most) {
    this.sieves = sieves;
    this.panel = panel;
    this.most = most;
  }

  /** Goes on from where an earlier call ended. People's suspects have a deadline of their own. */
  void run(List<NewTest> proposed, Deadline deadline, Deadline forSuspects) throws IOException {
    sieves.map(
        proposed,
        (sieve, test) -> {
          if (!testsAsked.contains(test.name())
              && (test.killsASuspect() ? forSuspects : deadline).isAhead()) {
            Optional<NewTest> confirmed = panel.confirm(test.test()).map(test::as);
            if (confirmed.isPresent() && !test.kills().get(0).isDear()) {
              judge(sieve, new Claim(confirmed.get(), test.kills().get(0)));
            }
            confirmed.ifPresent(sound::add);
            testsAsked.add(test.name());
          }
          return test;
        });
    List<String> order = proposed.stream().map(NewTest::name).toList();
    sound.sort(Comparator.comparingInt(test -> order.indexOf(test.name())));
    List<Claim> claims =
        sound.stream()
            .flatMap(test -> test.kills().stream().map(hole -> new Claim(test, hole)))
            .sorted(
                Comparator.<Claim, Boolean>comparing(claim -> claim.hole().isDear())
                    .thenComparingInt(claim -> claim.test().kills().indexOf(claim.hole())))
            .toList();
    for (Claim claim : claims) {
      if (!claim.hole().suspect().isMutant() && fits(claim, forSuspects)) {
        judge(sieves.first(), claim); // alone, as its time may decide
      }
    }
    sieves.map(
        claims,
        (sieve, claim) ->
            fits(claim, deadline)
                && (!holes.containsKey(claim.hole().suspect())
                    || !killsByTest.containsKey(claim.test().name()))
                && judge(sieve, claim));
  }

  /** Each with the kills that were confirmed on it. */
  List<NewTest> tests() {
    return sound.stream()
        .filter(test -> killsByTest.containsKey(test.name()))
        .limit(most)
        .map(
            test ->
                test.killing(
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
  private boolean fits(Claim claim, Deadline deadline) throws IOException {
    return deadline.isAhead()
        && (!claim.hole().isDear()
            || deadline.left().toMillis()
                > panel.timeLimitsToCome() * sieves.first().batch().longestMs());
  }

  /** A mutant that is only a little slow is no more wrong than an accepted solution is. */
  private int timeLimitsOf(Suspect suspect) {
    return panel.timeLimitsToCome() * (suspect.isMutant() ? Limits.MARGIN : 1);
  }

  private boolean judge(Sieve sieve, Claim claim) throws IOException {
    Suspect suspect = claim.hole().suspect();
    if (claimsAsked.contains(Map.entry(claim.test().name(), suspect))) {
      return false;
    }
    Optional<Failure> failure;
    try {
      failure = sieve.batch().judged(suspect.program(), claim.test().test(), timeLimitsOf(suspect));
      if (!suspect.isMutant()
          && failure.filter(one -> !one.result().failedApartFromTime()).isPresent()) {
        failure =
            sieve.batch().judged(suspect.program(), claim.test().test(), timeLimitsOf(suspect));
      }
    } catch (Fault ofTheChecker) {
      failure = Optional.empty();
    }
    claimsAsked.add(Map.entry(claim.test().name(), suspect));
    failure
        .map(one -> new Hole(suspect, one.failing(), one.result().verdict()))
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
