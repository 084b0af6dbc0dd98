/**
 * Generates inputs, turns them into tests, and caches whole sets of tests. {@code CaseMaker}
 * validates each input and computes its answer.
 */
package movingintervals.harness.testset;
