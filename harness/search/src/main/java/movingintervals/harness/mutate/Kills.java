package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.search.Case;

/** Decides which failures of mutants count, and records them. Thread-safe. */
public interface Kills {
  /** Whether a failure that a first look has shown counts. The case is a test or a new input. */
  boolean counts(MutatedSolution original, Mutation mutation, Case killer, FastResult seen)
      throws IOException;

  void addKilledByATest(MutatedSolution original, Mutation mutation);

  /** The mutant passes every test, and fails a new input. */
  void addHole(MutatedSolution original, Mutation mutation, Case killer, FastResult seen)
      throws IOException;

  /** There was no time to run a mutant on the tests. */
  default void addUntried() {}

  /** There was no time to make the mutants of a solution. */
  default void addUnmutated(MutatedSolution original) {}

  int killedByTests();

  /** The new inputs that have killed, for mutants that are made later. */
  default List<Case> killers() {
    return List.of();
  }
}
