/** Turns runs into verdicts. */
package movingintervals.harness.judge;
