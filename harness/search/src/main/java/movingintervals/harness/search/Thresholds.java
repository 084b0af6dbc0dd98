package movingintervals.harness.search;

import java.io.IOException;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import movingintervals.harness.input.tree.MovableNumber;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * Finds inputs whose answer changes when one number changes by 1, even if the numbers are large.
 * Random inputs almost never hit such a threshold, and wrong comparisons, rounding and epsilons
 * show there. Thread-safe.
 */
public final class Thresholds {
  /** The cases on the other side of the thresholds that were found. They are used next. */
  private final Queue<Case> otherSides = new ConcurrentLinkedQueue<>();

  /**
   * Bisects between the parent and an input with a different answer. If it finds no threshold, it
   * returns an input that it tried as an ordinary case.
   *
   * @param answering gives the case for an input, if the input is valid
   */
  public Optional<Case> along(
      MovableNumber slider,
      Case parent,
      FailableFunction<String, Optional<Case>, IOException> answering)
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
    // Try a step of 1 first. Many answers change with every step, and then bisection is not needed.
    for (long next = same + (other > same ? 1 : other < same ? -1 : 0);
        next != other && next != same;
        next = (same & other) + ((same ^ other) >> 1)) {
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
      otherSides.add(before);
    }
    return Optional.of(after);
  }

  public Optional<Case> pollOtherSide() {
    return Optional.ofNullable(otherSides.poll());
  }
}
