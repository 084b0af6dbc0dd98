package movingintervals.harness.harden;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.TimeBudget;

/**
 * Where the tests are thin, the mutants are only a sample of what gets through, and the first input
 * to kill one is seldom the best. So inputs are bred to kill many mutants that few others kill:
 * those reach the corners in which unseen solutions go wrong too. Thread-safe.
 */
final class InputImprover {
  private static final int CANDIDATES_A_TEST = 200;
  private static final int SAMPLE = 32;
  private static final int SAMPLE_IF_LARGE = 10;
  private static final int INHERITED = 12;
  private static final int RIVALS_OF_A_PARENT = 8;
  private static final int SHARES_FOR_ONE_LARGE = 5;
  private static final long MOST_BYTES = 16 << 20;

  /**
   * New tests take turns at being of the rarest size, the best of all, of the rarest origin, and
   * the best again. No mutant stands for a wrong idea, so some are chosen for being unlike the
   * rest.
   */
  private static final List<Function<Case, Object>> KINDS =
      List.of(
          one -> Long.numberOfLeadingZeros(one.bytes()) / 2, one -> "", Case::origin, one -> "");

  /** The lineage names the input that it is a variant of, at however many removes. */
  private record Candidate(Case given, List<PossibleHole> kills, String lineage) {}

  private final SearchContext context;
  private final Clock clock;

  private final AcceptedSolutions accepted;
  private final List<PossibleHole> holes;
  private final KillRates killRates;
  private final List<SharedCases> sources;
  private final Queue<Case> waiting = new ConcurrentLinkedQueue<>();
  private final List<Candidate> candidates = new CopyOnWriteArrayList<>();
  private final Set<String> met = ConcurrentHashMap.newKeySet();
  private final AtomicLong steps = new AtomicLong();

  InputImprover(
      SearchContext context, AcceptedSolutions accepted, Findings findings, CaseSources inputs) {
    this.context = context;
    clock = context.supply().machine().clock();
    this.accepted = accepted;
    holes = new ArrayList<>(findings.holes().stream().filter(hole -> !hole.timedOut()).toList());
    Collections.reverse(holes);
    killRates = new KillRates(holes);
    sources = inputs.endless();
    List<Case> spares = new ArrayList<>(inputs.spares());
    Collections.shuffle(spares, new Random(0));
    Stream.concat(holes.stream().map(PossibleHole::killer).distinct(), spares.stream())
        .forEach(waiting::add);
  }

  /** Breeds inputs for so many tests. */
  void improve(int most, TimeBudget budget) throws IOException {
    Duration longestLook = budget.share(1.0 / most).left();
    // Large inputs are so expensive that they would otherwise take all the time.
    AtomicLong owedToSmall = new AtomicLong();
    context
        .judge()
        .scheduler()
        .repeat(
            () -> {
              long step = steps.getAndIncrement();
              if (step >= (long) CANDIDATES_A_TEST * most || !budget.hasTime()) {
                return false;
              }
              Clock.Stopwatch watch = clock.start();
              boolean wasLarge = take(step, owedToSmall.get() <= 0, clock.budget(longestLook));
              owedToSmall.addAndGet(watch.nanos() * (wasLarge ? SHARES_FOR_ONE_LARGE - 1 : -1));
              return true;
            });
  }

  /** The strongest inputs beside these tests. Each is rated by what the earlier ones leave. */
  List<TestProposal> strongestBeside(List<TestProposal> chosen, int count) throws IOException {
    List<Candidate> left = new ArrayList<>(candidates);
    List<Candidate> taken = new ArrayList<>();
    for (TestProposal test : chosen) {
      taken.add(
          left.stream()
              .filter(one -> one.given().input().equals(test.test().input()))
              .findAny()
              .orElse(new Candidate(test.test(), test.kills(), test.name())));
    }
    left.removeAll(taken);
    long room = MOST_BYTES;
    while (taken.size() < chosen.size() + count && !left.isEmpty()) {
      Candidate best = bestAmong(ofTheRarestKinds(left, taken), taken);
      left.remove(best);
      if (best.given().bytes() <= room) {
        room -= best.given().bytes();
        taken.add(best);
      }
    }
    return taken.stream()
        .skip(chosen.size())
        .map(one -> TestProposal.writtenOut(one.given()).killing(one.kills()))
        .toList();
  }

  private static List<Candidate> ofTheRarestKinds(List<Candidate> rivals, List<Candidate> taken) {
    Function<Candidate, Object> kind =
        KINDS.get(taken.size() % KINDS.size()).compose(Candidate::given);
    Map<Object, Long> counts =
        taken.stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
    long fewest =
        rivals.stream().mapToLong(one -> counts.getOrDefault(kind.apply(one), 0L)).min().orElse(0);
    return rivals.stream()
        .filter(one -> counts.getOrDefault(kind.apply(one), 0L) == fewest)
        .toList();
  }

  /**
   * A kill is worth half as much each time it is repeated, and a common answer or lineage counts
   * against a test.
   */
  private Candidate bestAmong(List<Candidate> rivals, List<Candidate> taken) {
    Map<Suspect, Long> covered =
        taken.stream()
            .flatMap(one -> one.kills().stream())
            .collect(Collectors.groupingBy(PossibleHole::suspect, Collectors.counting()));
    return Collections.max(
        rivals,
        Comparator.comparingDouble(
            one ->
                one.kills().stream()
                        .mapToDouble(
                            hole ->
                                killRates.worthOf(hole)
                                    * Math.pow(0.5, covered.getOrDefault(hole.suspect(), 0L)))
                        .sum()
                    * SAMPLE
                    / sampleFor(one.given())
                    / (2
                        + taken.stream()
                            .mapToInt(
                                other ->
                                    (other.given().answer().equals(one.given().answer()) ? 1 : 0)
                                        + (other.lineage().equals(one.lineage()) ? 1 : 0))
                            .sum())));
  }

  /**
   * Tries a case of the hunt, a new one, or a variant of a strong one. Says whether it was large.
   */
  private boolean take(long step, boolean mayBeLarge, TimeBudget budget) throws IOException {
    SplittableRandom random = new SplittableRandom(step);
    // Counted from far above the hunt's own numbers, so as not to repeat its cases.
    long number = Integer.MAX_VALUE + step;
    List<Candidate> known = List.copyOf(candidates);
    Optional<Case> old = waiting.stream().filter(one -> mayBeLarge || !one.isLarge()).findFirst();
    if (step % 2 == 0 && old.isPresent() && waiting.remove(old.get())) {
      measure(fresh(old.get()), budget);
      return old.get().isLarge();
    }
    if (known.isEmpty() || random.nextBoolean()) {
      List<SharedCases> allowed =
          sources.stream()
              .filter(
                  one ->
                      (mayBeLarge || !one.source().isLarge()) && random.nextDouble() < one.worth())
              .toList();
      if (allowed.isEmpty()) {
        return false;
      }
      SharedCases shared = allowed.get(random.nextInt(allowed.size()));
      for (Case made : shared.draw().stream().toList()) {
        measure(fresh(made), budget);
      }
      return shared.source().isLarge();
    }
    Candidate parent =
        bestAmong(
            random.ints(RIVALS_OF_A_PARENT, 0, known.size()).mapToObj(known::get).toList(),
            List.of());
    for (Case made : context.near(parent.given(), number).stream().toList()) {
      measure(new Candidate(made, parent.kills(), parent.lineage()), budget);
    }
    return false;
  }

  private Candidate fresh(Case given) {
    return new Candidate(
        given,
        holes.stream().filter(hole -> hole.killer().equals(given)).toList(),
        TestProposal.nameFor(given));
  }

  /** Takes one whose kills are only likely, and keeps it with those that it has. */
  private void measure(Candidate hopeful, TimeBudget budget) throws IOException {
    Case given = hopeful.given();
    if (!met.add(TestProposal.nameFor(given))) {
      return;
    }
    List<PossibleHole> sample =
        Stream.concat(
                hopeful.kills().stream()
                    .sorted(Comparator.comparingDouble(hole -> -killRates.worthOf(hole)))
                    .limit(INHERITED),
                killRates.mostTelling(given, SAMPLE).stream())
            .distinct()
            .limit(sampleFor(given))
            .sorted(Comparator.comparing(hole -> hole.suspect().name()))
            .toList();
    List<PossibleHole> kills = new ArrayList<>();
    for (PossibleHole hole : sample) {
      if (budget.hasTime()) {
        Clock.Stopwatch watch = clock.start();
        FastResult seen = hole.suspect().screen(given, context);
        killRates.noteTime(hole, given, watch.nanos());
        // A time-out proves nothing, but counts as common, so that it is seldom waited for again.
        killRates.note(hole, !seen.passed());
        if (!seen.passed() && !seen.timedOut()) {
          kills.add(hole);
        }
      }
    }
    if (!kills.isEmpty() && accepted.agreeOn(given)) {
      candidates.add(new Candidate(given, kills, hopeful.lineage()));
    }
  }

  private static int sampleFor(Case given) {
    return given.isLarge() ? SAMPLE_IF_LARGE : SAMPLE;
  }
}
