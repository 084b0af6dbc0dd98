/**
 * Other judges' protocols. This code is used as source in exports and in the sandbox, and never
 * runs here.
 */
package movingintervals.harness.adapter;
