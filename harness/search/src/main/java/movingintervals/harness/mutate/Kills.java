package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.search.Case;

/** Decides which failures of mutants count, and records them. Thread-safe. */
public interface Kills {
  /** Whether a failure in a fast run counts as a kill. The case is a test or a new input. */
  boolean counts(MutatedSolution original, Mutation mutation, Case killer, FastResult seen)
      throws IOException;

  void addKilledByATest(MutatedSolution original, Mutation mutation);

  /** Records a mutant that passes every test and fails a new input. */
  void addHole(MutatedSolution original, Mutation mutation, Case killer, FastResult seen)
      throws IOException;

  /** Records that there was no time to run a mutant on the tests. */
  default void addUntried() {}

  /** Records that there was no time to make the mutants of a solution. */
  default void addUnmutated(MutatedSolution original) {}

  int killedByTests();

  /** Returns the new inputs that have killed a program, to try them on mutants made later. */
  default List<Case> killers() {
    return List.of();
  }
}
