package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.support.Data;

/** Decides which inputs a problem has. Thread-safe. */
public interface InputValidator {
  /** The name says in a fault which input it was. */
  Validation validate(Data input, String name) throws IOException;

  /** Turns an input with any spacing into the one spelling that is valid, or refuses it. */
  String respell(String loose, String name) throws IOException;

  /**
   * Whether it reports the extremes of every bound that it reads, so that silence means neglect.
   */
  boolean reportsEveryBound() throws IOException;

  /** The same validator with one end of a bound left out, if it takes that end from the problem. */
  default Optional<InputValidator> without(String bound, Bound.End end) throws IOException {
    return Optional.empty();
  }

  JuryCode code() throws IOException;
}
