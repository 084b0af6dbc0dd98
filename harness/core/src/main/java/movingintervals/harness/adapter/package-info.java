/**
 * Other judges' protocols. This code is copied as source into exports and into the sandbox. It
 * never runs in the tool's own process.
 */
package movingintervals.harness.adapter;
