/**
 * Chooses the tests of a plan from the description of the input and the answers of the reference.
 */
package movingintervals.harness.plan;
