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
 * Looks for inputs that kill many mutants, especially mutants that few inputs kill. It is used when
 * the tests are weak. The mutants are then only a sample of the wrong programs that pass, and
 * inputs that kill rarely killed mutants are the most likely to kill the others too.
 *
 * <p>{@link #improve} repeats these steps on all cores:
 *
 * <ol>
 *   <li>Take an input: one that the search has found, a new one, or an edit of a good candidate.
 *   <li>Run a sample of the holes' programs on it in fast runs, and update the {@link KillRates}.
 *   <li>Keep it as a candidate if it kills a program and the accepted solutions agree on it.
 * </ol>
 *
 * <p>{@link #bestAdditionsTo} then picks candidates greedily. Each input is measured at most once.
 * The kills of a candidate come from the sample only, and never include a time-out. Thread-safe.
 */
final class InputImprover {
  private static final int CANDIDATES_A_TEST = 200;
  private static final int SAMPLE = 32;
  private static final int SAMPLE_IF_LARGE = 10;
  private static final int INHERITED = 12;
  private static final int TOURNAMENT_SIZE = 8;
  private static final int SHARES_FOR_ONE_LARGE = 5;
  private static final long MOST_BYTES = 16 << 20;

  /**
   * Ways to group inputs, which are used in turn. Each new test comes from a group with the fewest
   * tests so far. The groups are by size, one group for all, by origin, and one for all again.
   * Mutants do not model a wrong algorithm, so half of the tests are chosen for variety in this
   * way.
   */
  private static final List<Function<Case, Object>> KINDS =
      List.of(
          one -> Long.numberOfLeadingZeros(one.bytes()) / 2, one -> "", Case::origin, one -> "");

  /** An input with its kills. The lineage names the first input in its chain of edits. */
  private record Candidate(Case given, List<PossibleHole> kills, String lineage) {}

  private final SearchContext context;
  private final Clock clock;

  private final AcceptedSolutions accepted;
  private final List<PossibleHole> holes;
  private final KillRates killRates;
  private final List<SharedCases> sources;
  private final Queue<Case> waiting = new ConcurrentLinkedQueue<>();
  private final List<Candidate> candidates = new CopyOnWriteArrayList<>();
  private final Set<String> measuredNames = ConcurrentHashMap.newKeySet();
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
    List<Case> recentCases = new ArrayList<>(inputs.recentCases());
    Collections.shuffle(recentCases, new Random(0));
    Stream.concat(holes.stream().map(PossibleHole::killer).distinct(), recentCases.stream())
        .forEach(waiting::add);
  }

  /** Collects candidates for the given number of tests, until there are enough or time is up. */
  void improve(int most, TimeBudget budget) throws IOException {
    Duration longestStep = budget.share(1.0 / most).left();
    // Large inputs would take all the time, so their share of it is limited.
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
              boolean wasLarge = take(step, owedToSmall.get() <= 0, clock.budget(longestStep));
              owedToSmall.addAndGet(watch.nanos() * (wasLarge ? SHARES_FOR_ONE_LARGE - 1 : -1));
              return true;
            });
  }

  /**
   * Returns the best inputs to add to the chosen tests. Each input is rated by what it adds to the
   * ones before it.
   */
  List<TestProposal> bestAdditionsTo(List<TestProposal> chosen, int count) throws IOException {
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

  private static List<Candidate> ofTheRarestKinds(List<Candidate> choices, List<Candidate> taken) {
    Function<Candidate, Object> kind =
        KINDS.get(taken.size() % KINDS.size()).compose(Candidate::given);
    Map<Object, Long> counts =
        taken.stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
    long fewest =
        choices.stream().mapToLong(one -> counts.getOrDefault(kind.apply(one), 0L)).min().orElse(0);
    return choices.stream()
        .filter(one -> counts.getOrDefault(kind.apply(one), 0L) == fewest)
        .toList();
  }

  /**
   * Returns the candidate with the highest score. A kill counts half as much for each taken test
   * that has the same kill. Each taken test with the same answer or lineage lowers the score too.
   */
  private Candidate bestAmong(List<Candidate> choices, List<Candidate> taken) {
    Map<Suspect, Long> covered =
        taken.stream()
            .flatMap(one -> one.kills().stream())
            .collect(Collectors.groupingBy(PossibleHole::suspect, Collectors.counting()));
    return Collections.max(
        choices,
        Comparator.comparingDouble(
            one ->
                one.kills().stream()
                        .mapToDouble(
                            hole ->
                                killRates.scoreOf(hole)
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
   * Tries one input: a case from the search, a new case, or an edit of a good candidate. Returns
   * whether the input was large.
   */
  private boolean take(long step, boolean mayBeLarge, TimeBudget budget) throws IOException {
    SplittableRandom random = new SplittableRandom(step);
    // Start far above the case numbers that the search used, so that its cases are not repeated.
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
            random.ints(TOURNAMENT_SIZE, 0, known.size()).mapToObj(known::get).toList(), List.of());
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

  /**
   * Runs a sample of the holes on the input, starting with its expected kills. If it kills any, it
   * becomes a candidate with the kills that were seen.
   */
  private void measure(Candidate unmeasured, TimeBudget budget) throws IOException {
    Case given = unmeasured.given();
    if (!measuredNames.add(TestProposal.nameFor(given))) {
      return;
    }
    List<PossibleHole> sample =
        Stream.concat(
                unmeasured.kills().stream()
                    .sorted(Comparator.comparingDouble(hole -> -killRates.scoreOf(hole)))
                    .limit(INHERITED),
                killRates.mostInformative(given, SAMPLE).stream())
            .distinct()
            .limit(sampleFor(given))
            .sorted(Comparator.comparing(hole -> hole.suspect().name()))
            .toList();
    List<PossibleHole> kills = new ArrayList<>();
    for (PossibleHole hole : sample) {
      if (budget.hasTime()) {
        Clock.Stopwatch watch = clock.start();
        FastResult seen = hole.suspect().runFast(given, context);
        killRates.noteTime(hole, given, watch.nanos());
        // A time-out is not a kill. But it raises the kill rate, so this slow run is seldom
        // repeated.
        killRates.note(hole, !seen.passed());
        if (!seen.passed() && !seen.timedOut()) {
          kills.add(hole);
        }
      }
    }
    if (!kills.isEmpty() && accepted.agreeOn(given)) {
      candidates.add(new Candidate(given, kills, unmeasured.lineage()));
    }
  }

  private static int sampleFor(Case given) {
    return given.isLarge() ? SAMPLE_IF_LARGE : SAMPLE;
  }
}
