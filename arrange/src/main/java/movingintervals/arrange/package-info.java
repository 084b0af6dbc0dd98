/** Reads the files of the commands {@code arrange} and {@code reduce}. */
package movingintervals.arrange;
