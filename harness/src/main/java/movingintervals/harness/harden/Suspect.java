package movingintervals.harness.harden;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.language.Build;
import movingintervals.harness.mutate.Original;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.problem.Verdict;

/**
 * A program that the tests may let through, though it is wrong.
 *
 * @param original the accepted solution that it is a mutant of, if it is one
 */
public record Suspect(String name, Build.Program program, Optional<Original> original) {
  public boolean isMutant() {
    return original.isPresent();
  }

  /** A first look, by the fast path. */
  Verdict verdictOn(Case tried, Sieve sieve) throws IOException {
    return original.isPresent()
        ? sieve.verdictOf(original.get(), program, tried)
        : sieve.glance(program, tried, sieve.batch().longestMs()).verdict();
  }
}
