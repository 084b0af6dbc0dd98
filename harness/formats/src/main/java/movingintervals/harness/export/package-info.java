/** What every export holds, and jury programs in a form that other machines can run. */
package movingintervals.harness.export;
