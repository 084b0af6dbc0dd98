/** The cache that all commands share, and the scratch folder of one command. */
package movingintervals.harness.cache;
