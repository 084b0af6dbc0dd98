/** Writes problems for the judge of DMOJ. */
package movingintervals.harness.format.dmoj;
