package movingintervals.harness.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Interrupts;

/**
 * One run of {@code stress}. It searches for a failure, saves it at once so that a later error
 * cannot lose it, and then shrinks it.
 */
public record StressTest(
    SearchContext context,
    List<CaseSource> sources,
    SearchLimits searchLimits,
    Duration shrinkTime,
    Path out) {
  /** How the run ended. */
  public sealed interface Outcome {}

  /** The budget is spent, or the user has interrupted the search. */
  public record NothingFound(StressSearch.Summary summary, boolean interrupted)
      implements Outcome {}

  /** A failure, whose input is in the saved file. */
  public record Found(StressSearch.Summary summary, ShrinkResult shrunk, Path saved)
      implements Outcome {}

  public Outcome run(Build.Program program) throws IOException {
    StressSearch search = new StressSearch(program, context, sources, searchLimits);
    List<Failure> found = new ArrayList<>();
    boolean isComplete = Interrupts.completes(() -> search.run().ifPresent(found::add));
    return found.isEmpty()
        ? new NothingFound(search.summary(), !isComplete)
        : saveAndShrink(search, program, found.get(0));
  }

  private Found saveAndShrink(StressSearch search, Build.Program program, Failure first)
      throws IOException {
    Problem problem = context.supply().problem();
    Counterexamples folder = new Counterexamples(out);
    Path saved;
    try {
      saved = folder.save(problem.name(), first);
    } catch (IOException e) {
      context
          .supply()
          .machine()
          .progress()
          .warn("cannot save in " + out + " (" + Fault.describe(e) + ")");
      folder = new Counterexamples(Files.createTempDirectory("counterexamples"));
      saved = folder.save(problem.name(), first);
    }
    List<ShrinkResult> smallest =
        new ArrayList<>(List.of(new ShrinkResult(first, Optional.empty())));
    Interrupts.completes(
        () -> smallest.set(0, new Shrinker(context, program, first).shrink(shrinkTime)));
    ShrinkResult shrunk = smallest.get(0);
    if (!shrunk.failure().equals(first)) {
      saved = folder.replace(problem.name(), saved, first, shrunk.failure());
    }
    return new Found(search.summary(), shrunk, saved);
  }
}
