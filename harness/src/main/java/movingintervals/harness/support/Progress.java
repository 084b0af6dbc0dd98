package movingintervals.harness.support;

/** Where long work says what it is doing. Implementations are thread-safe. */
public interface Progress {
  /** Announces a phase of the work. */
  void phase(String text);

  /** Shows a passing state, which the next one replaces. Only a terminal shows these. */
  void status(String text);

  /** Tells the user something that they should act on. */
  void warn(String text);
}
