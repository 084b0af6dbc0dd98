/**
 * An input as the tree that its description gives it, and the edits that change or simplify that
 * tree.
 */
package movingintervals.harness.input.tree;
