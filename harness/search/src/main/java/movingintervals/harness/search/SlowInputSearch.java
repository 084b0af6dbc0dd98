package movingintervals.harness.search;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import movingintervals.harness.input.Proposer;
import movingintervals.harness.input.Scale;
import org.apache.commons.lang3.function.FailableToLongFunction;

/**
 * Climbs towards inputs that make one program slow. It varies the decisions behind the slowest
 * input so far, such as order and spread, so every step is of full size. Thread-safe.
 */
public final class SlowInputSearch {
  /** So many steps start afresh, in case the slowest input is on a low hill. */
  private static final int RESTART_EVERY = 3;

  private final SearchContext context;
  private final AtomicLong steps = new AtomicLong();
  private Optional<Proposer.Proposal> slowest = Optional.empty();
  private long slowestMs;

  public SlowInputSearch(SearchContext context) {
    this.context = context;
  }

  /** Makes a case, if it can, and has the caller time the program on it. */
  public void step(FailableToLongFunction<Case, IOException> timeMs) throws IOException {
    long step = steps.getAndIncrement();
    // Counted down from the top, so as not to repeat the search's own cases.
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
