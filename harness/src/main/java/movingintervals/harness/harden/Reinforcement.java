package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.mutate.Sieves;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Deadline;

/**
 * Where the tests have many holes, the mutants are only a sample of what gets through. So any room
 * that is left goes to tests that kill the hardest of them again, in other ways.
 */
record Reinforcement(Sieves sieves, Panel panel, Findings findings) {
  private static final int MANY_HOLES = 20;
  private static final int SAMPLE = 60;
  private static final int SAMPLE_IF_LARGE = 15;
  private static final long MOST_BYTES = 16 << 20;

  private record Candidate(Case given, List<Hole> kills, double scale) {}

  List<NewTest> beside(List<NewTest> chosen, int most, Deadline deadline) throws IOException {
    List<Hole> holes = findings.holes().stream().filter(hole -> !hole.isDear()).toList();
    if (holes.size() < MANY_HOLES || chosen.size() >= most) {
      return List.of();
    }
    List<Hole> sample =
        new ArrayList<>(
            holes.subList(
                Math.max(0, Math.min(holes.size() / 2, holes.size() - SAMPLE)), holes.size()));
    Collections.shuffle(sample, new Random(0));
    List<Case> cases =
        new ArrayList<>(
            Stream.concat(findings.spares().stream(), findings.killers().stream())
                .filter(
                    one ->
                        chosen.stream().noneMatch(test -> test.test().input().equals(one.input())))
                .toList());
    Collections.shuffle(cases, new Random(0));
    List<Candidate> candidates =
        new ArrayList<>(
            sieves.map(cases, (sieve, given) -> measure(sieve, given, sample, deadline)));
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

  private Candidate measure(Sieve sieve, Case given, List<Hole> sample, Deadline deadline)
      throws IOException {
    List<Hole> tried =
        sample.stream()
            .limit(given.isLarge() ? SAMPLE_IF_LARGE : SAMPLE)
            .sorted(Comparator.comparing(hole -> hole.suspect().name()))
            .toList();
    List<Hole> kills = new ArrayList<>();
    for (Hole hole : deadline.isAhead() && panel.agreesOn(sieve, given) ? tried : List.<Hole>of()) {
      if (deadline.isAhead()
          && !List.of(Verdict.AC, Verdict.TLE).contains(hole.suspect().verdictOn(given, sieve))) {
        kills.add(hole);
      }
    }
    return new Candidate(given, kills, 1.0 / tried.size());
  }
}
