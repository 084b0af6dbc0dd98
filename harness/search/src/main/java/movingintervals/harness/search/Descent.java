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
  /** An input with more numbers is not kept once a simpler one is found. */
  static final int MANY_NUMBERS = 100;

  /**
   * One way to simplify an input. It gives nothing if the result is invalid or was tried before.
   */
  interface Step {
    Optional<Case> take() throws IOException;
  }

  private final FailableFunction<Case, List<Step>, IOException> stepsFrom;
  private final FailablePredicate<Case, IOException> stillFails;
  private final List<Case> trail = new ArrayList<>();
  private Case best;

  /** The steps from an input come with the boldest first, and no chain of them is endless. */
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
   * Tries the steps in a circle, and ends after a whole round without a gain. After a gain it goes
   * on from the same step. After a large gain it starts again from the boldest step.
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

  /** Goes on from this input if it fails too, and says whether it does. */
  boolean adopt(Case candidate) throws IOException {
    if (!stillFails.test(candidate)) {
      return false;
    }
    best = candidate;
    if (!trail.isEmpty() && numbers(trail.get(trail.size() - 1).text()) > MANY_NUMBERS) {
      trail.remove(trail.size() - 1);
    }
    trail.add(candidate);
    return true;
  }

  /**
   * Asks a stricter test about the simplest input. If that says no, it asks about a few earlier
   * inputs, as a fast run may have led the descent the wrong way.
   */
  <T> Optional<T> simplestConfirmed(FailableFunction<Case, Optional<T>, IOException> confirm)
      throws IOException {
    for (int kept = trail.size(); kept > 0; kept /= 2) {
      Optional<T> confirmed = confirm.apply(trail.get(kept - 1));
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
