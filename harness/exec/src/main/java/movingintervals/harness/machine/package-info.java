/** This machine as a whole: its compilers, its sandbox and its speed, set up once for a command. */
package movingintervals.harness.machine;
