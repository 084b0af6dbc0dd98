/** Writes a set of files as a folder or a zip, without harm to files that the tool did not make. */
package movingintervals.harness.output;
