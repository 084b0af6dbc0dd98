package movingintervals.harness.search;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import movingintervals.harness.input.Proposer;
import movingintervals.harness.input.Scale;
import org.apache.commons.lang3.function.FailableToLongFunction;

/**
 * Looks for inputs that make one program slow, by hill climbing. It varies the decisions that made
 * the slowest input so far, such as the order and the spread of values. So every input has full
 * size. Thread-safe.
 */
public final class SlowInputSearch {
  /** One in this many steps starts from a new input, to escape from a local maximum. */
  private static final int RESTART_EVERY = 3;

  private final SearchContext context;
  private final AtomicLong steps = new AtomicLong();
  private Optional<Proposer.Proposal> slowest = Optional.empty();
  private long slowestMs;

  public SlowInputSearch(SearchContext context) {
    this.context = context;
  }

  /** Tries to make a case, and calls the given function to time the program on it. */
  public void step(FailableToLongFunction<Case, IOException> timeMs) throws IOException {
    long step = steps.getAndIncrement();
    // Count down from the largest case number, so that the search's cases are not repeated.
    Optional<InputEditor.Made> next =
        context.edits().isEmpty()
            ? Optional.empty()
            : context
                .edits()
                .get()
                .make(
                    Scale.FULL,
                    Long.MAX_VALUE - step,
                    step % RESTART_EVERY == 0 ? Optional.empty() : slowest());
    if (next.isPresent()) {
      note(next.get().proposal(), timeMs.applyAsLong(next.get().made()));
    }
  }

  private synchronized Optional<Proposer.Proposal> slowest() {
    return slowest;
  }

  private synchronized void note(Proposer.Proposal proposal, long ms) {
    if (ms > slowestMs) {
      slowestMs = ms;
      slowest = Optional.of(proposal);
    }
  }
}
