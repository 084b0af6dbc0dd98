/** Converts statements and editorials from Markdown to HTML, PDF and LaTeX. */
package movingintervals.harness.document;
