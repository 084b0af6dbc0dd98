package movingintervals.harness.problem;

import movingintervals.harness.support.Data;

/**
 * A valid input with the jury's answer.
 *
 * @param name what messages call it: a test's name, or where a case comes from
 */
public record TestData(String name, Data input, Data answer, TestOptions options) {}
