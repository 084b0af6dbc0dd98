package movingintervals.harness.input.description;

/**
 * The text of a description or of one condition, and where it stands in its file.
 *
 * @param linesBefore the lines of the file before the text
 * @param indent the characters of each line before the text
 */
public record DescriptionText(String text, String file, int linesBefore, int indent) {
  public DescriptionText(String text, String file) {
    this(text, file, 0, 0);
  }

  /** The line and the column count from 0. */
  String place(int line, int column) {
    return file + ": line " + (linesBefore + line + 1) + ", column " + (indent + column + 1);
  }
}
