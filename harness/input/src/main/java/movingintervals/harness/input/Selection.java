package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Picks candidates one by one, each time the one whose features are covered least so far. */
public final class Selection<T> {
  /** What is left of a feature's worth after one test has it. */
  private static final double AFTER_ONE = 0.3;

  private record Offer<T>(T candidate, Map<String, Double> features, double preference) {}

  private final List<Offer<T>> offers = new ArrayList<>();
  private final Map<String, Double> worth = new HashMap<>();

  /**
   * Adds a candidate.
   *
   * @param features each with its weight. A weight below 1 is the chance that the candidate has the
   *     feature
   * @param preference a factor on the candidate's worth
   */
  public void offer(T candidate, Map<String, Double> features, double preference) {
    offers.add(new Offer<>(candidate, features, preference));
  }

  /** Records the features of a test that is in the plan anyway. */
  public void cover(Map<String, Double> features) {
    features.forEach(
        (feature, weight) ->
            worth.merge(feature, StrictMath.pow(AFTER_ONE, Math.min(1, weight)), (a, b) -> a * b));
  }

  public void withdraw(Predicate<T> unwanted) {
    offers.removeIf(offer -> unwanted.test(offer.candidate()));
  }

  /** Of equally good candidates, the earliest is taken. */
  public Optional<T> take() {
    int best = -1;
    double most = -1;
    for (int i = 0; i < offers.size(); i++) {
      double gain = 0;
      for (Map.Entry<String, Double> feature : offers.get(i).features().entrySet()) {
        gain += feature.getValue() * worth.getOrDefault(feature.getKey(), 1.0);
      }
      gain *= offers.get(i).preference();
      best = gain > most ? i : best;
      most = Math.max(most, gain);
    }
    if (best < 0) {
      return Optional.empty();
    }
    Offer<T> taken = offers.remove(best);
    cover(taken.features());
    return Optional.of(taken.candidate());
  }
}
