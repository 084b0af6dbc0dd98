package movingintervals.harness.harden;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.mutate.Original;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Hunt;

/**
 * A program that the tests may let through, though it is wrong.
 *
 * @param original the accepted solution that it is a mutant of, if it is one
 */
public record Suspect(String name, Build.Program program, Optional<Original> original) {
  public boolean isMutant() {
    return original.isPresent();
  }

  /** A first look. */
  FastResult screen(Case tried, Hunt hunt) throws IOException {
    return original.isPresent()
        ? new Sieve(hunt, original.get()).screen(program, tried)
        : hunt.screen(program, tried, hunt.longestMs());
  }
}
