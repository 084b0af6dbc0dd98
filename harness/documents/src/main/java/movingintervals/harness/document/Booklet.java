package movingintervals.harness.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.ContestInfo;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.function.FailableSupplier;

/** What contestants get for a problem set: a cover, the statements, and the files to download. */
public record Booklet(String title, Labels labels, ProblemSet set, List<Statement> statements) {
  /**
   * The booklets that a set gets by default: one in the main language of each problem, and one for
   * each other language of a statement in our Markdown.
   */
  public static List<Optional<String>> languagesOf(ProblemSet set) throws IOException {
    Set<String> all = new TreeSet<>();
    for (Problem problem : set.problems()) {
      List<String> own = Statement.languagesOf(problem);
      all.addAll(
          problem.follows(Policy.MARKDOWN_STATEMENT) ? own.subList(1, own.size()) : List.of());
    }
    return Stream.concat(Stream.of(Optional.<String>empty()), all.stream().map(Optional::of))
        .toList();
  }

  /** The wanted language if the problem has it, and otherwise its main language. */
  public static String languageOf(Problem problem, Optional<String> wanted) throws IOException {
    List<String> own = Statement.languagesOf(problem);
    return wanted.filter(own::contains).orElse(own.get(0));
  }

  /** The name of a statement's files. It has the language, unless that is the main one. */
  public static String stemOf(Statement statement) throws IOException {
    String language = statement.labels().language();
    return statement.problem().name()
        + (language.equals(Statement.languagesOf(statement.problem()).get(0))
            ? ""
            : "." + language);
  }

  /** The title is the contest's name, unless one is given. */
  public static Booklet of(
      ProblemSet set,
      Optional<String> title,
      Optional<String> language,
      FailableSupplier<JudgingMachine, IOException> machine,
      Progress progress)
      throws IOException {
    List<Statement> statements = new ArrayList<>();
    List<ProblemSet.Entry> titled = new ArrayList<>();
    for (ProblemSet.Entry entry : set.entries()) {
      Problem problem = entry.problem();
      String own = languageOf(problem, language);
      language
          .filter(wanted -> !wanted.equals(own))
          .ifPresent(
              wanted ->
                  progress.warn(
                      problem.name()
                          + ": has no statement in '"
                          + wanted
                          + "', so that booklet has it in '"
                          + own
                          + "'"));
      progress.begin(problem.name(), Event.Stage.TYPESETTING, 1);
      statements.add(Statement.of(problem, entry.badge().label(), own, machine, progress));
      titled.add(new ProblemSet.Entry(problem.titledIn(own), entry.badge()));
    }
    Labels labels =
        statements.stream()
            .map(Statement::labels)
            .filter(own -> language.map(own.language()::equals).orElse(true))
            .findFirst()
            .orElse(Labels.ENGLISH);
    Optional<ContestInfo> contest = set.contestInfo().map(info -> info.in(labels.language()));
    return new Booklet(
        title.or(() -> contest.map(ContestInfo::name)).orElse(labels.get(Labels.Label.PROBLEM_SET)),
        labels,
        new ProblemSet(contest, titled),
        statements);
  }

  public String html() throws IOException {
    Page page = new Cover(title, labels, set).page(List.of());
    for (Statement statement : statements) {
      page.add(statement);
    }
    return page.html();
  }

  /**
   * Returns the booklet as a PDF. If {@code rightHand} is set, blank pages make each problem begin
   * on a right-hand page.
   */
  public byte[] pdf(Pdf printer, boolean rightHand) throws IOException {
    try (PdfBinder binder = new PdfBinder(title, labels, printer, rightHand)) {
      for (Statement statement : statements) {
        Statement.Pages pages =
            statement.pages().isPresent()
                ? statement.pages().get()
                : new Statement.Pages(Data.of(Page.of(statement).pdfWithoutNumbers(printer)), true);
        binder.add(statement, pages);
      }
      return binder.bind(
          firstPages -> new Cover(title, labels, set).page(firstPages).pdfWithoutNumbers(printer));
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
