/** Makes slips in the reference, and finds those that no test catches. */
package movingintervals.harness.mutate;
