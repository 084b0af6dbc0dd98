package movingintervals.harness.document;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * Everything that contestants are told about a problem.
 *
 * @param label the problem's letter, or an empty string
 * @param prose the Markdown text; absent if the package has the statement in PDF or LaTeX
 * @param pages the PDF, if there is no Markdown text
 */
public record Statement(
    Problem problem,
    String label,
    Optional<MarkdownText> prose,
    Optional<Pages> pages,
    List<Example> samples) {
  /**
   * A PDF that we did not lay out from Markdown.
   *
   * @param hasOurMargins whether it leaves room for our header; if not, it may have its own header
   */
  public record Pages(Data pdf, boolean hasOurMargins) {}

  /** Reads a problem's statement. The machine is requested only to run LaTeX or an interactor. */
  public static Statement of(
      Problem problem,
      String label,
      FailableSupplier<JudgingMachine, IOException> machine,
      Progress progress)
      throws IOException {
    Optional<Handouts.StatementSource> wording =
        problem.files().handouts().wordings().stream().findFirst();
    if (wording.isEmpty() && !problem.follows(Policy.MARKDOWN_STATEMENT)) {
      throw Fault.usage(problem.folder() + ": has no statement in PDF, Markdown or LaTeX");
    }
    Optional<Data> pdf = wording.flatMap(Handouts.StatementSource::pdf);
    if (pdf.isPresent() && wording.orElseThrow().hasSource() && !Pdf.isReadable(pdf.get())) {
      progress.warn(
          problem.name() + ": the PDF of its statement is damaged, so the source is typeset");
      pdf = Optional.empty();
    }
    Optional<MarkdownText> prose =
        wording.isEmpty()
            ? Optional.of(MarkdownText.statementOf(problem))
            : pdf.isPresent() ? Optional.empty() : MarkdownText.of(problem, wording.get());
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
      return new Statement(problem, label, prose, pdf.map(own -> new Pages(own, false)), samples);
    }
    Data typeset =
        new TexRun(machine.get(), problem)
            .pdfOf(new TexDocument(problem, label, wording.orElseThrow(), samples));
    return new Statement(problem, label, prose, Optional.of(new Pages(typeset, true)), samples);
  }

  public static List<Example> samplesOf(
      Problem problem, FailableSupplier<JudgingMachine, IOException> machine) throws IOException {
    return new Samples(problem, machine).all();
  }

  public Statement withoutLabel() {
    return new Statement(problem, "", prose, pages, samples);
  }

  public byte[] pdf(Progress progress) throws IOException {
    return pages.isPresent() ? pages.get().pdf().bytes() : Page.of(this).pdf(progress);
  }

  static String heading(String label, Problem problem) {
    return (label.isEmpty() ? "" : label + ". ") + problem.title();
  }

  static String limitsOf(Problem problem) {
    return "Time limit: "
        + problem.limits().inWords()
        + " · Memory limit: "
        + problem.limits().memoryMiB()
        + " MiB · "
        + problem.task().describeStreams();
  }

  static String titleOfSample(int index, int count) {
    return "Sample" + (count == 1 ? "" : " " + (index + 1));
  }
}
