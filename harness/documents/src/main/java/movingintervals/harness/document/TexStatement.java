package movingintervals.harness.document;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.harness.support.Data;

/**
 * A statement in the parts that judges ask for. The samples are left out, because judges add them.
 *
 * @param sections by the names legend, input, output, notes, and perhaps interaction and scoring.
 *     The notes hold the pictures of the samples, and the other sections after the outputs after
 *     the Output section
 * @param images the files that the parts include
 */
public record TexStatement(Map<String, String> sections, Map<String, Data> images) {
  private static final List<Labels.Label> PARTS =
      List.of(
          Labels.Label.INPUT, Labels.Label.OUTPUT, Labels.Label.INTERACTION, Labels.Label.SCORING);

  /**
   * Splits a statement into parts. Each heading becomes the argument of the given LaTeX command.
   */
  public static TexStatement of(
      Statement statement, String headingCommand, boolean judgeTitlesTheNotes) throws IOException {
    Map<String, Data> images = new TreeMap<>();
    statement
        .prose()
        .orElseThrow()
        .images()
        .forEach((name, bytes) -> images.put(name, Data.of(bytes)));
    Map<String, StringBuilder> parts = new TreeMap<>();
    Stream.of("input", "output").forEach(name -> parts.put(name, new StringBuilder()));
    StringBuilder notes = parts.computeIfAbsent("notes", any -> new StringBuilder());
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
    StringBuilder part = parts.computeIfAbsent("legend", any -> new StringBuilder());
    boolean isPastTheOutput = false;
    for (Section section : statement.prose().orElseThrow().sections()) {
      Optional<Labels.Label> own =
          PARTS.stream().filter(label -> section.isNamed(statement.labels(), label)).findFirst();
      if (own.isPresent()) {
        part = parts.computeIfAbsent(own.get().key(), any -> new StringBuilder());
        isPastTheOutput |=
            own.get() == Labels.Label.OUTPUT || own.get() == Labels.Label.INTERACTION;
      } else {
        part = isPastTheOutput ? notes : part;
        boolean hasATitle =
            judgeTitlesTheNotes
                && isPastTheOutput
                && notes.isEmpty()
                && section.isNamed(statement.labels(), Labels.Label.NOTES);
        part.append(
            section
                .heading()
                .filter(any -> !hasATitle)
                .map(heading -> headingCommand + "{" + Latex.of(heading) + "}\n\n")
                .orElse(""));
      }
      part.append(Latex.of(section.body()));
    }
    Map<String, String> sections = new TreeMap<>();
    parts.forEach((name, tex) -> sections.put(name, text(tex)));
    return new TexStatement(sections, images);
  }

  private static String text(StringBuilder part) {
    return part.toString().strip() + "\n";
  }
}
