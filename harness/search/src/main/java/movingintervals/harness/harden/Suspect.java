package movingintervals.harness.harden;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.mutate.MutantRunner;
import movingintervals.harness.mutate.MutatedSolution;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;

/**
 * A program that may be wrong and still pass the tests. It is either a mutant or a submitted
 * suspect, which is a file that the user names or a wrong submission of the package.
 *
 * @param original for a mutant, the accepted solution that it was made from
 * @param source that of a submitted suspect
 * @param isBarelyStopped whether it is too slow on a test, but never takes twice the time limit
 */
public record Suspect(
    String name,
    Build.Program program,
    Optional<MutatedSolution> original,
    Optional<Source> source,
    boolean isBarelyStopped) {
  Suspect(String name, Build.Program program, Optional<MutatedSolution> original) {
    this(name, program, original, Optional.empty(), false);
  }

  Suspect(String name, Build.Program program, Source source, boolean isBarelyStopped) {
    this(name, program, Optional.empty(), Optional.of(source), isBarelyStopped);
  }

  public boolean isMutant() {
    return original.isPresent();
  }

  /** Runs the program on a case in a fast run. */
  FastResult runFast(Case tried, SearchContext context) throws IOException {
    return original.isPresent()
        ? new MutantRunner(context, original.get()).runFast(program, tried)
        : context.runFast(program, tried, context.longestMs());
  }
}
