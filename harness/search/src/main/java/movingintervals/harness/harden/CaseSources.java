package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import movingintervals.harness.mutate.CaseTarget;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Search;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.TimeBudget;

/**
 * The sources of cases for {@code harden}: those of the search, and three more that edit earlier
 * cases ("variants", "thresholds" and "feedback").
 */
final class CaseSources {
  private static final int SPARES_OF_A_SOURCE = 8;
  private static final int LONGEST_PARENT = 2000;
  private static final double SMALL_WEIGHT = 1.5;
  private static final double KILLERS_WEIGHT = 2;
  private static final double OWN_WORK_WEIGHT = 2;

  private final SearchContext context;
  private final Findings findings;
  private final AtomicLong madeByFinite = new AtomicLong();
  private final List<CaseSource> finite = new ArrayList<>();
  private final List<SharedCases> endless = new ArrayList<>();

  CaseSources(SearchContext context, Findings findings, Corpus corpus) {
    this.context = context;
    this.findings = findings;
    for (CaseSource source : context.sharedSources()) {
      if (source.count() == CaseSource.ENDLESS) {
        endless.add(new SharedCases(source));
      } else {
        finite.add(source);
      }
    }
    endless.add(
        new SharedCases(new CaseSource("variants", CaseSource.ENDLESS, 1, this::editOfAKiller)));
    endless.add(
        new SharedCases(new CaseSource("thresholds", CaseSource.ENDLESS, 1, this::atAThreshold)));
    endless.add(
        new SharedCases(
            new CaseSource(
                "feedback", CaseSource.ENDLESS, 1, number -> corpus.edit(context, number))));
  }

  /**
   * Returns a lane for each way in which the target gets cases. One lane replays the inputs that
   * have killed other programs, or reached new code.
   */
  List<Search.Lane> lanesOf(CaseTarget target) {
    List<Search.Lane> lanes = new ArrayList<>();
    finite.forEach(
        source ->
            lanes.add(
                target.laneOf(
                    source.count(),
                    source.isLarge(),
                    () -> weightOf(source),
                    (first, count, budget) -> draw(source, first, count, budget))));
    for (SharedCases shared :
        endless.stream()
            .filter(one -> target.takesLargeCases() || !one.source().isLarge())
            .toList()) {
      SharedCases.Cursor bookmark = new SharedCases.Cursor();
      lanes.add(
          target.laneOf(
              CaseSource.ENDLESS,
              shared.source().isLarge(),
              () -> weightOf(shared.source()) * shared.worth(),
              (first, count, budget) -> shared.after(bookmark, count, budget)));
    }
    AtomicInteger replayed = new AtomicInteger();
    lanes.add(
        target.laneOf(
            CaseSource.ENDLESS,
            false,
            () -> KILLERS_WEIGHT,
            (first, count, budget) -> {
              synchronized (replayed) {
                List<Case> next = findings.notable(replayed.get(), count);
                replayed.addAndGet(next.size());
                return next;
              }
            }));
    lanes.add(target.laneOfOwnWork(OWN_WORK_WEIGHT));
    return lanes;
  }

  private static double weightOf(CaseSource source) {
    return source.numbers() <= CaseSource.SMALL ? SMALL_WEIGHT : 1;
  }

  private List<Case> draw(CaseSource source, long first, int count, TimeBudget budget)
      throws IOException {
    source.preparation().run();
    List<Case> drawn = new ArrayList<>();
    for (long number = first; number < first + count && budget.hasTime(); number++) {
      source.cases().apply(number).filter(made -> !made.isStored()).ifPresent(drawn::add);
    }
    madeByFinite.addAndGet(drawn.size());
    return drawn;
  }

  long made() {
    return madeByFinite.get() + endless.stream().mapToLong(SharedCases::made).sum();
  }

  /** Returns the latest few cases of each endless source, even if they killed nothing. */
  List<Case> recentCases() {
    return endless.stream().flatMap(one -> one.latest(SPARES_OF_A_SOURCE).stream()).toList();
  }

  /**
   * Edits one of the later killing inputs. Such an input was hard to find, so it is probably a
   * corner case, and similar inputs may kill more.
   */
  private Optional<Case> editOfAKiller(long number) throws IOException {
    List<Case> killers = findings.killers();
    return killers.isEmpty()
        ? Optional.empty()
        : context.near(
            killers.get(new SplittableRandom(number).nextInt(killers.size() / 2, killers.size())),
            number);
  }

  private Optional<Case> atAThreshold(long number) throws IOException {
    List<Case> parents =
        recentCases().stream().filter(one -> one.bytes() <= LONGEST_PARENT).toList();
    return parents.isEmpty()
        ? Optional.empty()
        : context.atAThreshold(
            parents.get(new SplittableRandom(number).nextInt(parents.size())), number);
  }
}
