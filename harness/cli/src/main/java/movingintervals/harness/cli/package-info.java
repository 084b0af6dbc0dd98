/** Options and output. */
package movingintervals.harness.cli;
