package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Traits;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Deadline;

/**
 * Finds the mutants of one solution that some cases kill. Most survivors change nothing, so many
 * run as one program. They are tried alone only on a case that it fails.
 */
public record Sieve(Hunt hunt, Original original) {
  /**
   * A mutant that takes this many times as long as its original, and a little more, is taken for
   * endless.
   */
  private static final int PATIENCE = 8;

  private static final int SLACK_MS = 60;
  private static final int JVM_SLACK_MS = 250;
  private static final int GROUP = 16;

  /** What a compilation costs, in the bytes of input that take as long. */
  private static final long COMPILATION_BYTES = 150_000;

  private static final long START_BYTES = 500;

  /** Is told when a mutant seems to fail. */
  interface Listener {
    /** Says whether the mutant is killed. Otherwise it goes on. */
    boolean kills(Slip slip, Case killer, FastResult seen) throws IOException;
  }

  /** A first look at a mutant. A case that the original fails kills nothing. */
  public FastResult screen(Program mutant, Case tried) throws IOException {
    FastResult baseline = hunt.baseline(original.baseline(), tried);
    long slackMs =
        mutant.language().traits().worker() == Traits.WorkerKind.JVM ? JVM_SLACK_MS : SLACK_MS;
    return baseline.passed()
        ? hunt.screen(mutant, tried, Math.min(hunt.longestMs(), slackMs + PATIENCE * baseline.ms()))
        : FastResult.PASSED;
  }

  /**
   * Tries each slip alone, and returns those that pass all the cases before the deadline. A case
   * that kills moves to the front of the list.
   */
  List<Slip> oneByOne(List<Slip> slips, List<Case> cases, Deadline deadline, Listener listener)
      throws IOException {
    List<Slip> survivors = new ArrayList<>();
    for (int i = 0; i < slips.size() && deadline.isAhead(); i++) {
      if (passes(slips.get(i), cases, deadline, listener)) {
        survivors.add(slips.get(i));
      }
    }
    return survivors;
  }

  /** The same for slips that compile and are likely to pass, in groups where that is faster. */
  List<Slip> together(List<Slip> slips, List<Case> cases, Deadline deadline, Listener listener)
      throws IOException {
    boolean paysForACompilation =
        cases.stream().mapToLong(one -> START_BYTES + one.bytes()).sum() > COMPILATION_BYTES;
    List<Slip> survivors = new ArrayList<>();
    for (List<Slip> group : groupsOf(slips)) {
      survivors.addAll(
          paysForACompilation || original.isSwitched(group.get(0))
              ? asOne(group, cases, deadline, listener)
              : oneByOne(group, cases, deadline, listener));
    }
    return survivors;
  }

  /** Slips that can run as one program. */
  private List<List<Slip>> groupsOf(List<Slip> slips) {
    List<List<Slip>> groups = new ArrayList<>();
    for (Slip slip : slips) {
      groups.stream()
          .filter(
              group ->
                  group.size() < GROUP
                      && group.stream().allMatch(other -> original.canCombine(slip, other)))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(slip), () -> groups.add(new ArrayList<>(List.of(slip))));
    }
    return groups;
  }

  private boolean passes(Slip slip, List<Case> cases, Deadline deadline, Listener listener)
      throws IOException {
    Optional<Program> mutant = original.programOf(slip);
    for (int i = 0; i < cases.size(); i++) {
      if (mutant.isEmpty() || !deadline.isAhead()) {
        return false;
      }
      FastResult seen = screen(mutant.get(), cases.get(i));
      if (!seen.passed() && listener.kills(slip, cases.get(i), seen)) {
        cases.add(0, cases.remove(i));
        return false;
      }
    }
    return mutant.isPresent();
  }

  private List<Slip> asOne(List<Slip> group, List<Case> cases, Deadline deadline, Listener listener)
      throws IOException {
    if (group.size() <= 1 || !deadline.isAhead()) {
      return oneByOne(group, cases, deadline, listener);
    }
    Optional<Program> combined = original.programOf(group);
    int passed = 0;
    while (combined.isPresent()
        && passed < cases.size()
        && deadline.isAhead()
        && screen(combined.get(), cases.get(passed)).passed()) {
      passed++;
    }
    if (passed == cases.size()) {
      return group;
    }
    List<Case> rest = new ArrayList<>(cases.subList(passed, cases.size()));
    List<Slip> left = oneByOne(group, new ArrayList<>(rest.subList(0, 1)), deadline, listener);
    if (left.size() < group.size()) {
      cases.add(0, cases.remove(passed));
      return asOne(left, rest, deadline, listener);
    }
    // Each is harmless only while another is not there.
    List<Slip> survivors =
        new ArrayList<>(asOne(group.subList(0, group.size() / 2), rest, deadline, listener));
    survivors.addAll(
        asOne(group.subList(group.size() / 2, group.size()), rest, deadline, listener));
    return survivors;
  }
}
