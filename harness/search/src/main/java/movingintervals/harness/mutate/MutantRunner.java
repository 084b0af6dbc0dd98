package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Traits;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.TimeBudget;

/**
 * Finds the mutants of one solution that the given cases kill. Most surviving mutations do not
 * change the output, so several are combined in one program. They run separately only on a case
 * that the combined program fails.
 */
public record MutantRunner(SearchContext context, MutatedSolution original) {
  /**
   * A mutant times out after this many times the time of its original, plus some slack. It is then
   * assumed to be in an endless loop.
   */
  private static final int TIMEOUT_FACTOR = 8;

  private static final int SLACK_MS = 60;
  private static final int JVM_SLACK_MS = 250;
  private static final int GROUP = 16;

  /** One compilation takes about as long as running on this many bytes of input. */
  private static final long COMPILATION_BYTES = 150_000;

  private static final long START_BYTES = 500;

  /** Is called when a mutant fails a fast run. */
  interface Listener {
    /** Returns whether the mutant is killed. If it is not, it runs on the remaining cases. */
    boolean kills(Mutation mutation, Case killer, FastResult seen) throws IOException;
  }

  /** Runs a mutant on a case in a fast run. A case that the original fails kills no mutant. */
  public FastResult runFast(Program mutant, Case tried) throws IOException {
    FastResult baseline = context.baseline(original.baseline(), tried);
    long slackMs =
        mutant.language().traits().worker() == Traits.WorkerKind.JVM ? JVM_SLACK_MS : SLACK_MS;
    return baseline.passed()
        ? context.runFast(
            mutant, tried, Math.min(context.longestMs(), slackMs + TIMEOUT_FACTOR * baseline.ms()))
        : FastResult.PASSED;
  }

  /**
   * Tries each mutation alone, and returns those that pass all the cases before the deadline. A
   * case that kills moves to the front of the list.
   */
  List<Mutation> oneByOne(
      List<Mutation> mutations, List<Case> cases, TimeBudget budget, Listener listener)
      throws IOException {
    List<Mutation> survivors = new ArrayList<>();
    for (int i = 0; i < mutations.size() && budget.hasTime(); i++) {
      if (passes(mutations.get(i), cases, budget, listener)) {
        survivors.add(mutations.get(i));
      }
    }
    return survivors;
  }

  /**
   * Like {@link #oneByOne}, for mutations that compile and are likely to pass. It runs them in
   * groups where that is faster.
   */
  List<Mutation> together(
      List<Mutation> mutations, List<Case> cases, TimeBudget budget, Listener listener)
      throws IOException {
    boolean paysForACompilation =
        cases.stream().mapToLong(one -> START_BYTES + one.bytes()).sum() > COMPILATION_BYTES;
    List<Mutation> survivors = new ArrayList<>();
    for (List<Mutation> group : groupsOf(mutations)) {
      survivors.addAll(
          paysForACompilation || original.isSwitched(group.get(0))
              ? asOne(group, cases, budget, listener)
              : oneByOne(group, cases, budget, listener));
    }
    return survivors;
  }

  /** Splits the mutations into groups that can each run as one program. */
  private List<List<Mutation>> groupsOf(List<Mutation> mutations) {
    List<List<Mutation>> groups = new ArrayList<>();
    for (Mutation mutation : mutations) {
      groups.stream()
          .filter(
              group ->
                  group.size() < GROUP
                      && group.stream().allMatch(other -> original.canCombine(mutation, other)))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(mutation), () -> groups.add(new ArrayList<>(List.of(mutation))));
    }
    return groups;
  }

  private boolean passes(Mutation mutation, List<Case> cases, TimeBudget budget, Listener listener)
      throws IOException {
    Optional<Program> mutant = original.programOf(mutation);
    for (int i = 0; i < cases.size(); i++) {
      if (mutant.isEmpty() || !budget.hasTime()) {
        return false;
      }
      FastResult seen = runFast(mutant.get(), cases.get(i));
      if (!seen.passed() && listener.kills(mutation, cases.get(i), seen)) {
        cases.add(0, cases.remove(i));
        return false;
      }
    }
    return mutant.isPresent();
  }

  private List<Mutation> asOne(
      List<Mutation> group, List<Case> cases, TimeBudget budget, Listener listener)
      throws IOException {
    if (group.size() <= 1 || !budget.hasTime()) {
      return oneByOne(group, cases, budget, listener);
    }
    Optional<Program> combined = original.programOf(group);
    int passed = 0;
    while (combined.isPresent()
        && passed < cases.size()
        && budget.hasTime()
        && runFast(combined.get(), cases.get(passed)).passed()) {
      passed++;
    }
    if (passed == cases.size()) {
      return group;
    }
    List<Case> rest = new ArrayList<>(cases.subList(passed, cases.size()));
    List<Mutation> left = oneByOne(group, new ArrayList<>(rest.subList(0, 1)), budget, listener);
    if (left.size() < group.size()) {
      cases.add(0, cases.remove(passed));
      return asOne(left, rest, budget, listener);
    }
    // The group fails although each mutation passes alone, so split the group.
    List<Mutation> survivors =
        new ArrayList<>(asOne(group.subList(0, group.size() / 2), rest, budget, listener));
    survivors.addAll(asOne(group.subList(group.size() / 2, group.size()), rest, budget, listener));
    return survivors;
  }
}
