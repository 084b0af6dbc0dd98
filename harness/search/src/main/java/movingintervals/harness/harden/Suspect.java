package movingintervals.harness.harden;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.mutate.MutantRunner;
import movingintervals.harness.mutate.MutatedSolution;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;

/**
 * A program that the tests may let through, though it is wrong.
 *
 * @param original the accepted solution that it is a mutant of, if it is one
 */
public record Suspect(String name, Build.Program program, Optional<MutatedSolution> original) {
  public boolean isMutant() {
    return original.isPresent();
  }

  /** A first look. */
  FastResult screen(Case tried, SearchContext context) throws IOException {
    return original.isPresent()
        ? new MutantRunner(context, original.get()).screen(program, tried)
        : context.screen(program, tried, context.longestMs());
  }
}
