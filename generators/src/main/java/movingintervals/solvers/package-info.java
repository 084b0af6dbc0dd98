/** The jury's answers, brute forces and explanations, all from the library. Internal. */
package movingintervals.solvers;
