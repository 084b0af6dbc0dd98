package movingintervals.harness.document;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * Everything that contestants are told about a problem.
 *
 * @param problem with its title in the language of the statement
 * @param label the problem's letter, or an empty string
 * @param prose the Markdown text; absent if the package has the statement in PDF or LaTeX
 * @param pages the PDF, if there is no Markdown text
 */
public record Statement(
    Problem problem,
    String label,
    Labels labels,
    Optional<MarkdownText> prose,
    Optional<Pages> pages,
    List<Example> samples) {
  /**
   * A PDF that we did not lay out from Markdown.
   *
   * @param hasOurMargins whether it leaves room for our header; if not, it may have its own header
   */
  public record Pages(Data pdf, boolean hasOurMargins) {}

  /** The languages in which a problem has a statement. The first is its main language. */
  public static List<String> languagesOf(Problem problem) throws IOException {
    List<String> languages =
        problem.follows(Policy.MARKDOWN_STATEMENT)
            ? List.copyOf(Translations.ofStatement(problem.folder()).files().keySet())
            : problem.files().handouts().wordings().stream()
                .map(Handouts.StatementSource::language)
                .toList();
    return languages.isEmpty() ? List.of(Labels.ENGLISH_CODE) : languages;
  }

  /**
   * Fails at once if the statement is missing, has a mistake in its Markdown, or needs a LaTeX that
   * is not installed.
   */
  public static void requireUsable(Problem problem, String language, Tools tools)
      throws IOException {
    Optional<Handouts.StatementSource> source = sourceOf(problem, language);
    if (source.isEmpty()) {
      MarkdownText.statementOf(problem, language);
    } else if (source.get().pdf().isEmpty() && MarkdownText.of(problem, source.get()).isEmpty()) {
      TexRun.enginesFor(problem, tools);
    }
  }

  /** Absent for a statement in our Markdown. */
  private static Optional<Handouts.StatementSource> sourceOf(Problem problem, String language)
      throws IOException {
    Optional<Handouts.StatementSource> source =
        problem.files().handouts().wordings().stream()
            .filter(one -> one.language().equals(language))
            .findFirst();
    if (source.isEmpty() && !problem.follows(Policy.MARKDOWN_STATEMENT)) {
      throw Fault.usage(problem.folder() + ": has no statement in PDF, Markdown or LaTeX");
    }
    return source;
  }

  /**
   * Reads a statement in one of the problem's languages. The machine is requested only to run LaTeX
   * or an interactor.
   */
  public static Statement of(
      Problem given,
      String label,
      String language,
      FailableSupplier<JudgingMachine, IOException> machine,
      Progress progress)
      throws IOException {
    Optional<Handouts.StatementSource> wording = sourceOf(given, language);
    Problem problem = given.titledIn(language);
    Labels labels = Labels.of(language, problem.folder());
    Optional<Data> pdf = wording.flatMap(Handouts.StatementSource::pdf);
    if (pdf.isPresent() && wording.orElseThrow().hasSource() && !Pdf.isReadable(pdf.get())) {
      progress.warn(
          problem.name() + ": the PDF of its statement is damaged, so the source is typeset");
      pdf = Optional.empty();
    }
    Optional<MarkdownText> prose =
        wording.isEmpty()
            ? Optional.of(MarkdownText.statementOf(problem, language))
            : pdf.isPresent() ? Optional.empty() : MarkdownText.of(problem, wording.get());
    if (labels.areEnglish() && !language.startsWith(Labels.ENGLISH_CODE)) {
      progress.warn(
          problem.name()
              + ": the tool has no headings in '"
              + language
              + "', and prints English ones; give yours in "
              + Labels.fileFor(language));
    } else if (wording.isEmpty() && labels.areEnglish() && !prose.orElseThrow().isLatin()) {
      progress.warn(
          problem.name()
              + ": its statement is taken for English; put the code of its language into its name, as in statement.ru.md");
    }
    List<Example> samples = List.of();
    try {
      samples = samplesOf(problem, machine);
    } catch (Fault cause) {
      if (pdf.isEmpty()) {
        throw cause;
      }
      progress.warn(problem.name() + ": has its samples only in its PDF: " + cause.getMessage());
    }
    if (prose.isPresent() || pdf.isPresent()) {
      return new Statement(
          problem, label, labels, prose, pdf.map(own -> new Pages(own, false)), samples);
    }
    Data typeset =
        new TexRun(machine.get(), problem)
            .pdfOf(new TexDocument(problem, label, wording.orElseThrow(), samples));
    return new Statement(
        problem, label, labels, prose, Optional.of(new Pages(typeset, true)), samples);
  }

  public static List<Example> samplesOf(
      Problem problem, FailableSupplier<JudgingMachine, IOException> machine) throws IOException {
    return new Samples(problem, machine).all();
  }

  public Statement withoutLabel() {
    return new Statement(problem, "", labels, prose, pages, samples);
  }

  public byte[] pdf(Pdf printer) throws IOException {
    return pages.isPresent() ? pages.get().pdf().bytes() : Page.of(this).pdf(printer);
  }

  static String heading(String label, Problem problem) {
    return (label.isEmpty() ? "" : label + ". ") + problem.title();
  }
}
