package movingintervals.harness.harden;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.mutate.Sieves;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Deadline;

/**
 * Where the tests are thin, the mutants are only a sample of what gets through. So any room that is
 * left goes to tests that kill the hardest of them again, in other ways.
 */
record Reinforcement(Hunt hunt, Sieves sieves, Panel panel, Findings findings) {
  private static final int LEAST_SAMPLE = 3;
  private static final int CANDIDATES_A_TEST = 3;
  private static final int SAMPLE = 60;
  private static final int SAMPLE_IF_LARGE = 15;
  private static final long MOST_BYTES = 16 << 20;

  private record Candidate(Case given, List<Hole> kills, double scale) {}

  List<NewTest> beside(List<NewTest> chosen, int most, Deadline deadline) throws IOException {
    List<Hole> holes = findings.holes().stream().filter(hole -> !hole.isDear()).toList();
    if (!findings.showThinTests() || chosen.size() >= most) {
      return List.of();
    }
    List<Hole> sample =
        new ArrayList<>(
            holes.subList(
                Math.max(0, Math.min(holes.size() / 2, holes.size() - SAMPLE)), holes.size()));
    Collections.shuffle(sample, new Random(0));
    List<Case> cases =
        new ArrayList<>(
            Stream.concat(
                    spares(deadline.share(0.3), CANDIDATES_A_TEST * most).stream(),
                    findings.killers().stream())
                .filter(
                    one ->
                        chosen.stream().noneMatch(test -> test.test().input().equals(one.input())))
                .toList());
    Collections.shuffle(cases, new Random(0));
    // Where runs are slow, it is better to know a little of many cases than all of a few.
    double share = (double) hunt.judge().jobs() / (2 * (most - chosen.size()));
    Duration each = deadline.share(share).left();
    List<Candidate> candidates =
        new ArrayList<>(
            sieves.map(
                cases,
                (sieve, given) -> measure(sieve, given, sample, Deadline.after(each), deadline)));
    Map<Hole, Integer> covered = new HashMap<>();
    List<NewTest> more = new ArrayList<>();
    long room = MOST_BYTES;
    while (chosen.size() + more.size() < most && !candidates.isEmpty()) {
      Candidate best =
          Collections.max(
              candidates,
              Comparator.comparingDouble(
                  one ->
                      one.scale()
                          * one.kills().stream()
                              .mapToDouble(hole -> Math.pow(0.5, covered.getOrDefault(hole, 0)))
                              .sum()));
      candidates.removeIf(one -> one.given().input().equals(best.given().input()));
      if (!best.kills().isEmpty() && best.given().input().length() <= room) {
        best.kills().forEach(hole -> covered.merge(hole, 1, Integer::sum));
        room -= best.given().input().length();
        more.add(NewTest.writtenOut(best.given()).killing(best.kills()));
      }
    }
    return more;
  }

  /** Those of the hunt, and new ones if it has drawn too few. */
  private List<Case> spares(Deadline deadline, int wanted) throws IOException {
    List<Case> spares = new ArrayList<>(findings.spares());
    List<CaseSource> sources =
        hunt.sharedSources().stream()
            .filter(source -> source.count() == CaseSource.ENDLESS)
            .toList();
    List<Long> numbers = LongStream.range(spares.size(), wanted).boxed().toList();
    sieves
        .map(
            numbers,
            (sieve, number) ->
                deadline.isAhead()
                    ? sources
                        .get((int) (number % sources.size()))
                        .cases()
                        .apply(Integer.MAX_VALUE + number)
                    : Optional.<Case>empty())
        .forEach(made -> made.ifPresent(spares::add));
    return spares;
  }

  private Candidate measure(
      Sieve sieve, Case given, List<Hole> sample, Deadline own, Deadline deadline)
      throws IOException {
    List<Hole> wanted =
        sample.stream()
            .limit(given.isLarge() ? SAMPLE_IF_LARGE : SAMPLE)
            .sorted(Comparator.comparing(hole -> hole.suspect().name()))
            .toList();
    List<Hole> kills = new ArrayList<>();
    int tried = 0;
    for (Hole hole :
        deadline.isAhead() && panel.agreesOn(sieve, given) ? wanted : List.<Hole>of()) {
      if (deadline.isAhead() && (own.isAhead() || (kills.isEmpty() && tried < LEAST_SAMPLE))) {
        tried++;
        if (!List.of(Verdict.AC, Verdict.TLE).contains(hole.suspect().verdictOn(given, sieve))) {
          kills.add(hole);
        }
      }
    }
    return new Candidate(given, kills, 1.0 / Math.max(1, tried));
  }
}
