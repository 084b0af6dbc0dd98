/** The named checks that a problem must pass to be ready. */
package movingintervals.harness.verify;
