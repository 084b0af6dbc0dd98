package movingintervals.harness.mutate;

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
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Failure;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;

/**
 * Makes the mutants of the accepted solutions, and runs them on the quick tests.
 *
 * @param sets gets one for each solution, even if the work is interrupted later
 */
public record Breeding(Hunt hunt, AcceptedSolutions accepted, Kills kills, List<Brood> sets) {
  private static final int SLIPS_A_TASK = 16;
  private static final long QUICK_MS = 10;
  private static final int FEWEST_QUICK = 8;

  private record Task(Brood set, List<Slip> slips, boolean needsACompiler, int turn) {}

  /** Work that needs a compiler's process has a budget of its own, which ends earlier. */
  public void run(
      List<Original> originals, List<Case> tests, Deadline deadline, Deadline forCompilers)
      throws IOException {
    JudgingMachine machine = hunt.supply().machine();
    List<Case> small = tests.stream().filter(test -> !test.isLarge()).toList();
    // A compiler takes seconds over the mutants of one solution, so those come last.
    sets.addAll(
        machine
            .cores()
            .map(
                originals.stream().sorted(Comparator.comparing(Original::needsACompiler)).toList(),
                original -> {
                  if (forCompilers.isAhead()) {
                    prepare(hunt, original, tests);
                  } else {
                    kills.addUnmutated(original);
                  }
                  accepted.require(original, small);
                  List<Case> quick = quickAmong(small, original);
                  return new Brood(
                      new Sieve(hunt, original),
                      accepted,
                      kills,
                      quick,
                      tests.stream().filter(test -> !quick.contains(test)).toList());
                }));
    if (accepted.members().isEmpty()) {
      throw Fault.jury(
          hunt.supply().problem().name() + ": no accepted solution passes the tests here");
    }
    // A solution that is slow to run or to compile must not take the time of the others.
    double shareNanos =
        (double) deadline.left().toNanos() * machine.jobs() / accepted.members().size();
    Map<Brood, Long> spentNanos = new ConcurrentHashMap<>();
    machine
        .cores()
        .map(
            tasks(),
            task -> {
              Clock.Stopwatch watch = machine.clock().start();
              boolean hasTimeLeft = spentNanos.getOrDefault(task.set(), 0L) < shareNanos;
              task.set()
                  .admit(
                      task.slips(),
                      !hasTimeLeft
                          ? Deadline.SPENT
                          : task.needsACompiler() ? forCompilers : deadline);
              spentNanos.merge(task.set(), watch.nanos(), Long::sum);
              machine.progress().report(new Event.MutantsKilled(kills.killedByTests()));
              return task;
            });
  }

  static void prepare(Hunt hunt, Original original, List<Case> tests) throws IOException {
    original.breed(program -> Failure.withMargin(hunt.judge(), program, tests.get(0)).isEmpty());
  }

  /** A short input may still take long, as where a solution is exponential. */
  private List<Case> quickAmong(List<Case> small, Original original) throws IOException {
    List<Case> quick = new ArrayList<>();
    for (Case test : small) {
      if (quick.size() < FEWEST_QUICK
          || hunt.baseline(original.baseline(), test).ms() <= QUICK_MS) {
        quick.add(test);
      }
    }
    return quick;
  }

  /** The mutations of all solutions in turn, and those that need a compiler's process last. */
  private List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (Brood set :
        sets.stream().filter(one -> accepted.members().contains(one.original())).toList()) {
      List<Slip> slips = new ArrayList<>(set.original().slips());
      Collections.shuffle(slips, new Random(hunt.supply().seed().number("mutations")));
      slips.stream()
          .collect(Collectors.partitioningBy(set.original()::isCheap))
          .forEach(
              (isCheap, some) -> {
                List<List<Slip>> parts = Cores.inParts(some, isCheap ? SLIPS_A_TASK : 1);
                IntStream.range(0, parts.size())
                    .forEach(turn -> tasks.add(new Task(set, parts.get(turn), !isCheap, turn)));
              });
    }
    tasks.sort(Comparator.comparing(Task::needsACompiler).thenComparingInt(Task::turn));
    return tasks;
  }
}
