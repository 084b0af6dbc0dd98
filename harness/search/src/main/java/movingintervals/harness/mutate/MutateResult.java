package movingintervals.harness.mutate;

import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.Failure;
import movingintervals.harness.support.Fault;

/**
 * The result of {@code mutate} for the mutants of a problem's accepted solutions.
 *
 * @param discarded how many mutants do not compile, or compile to the same code as another program
 * @param searchCases how many cases each survivor of the tests was tried on
 * @param fault an error of the jury's code that occurred while the input of a hole was shrunk
 */
public record MutateResult(
    Problem problem, List<Mutant> mutants, int discarded, int searchCases, Optional<Fault> fault) {
  /** The outcome for one mutant. */
  public enum Status {
    KILLED,
    /** It passes every test, and the search shows that it is wrong. */
    HOLE,
    SURVIVED
  }

  /**
   * One mutation and its outcome.
   *
   * @param original the name of the submission that was mutated
   * @param failure the failure on a test or on a case of the search; for a test, the origin of the
   *     case is the test's name
   */
  public record Mutant(
      String original, Mutation mutation, Status status, Optional<Failure> failure) {}

  public List<Mutant> with(Status status) {
    return mutants.stream().filter(mutant -> mutant.status() == status).toList();
  }
}
