/**
 * Finds packages and detects their formats. Each subpackage has the reader and the writer of one
 * format.
 */
package movingintervals.harness.format;
