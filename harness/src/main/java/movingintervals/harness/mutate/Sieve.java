package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.fastpath.BatchRunner;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Traits;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.CaseSupply;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Fault;

/**
 * One core's way to find the mutants that some cases kill. Most survivors change nothing, so many
 * run as one program, and are tried alone only on a case that it fails.
 */
public final class Sieve implements AutoCloseable {
  /**
   * A mutant that takes this many times as long as its original, and then some, is taken for
   * endless.
   */
  private static final int PATIENCE = 8;

  private static final int SLACK_MS = 60;
  private static final int JVM_SLACK_MS = 250;
  private static final int GROUP = 16;

  /** What a compilation costs, in the bytes of input that take as long. */
  private static final long COMPILATION_BYTES = 150_000;

  private static final long START_BYTES = 500;

  /** Hears what the fast path sees. */
  public interface Witness {
    /** Says whether the kill stands. Otherwise the mutant goes on. */
    boolean kills(Slip slip, Case killer, Verdict verdict) throws IOException;
  }

  private final BatchRunner batch;
  private final CaseSupply supply;

  public Sieve(Hunt hunt) {
    supply = hunt.supply();
    batch = new BatchRunner(hunt.judge().referee(), supply.machine().warm());
  }

  public BatchRunner batch() {
    return batch;
  }

  /** How the original itself fares. A checker that breaks on its output does not accept it. */
  public BatchRunner.Glance baseline(Original original, Case tried) throws IOException {
    BatchRunner.Glance glance = original.baselines().get(tried);
    if (glance == null) {
      glance = glance(original.baseline(), tried, batch.longestMs(), Verdict.WA);
      original.baselines().put(tried, glance);
    }
    return glance;
  }

  /** An output on which the checker breaks is the jury's fault, and so no kill. */
  public BatchRunner.Glance glance(Program program, Case tried, long patienceMs)
      throws IOException {
    return glance(program, tried, patienceMs, Verdict.AC);
  }

  private BatchRunner.Glance glance(
      Program program, Case tried, long patienceMs, Verdict ifTheCheckerBreaks) throws IOException {
    try {
      return supply.warmly(() -> batch.glance(program, tried, patienceMs));
    } catch (Fault fault) {
      supply.noteDoubt(fault);
      return new BatchRunner.Glance(ifTheCheckerBreaks, 0);
    }
  }

  /** A case that the original fails kills nothing. */
  public Verdict verdictOf(Original original, Program mutant, Case tried) throws IOException {
    BatchRunner.Glance baseline = baseline(original, tried);
    if (!baseline.passed()) {
      return Verdict.AC;
    }
    long slackMs =
        mutant.language().traits().worker() == Traits.WorkerKind.JVM ? JVM_SLACK_MS : SLACK_MS;
    return glance(mutant, tried, Math.min(batch.longestMs(), slackMs + PATIENCE * baseline.ms()))
        .verdict();
  }

  /**
   * Tries each slip alone, and returns those that pass all the cases before the deadline. A case
   * that kills moves to the front of the list.
   */
  public List<Slip> oneByOne(
      Original original, List<Slip> slips, List<Case> cases, Deadline deadline, Witness witness)
      throws IOException {
    List<Slip> survivors = new ArrayList<>();
    for (int i = 0; i < slips.size() && deadline.isAhead(); i++) {
      if (passes(original, slips.get(i), cases, deadline, witness)) {
        survivors.add(slips.get(i));
      }
    }
    return survivors;
  }

  /** The same for slips that compile and are likely to pass, in groups where that is faster. */
  public List<Slip> together(
      Original original, List<Slip> slips, List<Case> cases, Deadline deadline, Witness witness)
      throws IOException {
    boolean paysForACompilation =
        cases.stream().mapToLong(one -> START_BYTES + one.bytes()).sum() > COMPILATION_BYTES;
    List<Slip> survivors = new ArrayList<>();
    for (List<Slip> group : groupsOf(original, slips)) {
      survivors.addAll(
          paysForACompilation || original.isSwitched(group.get(0))
              ? asOne(original, group, cases, deadline, witness)
              : oneByOne(original, group, cases, deadline, witness));
    }
    return survivors;
  }

  /** Slips that can run as one program. */
  static List<List<Slip>> groupsOf(Original original, List<Slip> slips) {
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

  private boolean passes(
      Original original, Slip slip, List<Case> cases, Deadline deadline, Witness witness)
      throws IOException {
    Optional<Program> mutant = original.programOf(slip);
    for (int i = 0; i < cases.size(); i++) {
      if (mutant.isEmpty() || !deadline.isAhead()) {
        return false;
      }
      Verdict verdict = verdictOf(original, mutant.get(), cases.get(i));
      if (verdict != Verdict.AC && witness.kills(slip, cases.get(i), verdict)) {
        cases.add(0, cases.remove(i));
        return false;
      }
    }
    return mutant.isPresent();
  }

  private List<Slip> asOne(
      Original original, List<Slip> group, List<Case> cases, Deadline deadline, Witness witness)
      throws IOException {
    if (group.size() <= 1 || !deadline.isAhead()) {
      return oneByOne(original, group, cases, deadline, witness);
    }
    Optional<Program> combined = original.programOf(group);
    int passed = 0;
    while (combined.isPresent()
        && passed < cases.size()
        && deadline.isAhead()
        && verdictOf(original, combined.get(), cases.get(passed)) == Verdict.AC) {
      passed++;
    }
    if (passed == cases.size()) {
      return group;
    }
    List<Case> rest = new ArrayList<>(cases.subList(passed, cases.size()));
    List<Slip> left =
        oneByOne(original, group, new ArrayList<>(rest.subList(0, 1)), deadline, witness);
    if (left.size() < group.size()) {
      cases.add(0, cases.remove(passed));
      return asOne(original, left, rest, deadline, witness);
    }
    // Each is harmless only while another is not there.
    List<Slip> survivors =
        new ArrayList<>(
            asOne(original, group.subList(0, group.size() / 2), rest, deadline, witness));
    survivors.addAll(
        asOne(original, group.subList(group.size() / 2, group.size()), rest, deadline, witness));
    return survivors;
  }

  @Override
  public void close() throws IOException {
    batch.close();
  }
}
