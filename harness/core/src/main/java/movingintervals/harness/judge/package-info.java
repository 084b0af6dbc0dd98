/** From runs to verdicts. */
package movingintervals.harness.judge;
