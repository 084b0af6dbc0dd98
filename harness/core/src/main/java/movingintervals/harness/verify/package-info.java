/** The named checks that a ready problem passes. */
package movingintervals.harness.verify;
