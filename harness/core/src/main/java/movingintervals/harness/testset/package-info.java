/**
 * Generates, validates and answers inputs, in {@code CaseMaker} alone, and caches whole sets of
 * tests.
 */
package movingintervals.harness.testset;
