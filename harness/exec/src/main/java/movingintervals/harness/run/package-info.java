/**
 * One process: its limits, its measurement and its sandbox. {@code LinuxProcess} tells its life
 * cycle.
 */
package movingintervals.harness.run;
