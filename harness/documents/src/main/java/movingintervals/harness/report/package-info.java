/** Makes the HTML report for the jury. */
package movingintervals.harness.report;
