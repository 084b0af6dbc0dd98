package movingintervals.harness.verify;

import java.util.Locale;

/** The checks of {@code verify}, in the order of its report. Each of them has a result. */
public enum CheckName {
  FORMAT,
  TESTS_VALID,
  TESTS_DISTINCT,
  BOUNDS,
  ANSWERS,
  VALIDATOR_STRICT,
  CHECKER_ROBUST,
  JURY_TRIALS,
  SAMPLE_DIALOGUES,
  DIGESTS,
  BRUTE_FORCE,
  STATEMENT,
  SUBMISSIONS,
  GENERATOR_REPEATABLE,
  GENERATOR_SEED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
