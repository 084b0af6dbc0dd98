package movingintervals.harness.mutate;

import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.Failure;
import movingintervals.harness.support.Fault;

/**
 * What became of the mutants of a problem's accepted solutions.
 *
 * @param discarded mutations that do not compile, or compile to the code of another
 * @param searchCases how many cases each survivor of the tests was tried on
 * @param fault what the jury's code did wrong while a hole was being shrunk
 */
public record MutateResult(
    Problem problem, List<Mutant> mutants, int discarded, int searchCases, Optional<Fault> fault) {
  /** How a mutant ended. */
  public enum Status {
    KILLED,
    /** It passes every test, and the search shows that it is wrong. */
    HOLE,
    NOT_TOLD_APART
  }

  /**
   * One mutation and its end.
   *
   * @param original the name of the submission that it is made in
   * @param failure on a test, whose name is then its origin, or on a case of the search
   */
  public record Mutant(
      String original, Mutation mutation, Status status, Optional<Failure> failure) {}

  public List<Mutant> with(Status status) {
    return mutants.stream().filter(mutant -> mutant.status() == status).toList();
  }
}
