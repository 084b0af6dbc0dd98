package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.Shard;

/**
 * The checks and the submissions of one problem that one shard verifies.
 *
 * @param isWhole whether no other shard has any of the problem
 */
record Part(Set<String> checks, Set<String> submissions, boolean isWhole) {
  /**
   * Rough costs in ms. They depend on the package alone, so that every machine makes the same
   * split.
   */
  private static final long RUN_MS = 100;

  private static final long COMPILE_MS = 1000;
  private static final int TIME_OUTS = 3;

  private record Task(Problem problem, String check, List<String> submissions, long costMs) {}

  /**
   * Splits the work on a set of problems, and returns this shard's parts by the names of their
   * problems. The costliest task goes first, each to the shard that would finish it first. A shard
   * has to make the tests of each of its problems, so a problem stays in few shards.
   */
  static Map<String, Part> of(List<Problem> problems, Shard shard) throws IOException {
    List<Task> tasks = new ArrayList<>();
    Map<String, Long> setUpMs = new HashMap<>();
    for (Problem problem : problems) {
      tasks.addAll(tasksOf(problem));
      setUpMs.put(problem.name(), COMPILE_MS + 2 * RUN_MS * problem.readPlan().size());
    }
    tasks.sort(Comparator.comparingLong(Task::costMs).reversed());
    long[] loadMs = new long[shard.count()];
    Map<String, Set<Integer>> shardsOf = new HashMap<>();
    List<Task> own = new ArrayList<>();
    for (Task task : tasks) {
      Set<Integer> prepared =
          shardsOf.computeIfAbsent(task.problem().name(), any -> new HashSet<>());
      IntToLongFunction endMs =
          index ->
              loadMs[index]
                  + task.costMs()
                  + (prepared.contains(index)
                      ? 0
                      : setUpMs.getOrDefault(task.problem().name(), 0L));
      int first =
          IntStream.range(0, shard.count())
              .boxed()
              .min(Comparator.comparingLong(endMs::applyAsLong))
              .orElseThrow();
      loadMs[first] = endMs.applyAsLong(first);
      prepared.add(first);
      if (first == shard.index()) {
        own.add(task);
      }
    }
    Map<String, Part> parts = new HashMap<>();
    for (Task task : own) {
      Part part =
          parts.computeIfAbsent(
              task.problem().name(),
              name ->
                  new Part(
                      new HashSet<>(),
                      new HashSet<>(),
                      shardsOf.getOrDefault(name, Set.of()).size() == 1));
      part.checks().add(task.check());
      part.submissions().addAll(task.submissions());
    }
    return parts;
  }

  private static List<Task> tasksOf(Problem problem) throws IOException {
    long passMs = RUN_MS * problem.readPlan().size();
    List<Task> tasks = new ArrayList<>();
    for (ProblemCheck check : Checks.ALL) {
      if (!check.name().equals(Checks.SUBMISSIONS)) {
        tasks.add(
            new Task(
                problem,
                check.name(),
                List.of(),
                check.traits().contains(ProblemCheck.Trait.PARALLEL) ? passMs / 2 : 0));
      }
    }
    List<Submission> all = problem.readSubmissions();
    // An inferred time limit depends on all submissions, so they stay together.
    for (List<Submission> together :
        problem.timing().inferred() || all.isEmpty() ? List.of(all) : Scheduler.inParts(all, 1)) {
      tasks.add(
          new Task(
              problem,
              Checks.SUBMISSIONS,
              together.stream().map(Submission::name).toList(),
              together.stream().mapToLong(one -> costOf(one, problem, passMs)).sum()));
    }
    return tasks;
  }

  private static long costOf(Submission submission, Problem problem, long passMs) {
    return COMPILE_MS
        + switch (submission.expected()) {
          case AC -> passMs;
          case WA, MLE, RTE -> passMs / 2;
          case TLE, PARTIAL, REJECTED, OTHER -> passMs / 2 + TIME_OUTS * problem.limits().timeMs();
        };
  }
}
