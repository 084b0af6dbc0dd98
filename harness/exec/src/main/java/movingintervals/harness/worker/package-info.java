/** The part of the fast path that runs inside the sandbox. It uses only the JDK. */
package movingintervals.harness.worker;
