package movingintervals.harness.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.UserFiles;
import org.commonmark.renderer.text.TextContentRenderer;

/** A Markdown file, read and checked, with the image files that it shows by name. */
public record MarkdownText(
    List<Section> sections, Map<String, byte[]> images, List<Counterexample> counterexamples) {
  /** Reads our statement in this language. An English heading, such as Input, is translated. */
  public static MarkdownText statementOf(Problem problem, String language) throws IOException {
    Path file =
        Translations.ofStatement(problem.folder())
            .files()
            .getOrDefault(language, problem.folder().resolve("statement.md"));
    MarkdownText text = Markdown.read(problem, file);
    Labels labels = Labels.of(language, problem.folder());
    text.sections().forEach(section -> section.translateHeading(labels));
    return text;
  }

  /** Whether most of its letters are written from right to left. */
  boolean isRightToLeft() {
    return mostLetters(
        letter -> Character.getDirectionality(letter) != Character.DIRECTIONALITY_LEFT_TO_RIGHT);
  }

  boolean isLatin() {
    return !mostLetters(
        letter -> Character.UnicodeScript.of(letter) != Character.UnicodeScript.LATIN);
  }

  private boolean mostLetters(IntPredicate test) {
    TextContentRenderer plain =
        TextContentRenderer.builder().extensions(Markdown.EXTENSIONS).build();
    return sections.stream()
            .flatMapToInt(section -> plain.render(section.body()).codePoints())
            .filter(Character::isLetter)
            .map(letter -> test.test(letter) ? 1 : -1)
            .sum()
        > 0;
  }

  /**
   * Reads another format's statement, if it is in Markdown. Its markers for samples are removed,
   * because we place the samples ourselves.
   */
  static Optional<MarkdownText> of(Problem problem, Handouts.StatementSource wording)
      throws IOException {
    Data source = wording.whole().get("md");
    return source == null
        ? Optional.empty()
        : Optional.of(
            Markdown.read(
                problem.folder() + ": problem." + wording.language() + ".md",
                UserFiles.decodeExactly(
                        problem.folder() + ": problem." + wording.language() + ".md",
                        source.bytes())
                    .replaceAll("\\{\\{(nextsample|remainingsamples)}}", ""),
                name -> Optional.ofNullable(wording.files().get(name))));
  }

  public static Optional<MarkdownText> editorialOf(Problem problem, String language)
      throws IOException {
    Path file =
        problem.follows(Policy.MARKDOWN_STATEMENT)
            ? Translations.ofEditorial(problem.folder()).files().get(language)
            : null;
    return file == null ? Optional.empty() : Optional.of(Markdown.read(problem, file));
  }
}
