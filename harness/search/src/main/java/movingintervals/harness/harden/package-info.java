/** Finds wrong programs that the tests accept, and a few tests that reject them. */
package movingintervals.harness.harden;
