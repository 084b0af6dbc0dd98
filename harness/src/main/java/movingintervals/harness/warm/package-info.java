/** Runs a program on case after case inside one sandbox, which is fast but measures nothing. */
package movingintervals.harness.warm;
