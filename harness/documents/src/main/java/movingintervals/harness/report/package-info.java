/** The jury's page. */
package movingintervals.harness.report;
