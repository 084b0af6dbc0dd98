package movingintervals.harness.search;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;

/**
 * One run of {@code stress}: search, save what is found before anything else can go wrong, and
 * shrink it.
 */
public record StressTest(
    Hunt hunt, List<CaseSource> sources, Budget budget, Duration shrinkTime, Path out) {
  /** How it ended. */
  public sealed interface Outcome {}

  /** The budget is spent, or the user has interrupted the search. */
  public record NothingFound(Search.Summary summary, boolean interrupted) implements Outcome {}

  /** A failure, whose input is in the saved file. */
  public record Found(Search.Summary summary, Shrunk shrunk, Path saved) implements Outcome {}

  public Outcome run(Build.Program program) throws IOException {
    try (Search search = new Search(program, hunt, sources, budget)) {
      Optional<Failure> failure;
      try {
        failure = search.run();
      } catch (InterruptedIOException | ClosedByInterruptException e) {
        Thread.interrupted(); // what was tried so far is still worth reporting
        return new NothingFound(search.summary(), true);
      }
      return failure.isEmpty()
          ? new NothingFound(search.summary(), false)
          : saveAndShrink(search, failure.get());
    }
  }

  private Found saveAndShrink(Search search, Failure first) throws IOException {
    Problem problem = hunt.supply().problem();
    Counterexamples folder = new Counterexamples(out);
    Path saved;
    try {
      saved = folder.save(problem.name(), first);
    } catch (IOException e) {
      hunt.supply()
          .machine()
          .progress()
          .warn("cannot save in " + out + " (" + Fault.describe(e) + ")");
      folder = new Counterexamples(Files.createTempDirectory("counterexamples"));
      saved = folder.save(problem.name(), first);
    }
    Shrunk shrunk;
    try {
      shrunk = search.shrink(first, shrinkTime);
    } catch (InterruptedIOException | ClosedByInterruptException e) {
      Thread.interrupted();
      shrunk = new Shrunk(first, Optional.empty());
    }
    if (!shrunk.failure().equals(first)) {
      saved = folder.replace(problem.name(), saved, first, shrunk.failure());
    }
    return new Found(search.summary(), shrunk, saved);
  }
}
