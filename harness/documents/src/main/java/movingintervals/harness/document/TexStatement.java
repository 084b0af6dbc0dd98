package movingintervals.harness.document;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import movingintervals.harness.support.Data;

/**
 * A statement in the parts that judges ask for. The samples are left out, because judges add them.
 *
 * @param notes the pictures of the samples, and the sections after the Output section
 * @param images the files that the parts include
 */
public record TexStatement(
    String legend, String input, String output, String notes, Map<String, Data> images) {
  /**
   * Splits a statement into parts. Each heading becomes the argument of the given LaTeX command.
   */
  public static TexStatement of(Statement statement, String headingCommand) throws IOException {
    Map<String, Data> images = new TreeMap<>();
    statement
        .prose()
        .orElseThrow()
        .images()
        .forEach((name, bytes) -> images.put(name, Data.of(bytes)));
    StringBuilder legend = new StringBuilder();
    StringBuilder input = new StringBuilder();
    StringBuilder output = new StringBuilder();
    StringBuilder notes = new StringBuilder();
    for (int i = 0; i < statement.samples().size(); i++) {
      Optional<String> picture = statement.samples().get(i).picture();
      if (picture.isPresent()) {
        String file = "sample-picture-" + (i + 1) + ".png";
        images.put(file, Data.of(Pictures.png(picture.get())));
        notes.append(
            headingCommand
                + "{"
                + (statement.labels().areEnglish()
                    ? "Picture of sample"
                    : Latex.escape(statement.labels().get(Labels.Label.SAMPLE)))
                + " "
                + (i + 1)
                + "}\n\n"
                + Latex.picture(file, "1.0"));
      }
    }
    StringBuilder part = legend;
    for (Section section : statement.prose().orElseThrow().sections()) {
      if (section.isNamed(statement.labels(), Labels.Label.INPUT)) {
        part = input;
      } else if (section.isNamed(statement.labels(), Labels.Label.OUTPUT)) {
        part = output;
      } else {
        part = output.isEmpty() ? part : notes;
        part.append(
            section
                .heading()
                .map(heading -> headingCommand + "{" + Latex.of(heading) + "}\n\n")
                .orElse(""));
      }
      part.append(Latex.of(section.body()));
    }
    return new TexStatement(text(legend), text(input), text(output), text(notes), images);
  }

  private static String text(StringBuilder part) {
    return part.toString().strip() + "\n";
  }
}
