/** Makes mutations in accepted solutions, and finds those that no test catches. */
package movingintervals.harness.mutate;
