/**
 * Finds packages and tells their formats apart. Below it, each format has its reader and its
 * writer.
 */
package movingintervals.harness.format;
