package movingintervals.harness.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.support.TimeBudget;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.function.FailablePredicate;

/**
 * Makes a failing input simpler, one step at a time, and keeps a step only if the input still
 * fails. It runs no program itself.
 */
final class Descent {
  /**
   * An input with more numbers than this is dropped from the history when a simpler one is found.
   */
  static final int MANY_NUMBERS = 100;

  /**
   * One way to simplify an input. It gives nothing if the result is invalid or was tried before.
   */
  interface Step {
    Optional<Case> take() throws IOException;
  }

  private final FailableFunction<Case, List<Step>, IOException> stepsFrom;
  private final FailablePredicate<Case, IOException> stillFails;
  private final List<Case> history = new ArrayList<>();
  private Case best;

  /**
   * The steps for an input must be ordered with the largest change first. Every chain of steps must
   * be finite.
   */
  Descent(
      Case start,
      FailableFunction<Case, List<Step>, IOException> stepsFrom,
      FailablePredicate<Case, IOException> stillFails) {
    best = start;
    this.stepsFrom = stepsFrom;
    this.stillFails = stillFails;
  }

  Case best() {
    return best;
  }

  /**
   * Tries the steps in a cycle, and ends after a whole round without success. After a success it
   * continues at the same position. When the input has lost a third of its size, it starts again
   * from the first step.
   */
  void simplify(TimeBudget budget) throws IOException {
    List<Step> steps = stepsFrom.apply(best);
    int next = 0;
    long lengthAtStart = best.bytes();
    for (int withoutGain = 0; withoutGain < steps.size() && budget.hasTime(); withoutGain++) {
      next %= steps.size();
      Optional<Case> simpler = steps.get(next).take();
      if (simpler.isPresent() && adopt(simpler.get().shrunkFrom(best))) {
        steps = stepsFrom.apply(best);
        withoutGain = -1;
        if (3L * best.bytes() < 2L * lengthAtStart) {
          next = 0;
          lengthAtStart = best.bytes();
        }
      } else {
        next++;
      }
    }
  }

  /** Makes the candidate the best input if it also fails, and returns whether it fails. */
  boolean adopt(Case candidate) throws IOException {
    if (!stillFails.test(candidate)) {
      return false;
    }
    best = candidate;
    if (!history.isEmpty() && numbers(history.get(history.size() - 1).text()) > MANY_NUMBERS) {
      history.remove(history.size() - 1);
    }
    history.add(candidate);
    return true;
  }

  /**
   * Applies a stricter check to the simplest input. If that input is not confirmed, it tries a few
   * earlier inputs, because a fast run may have reported a false failure.
   */
  <T> Optional<T> simplestConfirmed(FailableFunction<Case, Optional<T>, IOException> confirm)
      throws IOException {
    for (int kept = history.size(); kept > 0; kept /= 2) {
      Optional<T> confirmed = confirm.apply(history.get(kept - 1));
      if (confirmed.isPresent()) {
        return confirmed;
      }
    }
    return Optional.empty();
  }

  /** About how many tokens an input has. */
  static long numbers(String input) {
    return input.chars().filter(c -> c == ' ' || c == '\n').count();
  }
}
