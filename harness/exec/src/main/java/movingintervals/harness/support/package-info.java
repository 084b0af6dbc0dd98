/**
 * Faults, users' files, YAML with positions, progress events and the scheduler. This package knows
 * nothing about contests.
 */
package movingintervals.harness.support;
