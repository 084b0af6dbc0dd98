package movingintervals.harness.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.UserFiles;

/** A Markdown file, read and checked, with the image files that it shows by name. */
public record MarkdownText(
    List<Section> sections, Map<String, byte[]> images, List<Counterexample> counterexamples) {
  public static final String STATEMENT = "statement.md";

  public static MarkdownText statementOf(Problem problem) throws IOException {
    return Markdown.read(problem, problem.folder().resolve(STATEMENT));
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

  public static Optional<MarkdownText> editorialOf(Problem problem) throws IOException {
    Path file = problem.folder().resolve("editorial.md");
    return problem.follows(Policy.MARKDOWN_STATEMENT) && Files.exists(file)
        ? Optional.of(Markdown.read(problem, file))
        : Optional.empty();
  }
}
