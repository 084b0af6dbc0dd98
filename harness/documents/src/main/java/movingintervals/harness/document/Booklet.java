package movingintervals.harness.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.ContestInfo;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.function.FailableSupplier;

/** What contestants get for a problem set: a cover, the statements, and the files to download. */
public record Booklet(String title, ProblemSet set, List<Statement> statements, Progress progress) {
  /** The title is the contest's name, unless one is given. */
  public static Booklet of(
      ProblemSet set,
      Optional<String> title,
      FailableSupplier<JudgingMachine, IOException> machine,
      Progress progress)
      throws IOException {
    List<Statement> statements = new ArrayList<>();
    for (ProblemSet.Entry entry : set.entries()) {
      progress.begin(entry.problem().name(), Event.Stage.TYPESETTING, 1);
      statements.add(Statement.of(entry.problem(), entry.badge().label(), machine, progress));
    }
    return new Booklet(
        title.or(() -> set.contestInfo().map(ContestInfo::name)).orElse("Problem set"),
        set,
        statements,
        progress);
  }

  public String html() throws IOException {
    Page page = new Cover(title, set).page(List.of());
    statements.forEach(page::add);
    return page.html();
  }

  /**
   * Returns the booklet as a PDF. If {@code rightHand} is set, blank pages make each problem begin
   * on a right-hand page.
   */
  public byte[] pdf(boolean rightHand) throws IOException {
    try (PdfBinder binder = new PdfBinder(title, rightHand)) {
      for (Statement statement : statements) {
        Statement.Pages pages =
            statement.pages().isPresent()
                ? statement.pages().get()
                : new Statement.Pages(
                    Data.of(Page.of(statement).pdfWithoutNumbers(progress)), true);
        binder.add(statement, pages);
      }
      return binder.bind(
          firstPages -> new Cover(title, set).page(firstPages).pdfWithoutNumbers(progress));
    }
  }

  /** The samples and attachments, in a folder for each problem. */
  public Bundle downloads() throws IOException {
    Bundle all = new Bundle();
    for (int i = 0; i < statements.size(); i++) {
      Bundle files = new Bundle();
      for (Example example : statements.get(i).samples()) {
        Handouts.Sample sample = example.sample();
        sample
            .dialogue()
            .ifPresent(dialogue -> files.add(sample.name() + ".interaction", dialogue));
        if (sample.dialogue().isEmpty() || !sample.downloads().isEmpty()) {
          files
              .add(sample.name() + ".in", sample.inputToDownload())
              .add(sample.name() + ".ans", sample.answerToDownload());
        }
      }
      statements
          .get(i)
          .problem()
          .files()
          .handouts()
          .attachments()
          .forEach(
              (name, file) ->
                  files.copy((files.paths().contains(name) ? "attachments/" : "") + name, file));
      ProblemSet.Badge badge = set.entries().get(i).badge();
      all.addAll(badge.label() + "-" + badge.id() + "/", files);
    }
    return all;
  }
}
