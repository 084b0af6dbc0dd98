/** The ICPC problem package. */
package movingintervals.harness.format.icpc;
