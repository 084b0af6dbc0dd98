package movingintervals.harness.search;

import java.util.List;
import movingintervals.harness.support.Data;

/**
 * The inputs of the tests that a problem has.
 *
 * @param bindByTheirRules whether a new input must keep each rule that all of them keep
 */
public record JuryTests(List<Data> inputs, boolean bindByTheirRules) {
  public static final JuryTests NONE = new JuryTests(List.of(), false);
}
