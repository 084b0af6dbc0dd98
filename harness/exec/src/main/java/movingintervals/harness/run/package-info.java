/**
 * Runs one process: its limits, its measurement and its sandbox. {@code LinuxProcess} explains its
 * life cycle.
 */
package movingintervals.harness.run;
