package movingintervals.harness.export;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.document.Latex;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Statement;
import movingintervals.harness.document.TexStatement;
import movingintervals.harness.document.TexSymbols;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;

/**
 * A problem's statement for an export. It is typeset from Markdown, or else copied from the
 * package.
 */
public final class ExportedStatement {
  private final Problem problem;
  private final JudgingMachine machine;
  private final Optional<Statement> typeset;
  private final Lazy<Data> pdf;

  /** Only our own format requires a statement. The problem's time limit must already be known. */
  ExportedStatement(Problem problem, JudgingMachine machine) throws IOException {
    this.problem = problem;
    this.machine = machine;
    typeset =
        problem.follows(Policy.MARKDOWN_STATEMENT)
            ? Optional.of(Statement.of(problem, "", () -> machine, machine.progress()))
            : Optional.empty();
    pdf =
        new Lazy<>(
            () ->
                Data.of(
                    (typeset.isPresent()
                            ? typeset.get()
                            : Statement.of(problem, "", () -> machine, machine.progress()))
                        .pdf(machine.progress())));
  }

  /**
   * The statement in each language, the main language first. A heading inside a section is written
   * as the given LaTeX command with the text in braces.
   */
  public List<Handouts.StatementSource> all(String headingCommand) throws IOException {
    if (typeset.isEmpty()) {
      return problem.files().handouts().wordings();
    }
    TexStatement tex = TexStatement.of(typeset.get(), headingCommand);
    TexSymbols.firstUnprintable(
            Latex.escape(problem.title()) + tex.legend() + tex.input() + tex.output() + tex.notes())
        .ifPresent(
            letter ->
                machine
                    .progress()
                    .warn(
                        problem.name()
                            + ": a judge's LaTeX may not print the '"
                            + letter
                            + "' of its statement"));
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
    return List.of(
        new Handouts.StatementSource(
            "en", problem.title(), sections, Map.of(), Optional.of(pdf.get()), tex.images()));
  }

  /** The ISO code of the main language. */
  public String language() throws IOException {
    return problem.files().handouts().wordings().stream()
        .findFirst()
        .map(Handouts.StatementSource::language)
        .orElse("en");
  }

  /** The PDF in the main language. If there is none, a warning says what it was needed for. */
  public Optional<Data> pdf(String use) throws IOException {
    try {
      return Optional.of(pdf.get());
    } catch (Fault cause) {
      if (typeset.isPresent()) {
        throw cause;
      }
      machine
          .progress()
          .warn(
              problem.name()
                  + ": it has no statement as a PDF, "
                  + use
                  + "\n"
                  + cause.getMessage());
      return Optional.empty();
    }
  }

  public Optional<String> html() {
    return typeset.map(statement -> Page.of(statement).html());
  }

  /** Whether the notes already contain their headings. */
  public boolean notesHaveHeadings() {
    return typeset.isPresent();
  }
}
