package movingintervals.harness.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import movingintervals.harness.document.Labels;
import movingintervals.harness.document.Latex;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Pdf;
import movingintervals.harness.document.Statement;
import movingintervals.harness.document.TexStatement;
import movingintervals.harness.document.TexSymbols;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/**
 * A problem's statements for an export. They are typeset from our Markdown, or else copied from the
 * package.
 */
public final class ExportedStatement {
  private final Problem problem;
  private final JudgingMachine machine;
  private final Pdf printer;
  private final List<String> languages;

  /** By language. Empty unless the statements are in our Markdown. */
  private final Map<String, Statement> typeset = new LinkedHashMap<>();

  private final Map<String, Data> pdfs = new HashMap<>();

  /** Only our own format requires a statement. The problem's time limit must already be known. */
  ExportedStatement(Problem problem, JudgingMachine machine, Pdf printer) throws IOException {
    this.problem = problem;
    this.machine = machine;
    this.printer = printer;
    languages = Statement.languagesOf(problem);
    for (String language :
        problem.follows(Policy.MARKDOWN_STATEMENT) ? languages : List.<String>of()) {
      typeset.put(language, read(language));
    }
  }

  private Statement read(String language) throws IOException {
    return Statement.of(problem, "", language, () -> machine, machine.progress());
  }

  private Data pdfIn(String language) throws IOException {
    Data pdf = pdfs.get(language);
    if (pdf == null) {
      Statement own = typeset.get(language);
      pdf = Data.of((own != null ? own : read(language)).pdf(printer));
      pdfs.put(language, pdf);
    }
    return pdf;
  }

  /**
   * The statement in each language, the main language first. A heading inside a section is written
   * as the given LaTeX command with the text in braces.
   */
  public List<Handouts.StatementSource> all(String headingCommand, boolean judgeTitlesTheNotes)
      throws IOException {
    List<Handouts.StatementSource> all = new ArrayList<>(problem.files().handouts().wordings());
    for (Statement statement : typeset.values()) {
      String language = statement.labels().language();
      String title = statement.problem().title();
      TexStatement tex = TexStatement.of(statement, headingCommand, judgeTitlesTheNotes);
      TexSymbols.firstUnprintable(Latex.escape(title) + String.join("", tex.sections().values()))
          .filter(any -> language.equals(Labels.ENGLISH_CODE))
          .ifPresent(
              letter ->
                  machine
                      .progress()
                      .warn(
                          problem.name()
                              + ": a judge's LaTeX may not print the '"
                              + letter
                              + "' of its statement"));
      all.add(
          new Handouts.StatementSource(
              language,
              title,
              tex.sections(),
              Map.of(),
              Optional.of(pdfIn(language)),
              tex.images()));
    }
    return all;
  }

  /** The ISO code of the main language. */
  public String language() {
    return languages.get(0);
  }

  /** The PDF in the main language. If there is none, a warning says what it was needed for. */
  public Optional<Data> pdf(String use) throws IOException {
    return pdfOrWarning(language(), "it has no statement as a PDF, " + use);
  }

  /** The PDFs in all other languages. */
  public Map<String, Data> translatedPdfs() throws IOException {
    Map<String, Data> all = new TreeMap<>();
    for (String language : languages.subList(1, languages.size())) {
      pdfOrWarning(language, "its statement in '" + language + "' is left out")
          .ifPresent(pdf -> all.put(language, pdf));
    }
    return all;
  }

  private Optional<Data> pdfOrWarning(String language, String warning) throws IOException {
    try {
      return Optional.of(pdfIn(language));
    } catch (Fault cause) {
      if (!typeset.isEmpty()) {
        throw cause;
      }
      machine.progress().warn(problem.name() + ": " + warning + "\n" + cause.getMessage());
      return Optional.empty();
    }
  }

  public Optional<String> html(String language) throws IOException {
    Statement statement = typeset.get(language);
    return statement == null ? Optional.empty() : Optional.of(Page.of(statement).html());
  }

  /** The heading of a section such as "input", in LaTeX. */
  public String headingOf(String section, String language) {
    return Latex.escape(
        Labels.of(language, problem.folder())
            .get(Labels.Label.valueOf(section.toUpperCase(Locale.ROOT))));
  }

  /** Whether the notes already contain their headings. */
  public boolean notesHaveHeadings() {
    return !typeset.isEmpty();
  }
}
