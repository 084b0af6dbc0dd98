package movingintervals.generators;

/** One way to build an input. */
@FunctionalInterface
public interface Family {
  /** Builds an input from the parameters and their random stream, and from nothing else. */
  Generated generate(Parameters parameters);
}
