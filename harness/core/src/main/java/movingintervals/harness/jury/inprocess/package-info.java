/**
 * Jury roles that are implemented by classes on the tool's own class path, which run in its
 * process.
 */
package movingintervals.harness.jury.inprocess;
