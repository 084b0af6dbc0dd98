/** From Markdown to HTML, PDF and LaTeX. */
package movingintervals.harness.document;
