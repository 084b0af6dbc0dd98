/** The files that {@code arrange} and {@code reduce} read. */
package movingintervals.harness.arrange;
