package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Original;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.mutate.Sieves;
import movingintervals.harness.mutate.Slip;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;

/**
 * Makes the mutants of the accepted solutions, and takes them through the quick tests.
 *
 * @param broods gets one for each solution
 */
record Breeding(Hunt hunt, Sieves sieves, Panel panel, Findings findings, List<Brood> broods) {
  private static final int SLIPS_A_TASK = 16;
  private static final long QUICK_MS = 10;
  private static final int FEWEST_QUICK = 8;

  private record Task(Brood brood, List<Slip> slips, boolean isDear, int turn) {}

  void run(List<Case> tests, Deadline deadline) throws IOException {
    Progress progress = hunt.supply().machine().progress();
    List<Case> small = tests.stream().filter(test -> !test.isLarge()).toList();
    Deadline forDearWork = deadline.share(0.6);
    broods.addAll(
        sieves.map(
            // A compiler takes seconds over the mutants of one solution, so those come last.
            panel.members().stream()
                .sorted(Comparator.comparing(Original::needsACompiler))
                .toList(),
            (sieve, original) -> {
              if (forDearWork.isAhead()) {
                original.breed(
                    program ->
                        sieve.batch().judged(program, tests.get(0), Limits.MARGIN).isEmpty());
              } else {
                findings.noteUnmutated(original.name());
              }
              panel.require(sieve, original, small);
              List<Case> quick = quickAmong(small, sieve, original);
              return new Brood(
                  original,
                  panel,
                  findings,
                  quick,
                  tests.stream().filter(test -> !quick.contains(test)).toList());
            }));
    if (panel.members().isEmpty()) {
      throw Fault.jury(
          hunt.supply().problem().name() + ": no accepted solution passes the tests here");
    }

    // A solution that is slow to run or to compile must not take the time of the others.
    long shareNanos = deadline.left().toNanos() * hunt.judge().jobs() / panel.members().size();
    Map<Brood, Long> spentNanos = new ConcurrentHashMap<>();
    sieves.map(
        tasks(),
        (sieve, task) -> {
          long began = System.nanoTime();
          Deadline end = task.isDear() ? forDearWork : deadline;
          boolean hasTimeLeft = spentNanos.getOrDefault(task.brood(), 0L) < shareNanos;
          task.brood().admit(sieve, task.slips(), hasTimeLeft ? end : Deadline.SPENT);
          spentNanos.merge(task.brood(), System.nanoTime() - began, Long::sum);

          progress.status(findings.killedByTests() + " mutants killed by the tests");
          return task;
        });
  }

  /** A short input may still take long, as where a solution is exponential. */
  private static List<Case> quickAmong(List<Case> small, Sieve sieve, Original original)
      throws IOException {
    List<Case> quick = new ArrayList<>();
    for (Case test : small) {
      if (quick.size() < FEWEST_QUICK || sieve.baseline(original, test).ms() <= QUICK_MS) {
        quick.add(test);
      }
    }
    return quick;
  }

  /** The slips of all solutions in turn, and those that need a compiler's process last. */
  private List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (Brood brood :
        broods.stream().filter(one -> panel.members().contains(one.original())).toList()) {
      List<Slip> slips = new ArrayList<>(brood.original().slips());
      Collections.shuffle(slips, new Random(hunt.supply().seed().number("slips")));
      slips.stream()
          .collect(Collectors.partitioningBy(brood.original()::isCheap))
          .forEach(
              (isCheap, some) -> {
                List<List<Slip>> parts = Cores.inParts(some, isCheap ? SLIPS_A_TASK : 1);
                IntStream.range(0, parts.size())
                    .forEach(turn -> tasks.add(new Task(brood, parts.get(turn), !isCheap, turn)));
              });
    }
    tasks.sort(Comparator.comparing(Task::isDear).thenComparingInt(Task::turn));
    return tasks;
  }
}
