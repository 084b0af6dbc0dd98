/** The part of the fast path that runs inside the sandbox, on the JDK alone. */
package movingintervals.harness.worker;
