package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Hunt;

/** Where a run gets its cases: the search's sources, and two that build on what is there. */
final class Inputs {
  private static final int SPARES_OF_A_SOURCE = 8;
  private static final int LONGEST_PARENT = 2000;

  private final Hunt hunt;
  private final Findings findings;
  private final List<CaseSource> finite = new ArrayList<>();
  private final List<SharedCases> endless = new ArrayList<>();

  Inputs(Hunt hunt, Findings findings) {
    this.hunt = hunt;
    this.findings = findings;
    for (CaseSource source : hunt.sharedSources()) {
      if (source.count() == CaseSource.ENDLESS) {
        endless.add(new SharedCases(source));
      } else {
        finite.add(source);
      }
    }
    endless.add(
        new SharedCases(new CaseSource("variants", CaseSource.ENDLESS, 1, this::nearAKiller)));
    endless.add(
        new SharedCases(new CaseSource("thresholds", CaseSource.ENDLESS, 1, this::atAThreshold)));
  }

  List<CaseSource> finite() {
    return finite;
  }

  List<SharedCases> endless() {
    return endless;
  }

  long made() {
    return endless.stream().mapToLong(SharedCases::made).sum();
  }

  /** The latest few cases of each source, whether or not they were the first to kill. */
  List<Case> spares() {
    return endless.stream().flatMap(one -> one.latest(SPARES_OF_A_SOURCE).stream()).toList();
  }

  /** What was found late has reached a corner, and more may lie next to it. */
  private Optional<Case> nearAKiller(long number) throws IOException {
    List<Case> killers = findings.killers();
    return killers.isEmpty()
        ? Optional.empty()
        : hunt.near(
            killers.get(new SplittableRandom(number).nextInt(killers.size() / 2, killers.size())),
            number);
  }

  private Optional<Case> atAThreshold(long number) throws IOException {
    List<Case> parents = spares().stream().filter(one -> one.bytes() <= LONGEST_PARENT).toList();
    return parents.isEmpty()
        ? Optional.empty()
        : hunt.atAThreshold(
            parents.get(new SplittableRandom(number).nextInt(parents.size())), number);
  }
}
