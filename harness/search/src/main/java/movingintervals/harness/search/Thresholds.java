package movingintervals.harness.search;

import java.io.IOException;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import movingintervals.harness.input.Slider;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * Finds inputs whose answer a difference of 1 decides, however large their numbers are. Chance
 * never meets those, and they are where a comparison, a rounding or an epsilon goes wrong.
 * Thread-safe.
 */
final class Thresholds {
  /** The other side of each threshold, which is the next case. */
  private final Queue<Case> twins = new ConcurrentLinkedQueue<>();

  /**
   * Bisects between the parent and an input with another answer. Where there is no threshold to be
   * found, the last input on the way is a case like any other.
   *
   * @param answering gives the case for an input, if that is valid
   */
  Optional<Case> along(
      Slider slider, Case parent, FailableFunction<String, Optional<Case>, IOException> answering)
      throws IOException {
    long same = slider.from();
    long other = slider.to();
    Optional<Case> beyond =
        same == other ? Optional.empty() : answering.apply(slider.inputAt().apply(other));
    if (beyond.isEmpty() || beyond.get().answer().equals(parent.answer())) {
      return beyond;
    }
    Case before = parent;
    Case after = beyond.get();
    // Many answers change with every step, which the first one shows.
    for (long next = same + Long.signum(other - same);
        next != other && next != same;
        next = same + (other - same) / 2) {
      Optional<Case> between = answering.apply(slider.inputAt().apply(next));
      if (between.isEmpty()) {
        break;
      }
      if (between.get().answer().equals(parent.answer())) {
        same = next;
        before = between.get();
      } else {
        other = next;
        after = between.get();
      }
    }
    if (!before.equals(parent)) {
      twins.add(before);
    }
    return Optional.of(after);
  }

  Optional<Case> waitingTwin() {
    return Optional.ofNullable(twins.poll());
  }
}
