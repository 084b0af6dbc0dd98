package movingintervals.harness.export;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Statement;
import movingintervals.harness.document.TexStatement;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Progress;

/**
 * A problem's statement for an export: typeset from Markdown, or else passed on as the package has
 * it.
 */
public final class Wordings {
  private final Problem problem;
  private final Optional<Statement> typeset;

  /** Reads and checks it. Only our own format demands one. */
  Wordings(Problem problem) throws IOException {
    this.problem = problem;
    typeset =
        problem.follows(Rule.HOUSE_STANDARDS)
            ? Optional.of(Statement.of(problem))
            : Optional.empty();
  }

  /**
   * The main language first. A heading within a section is its text in braces, after the given
   * command.
   */
  public List<Handouts.Wording> all(String headingCommand, Progress progress) throws IOException {
    if (typeset.isEmpty()) {
      return problem.files().handouts().wordings();
    }
    TexStatement tex = TexStatement.of(typeset.get(), headingCommand);
    Map<String, String> sections =
        Map.of(
            "legend",
            tex.legend(),
            "input",
            tex.input(),
            "output",
            tex.output(),
            "notes",
            tex.notes());
    Data pdf = Data.of(Page.of(typeset.get()).pdf(progress));
    return List.of(
        new Handouts.Wording(
            "en", problem.title(), sections, Map.of(), Optional.of(pdf), tex.images()));
  }

  public Optional<String> html() {
    return typeset.map(statement -> Page.of(statement).html());
  }

  /** Whether the notes bring their own headings. */
  public boolean headsItsNotes() {
    return typeset.isPresent();
  }
}
