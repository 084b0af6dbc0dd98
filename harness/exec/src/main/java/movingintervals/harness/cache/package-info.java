/** The cache that all runs share, and the scratch folder of one run. */
package movingintervals.harness.cache;
