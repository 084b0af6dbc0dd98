package movingintervals.harness.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import movingintervals.generators.SeededRandom;

/**
 * The random decisions that make one proposed input. Each decision prefers the options that have
 * led to valid inputs before. In this way, constraints are learnt without being stated.
 */
final class Choices {
  /** An option that never works is still tried sometimes. */
  private static final double LEAST_WEIGHT = 0.004;

  /** How often each option of each decision was taken, and its total reward. Thread-safe. */
  static final class Tally {
    private final Map<String, Map<Integer, Rewards>> byDecision = new ConcurrentHashMap<>();

    private record Rewards(double tried, double earned) {
      static final Rewards NONE = new Rewards(0, 0);

      Rewards plus(Rewards other) {
        return new Rewards(tried + other.tried, earned + other.earned);
      }
    }

    /** Records the reward for one input, from 0 for an invalid input up to 1. */
    void add(Choices choices, double earned) {
      choices.taken.forEach(
          (decision, option) ->
              byDecision
                  .computeIfAbsent(decision, any -> new ConcurrentHashMap<>())
                  .merge(option, new Rewards(1, earned), Rewards::plus));
    }

    private double[] ratesOf(String decision, int options) {
      Map<Integer, Rewards> byOption = byDecision.getOrDefault(decision, Map.of());
      Rewards all = Rewards.NONE;
      for (Rewards one : byOption.values()) {
        all = all.plus(one);
      }
      double usual = (0.5 + all.earned()) / (1 + all.tried());
      double[] rates = new double[options];
      for (int option = 0; option < options; option++) {
        Rewards own = byOption.getOrDefault(option, Rewards.NONE);
        rates[option] = (own.earned() + 1) / (own.tried() + 1 / usual) / usual;
      }
      return rates;
    }
  }

  final SeededRandom random;
  private final Tally tally;
  private final Map<String, Integer> taken = new HashMap<>();
  private String prefix = "";

  Choices(Tally tally, SeededRandom random) {
    this.tally = tally;
    this.random = random;
  }

  /** Sets the context of later decisions. A decision is learnt separately in each context. */
  void within(String context) {
    prefix = context + ":";
  }

  /**
   * Returns the index of an option, drawn by its weight and its past rewards. A decision is made
   * once for an input, so a second call returns the same index.
   */
  int pick(String decision, double... weights) {
    return taken.computeIfAbsent(
        prefix + decision,
        name -> {
          double[] rates = tally.ratesOf(name, weights.length);
          double[] sums = new double[weights.length];
          for (int i = 0; i < sums.length; i++) {
            sums[i] =
                (i == 0 ? 0 : sums[i - 1])
                    + weights[i] * Math.max(LEAST_WEIGHT, Math.min(4, rates[i]));
          }
          double drawn = fraction() * sums[sums.length - 1];
          int option = 0;
          while (option < sums.length - 1 && sums[option] <= drawn) {
            option++;
          }
          return option;
        });
  }

  <T> T pick(String decision, List<T> options) {
    double[] even = new double[options.size()];
    Arrays.fill(even, 1);
    return options.get(Math.min(options.size() - 1, pick(decision, even)));
  }

  boolean flip(String decision, double chance) {
    return pick(decision, 1 - chance, chance) == 1;
  }

  /** Returns a uniformly random option. Nothing is learnt from this choice. */
  <T> T any(List<T> options) {
    return options.get(random.index(options.size()));
  }

  private double fraction() {
    return random.index(Integer.MAX_VALUE) / (double) Integer.MAX_VALUE;
  }
}
