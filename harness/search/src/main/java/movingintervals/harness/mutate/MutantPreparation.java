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
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * Makes the mutants of the accepted solutions, and runs them on the quick tests.
 *
 * @param sets receives one set for each solution; the caller keeps them if the later work is
 *     interrupted
 */
public record MutantPreparation(
    SearchContext context, AcceptedSolutions accepted, Kills kills, List<MutantSet> sets) {
  private static final int MUTATIONS_A_TASK = 16;
  private static final long QUICK_MS = 10;
  private static final int FEWEST_QUICK = 8;

  private record Task(MutantSet set, List<Mutation> mutations, boolean needsACompiler, int turn) {}

  /**
   * Does the work. Anything that starts a compiler process uses {@code forCompilers}, a budget that
   * ends earlier.
   */
  public void run(
      List<MutatedSolution> originals, List<Case> tests, TimeBudget budget, TimeBudget forCompilers)
      throws IOException {
    JudgingMachine machine = context.supply().machine();
    List<Case> small = tests.stream().filter(test -> !test.isLarge()).toList();
    // Compiling the mutants of one C or C++ solution takes seconds, so those solutions come last.
    sets.addAll(
        machine
            .scheduler()
            .map(
                originals.stream()
                    .sorted(Comparator.comparing(MutatedSolution::needsACompiler))
                    .toList(),
                original -> {
                  if (forCompilers.hasTime()) {
                    prepare(context, original, tests);
                  } else {
                    kills.addUnmutated(original);
                  }
                  accepted.require(original, small);
                  List<Case> quick = quickAmong(small, original);
                  return new MutantSet(
                      new MutantRunner(context, original),
                      accepted,
                      kills,
                      quick,
                      tests.stream().filter(test -> !quick.contains(test)).toList());
                }));
    if (accepted.members().isEmpty()) {
      throw Fault.jury(
          context.supply().problem().name() + ": no accepted solution passes the tests here");
    }
    // A solution that is slow to run or to compile must not take the time of the others.
    double shareNanos =
        (double) budget.left().toNanos() * machine.jobs() / accepted.members().size();
    Map<MutantSet, Long> spentNanos = new ConcurrentHashMap<>();
    machine
        .scheduler()
        .map(
            tasks(),
            task -> {
              Clock.Stopwatch watch = machine.clock().start();
              boolean hasTimeLeft = spentNanos.getOrDefault(task.set(), 0L) < shareNanos;
              task.set()
                  .admit(
                      task.mutations(),
                      !hasTimeLeft
                          ? TimeBudget.SPENT
                          : task.needsACompiler() ? forCompilers : budget);
              spentNanos.merge(task.set(), watch.nanos(), Long::sum);
              machine.progress().report(new Event.MutantsKilled(kills.killedByTests()));
              return task;
            });
  }

  static void prepare(SearchContext context, MutatedSolution original, List<Case> tests)
      throws IOException {
    original.prepare(
        program -> Failure.withMargin(context.judge(), program, tests.get(0)).isEmpty());
  }

  /**
   * Returns the tests that the solution runs quickly. A short input can still be slow, for example
   * for an exponential solution.
   */
  private List<Case> quickAmong(List<Case> small, MutatedSolution original) throws IOException {
    List<Case> quick = new ArrayList<>();
    for (Case test : small) {
      if (quick.size() < FEWEST_QUICK
          || context.baseline(original.baseline(), test).ms() <= QUICK_MS) {
        quick.add(test);
      }
    }
    return quick;
  }

  /**
   * Splits the mutations into tasks. The solutions take turns, and the tasks that start a compiler
   * process come last.
   */
  private List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (MutantSet set :
        sets.stream().filter(one -> accepted.members().contains(one.original())).toList()) {
      List<Mutation> mutations = new ArrayList<>(set.original().mutations());
      Collections.shuffle(mutations, new Random(context.supply().seed().number("mutations")));
      mutations.stream()
          .collect(Collectors.partitioningBy(set.original()::isCheap))
          .forEach(
              (isCheap, some) -> {
                List<List<Mutation>> parts =
                    Scheduler.inParts(some, isCheap ? MUTATIONS_A_TASK : 1);
                IntStream.range(0, parts.size())
                    .forEach(turn -> tasks.add(new Task(set, parts.get(turn), !isCheap, turn)));
              });
    }
    tasks.sort(Comparator.comparing(Task::needsACompiler).thenComparingInt(Task::turn));
    return tasks;
  }
}
