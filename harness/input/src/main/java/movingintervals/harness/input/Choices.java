package movingintervals.harness.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private final Map<String, double[]> triedAndEarned = new ConcurrentHashMap<>();

    /** Records the reward for one input, from 0 for an invalid input up to 1. */
    synchronized void add(Choices choices, double earned) {
      choices.taken.forEach(
          (decision, option) -> {
            double[] counts =
                triedAndEarned.computeIfAbsent(decision + "=" + option, any -> new double[2]);
            counts[0]++;
            counts[1] += earned;
          });
    }

    private double[] ratesOf(String decision, int options) {
      double[][] counts =
          IntStream.range(0, options)
              .mapToObj(
                  option -> triedAndEarned.getOrDefault(decision + "=" + option, new double[2]))
              .toArray(double[][]::new);
      double usual =
          (0.5 + Stream.of(counts).mapToDouble(pair -> pair[1]).sum())
              / (1 + Stream.of(counts).mapToDouble(pair -> pair[0]).sum());
      return Stream.of(counts)
          .mapToDouble(pair -> (pair[1] + 1) / (pair[0] + 1 / usual) / usual)
          .toArray();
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
          return (int)
              DoubleStream.of(sums).limit(sums.length - 1L).filter(sum -> sum <= drawn).count();
        });
  }

  <T> T pick(String decision, List<T> options) {
    return options.get(
        Math.min(
            options.size() - 1,
            pick(decision, DoubleStream.generate(() -> 1).limit(options.size()).toArray())));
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
