package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.document.Booklet;
import movingintervals.harness.document.Labels;
import movingintervals.harness.document.MarkdownText;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Pdf;
import movingintervals.harness.document.Statement;
import movingintervals.harness.document.Translations;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.OutputFolder;
import movingintervals.harness.output.Zip;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Write the statements, their booklet and the editorials as HTML and PDF, and a zip of the samples.",
    footer = "%nExample: contest statement --out statements")
final class StatementCommand extends RunningCommand {
  private static final String BOOKLET = "booklet";
  private static final String EDITORIALS = "editorials/";

  @Parameters(paramLabel = "PROBLEM", description = "In the booklet's order. " + PROBLEMS)
  private List<String> problemNames = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Default: statements.")
  private Path out = Path.of("statements");

  @Option(names = "--title", paramLabel = "TEXT", description = "For the booklet's cover.")
  private @Nullable String title;

  @Option(
      names = "--right-hand",
      description = "Begin each problem on a right-hand page, for printing on both sides.")
  private boolean rightHand;

  @Option(names = "--no-editorials", description = "Write only what contestants may see.")
  private boolean noEditorials;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      split = ",",
      description = "Only these languages, such as ru. Default: all of our statements.")
  private List<String> languages = new ArrayList<>();

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "A .ttf or .ttc font for the characters that ours lacks.")
  private List<Path> fonts = new ArrayList<>();

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    ProblemSet set = session.problems().problemSet(orCurrent(problemNames), console);
    for (Problem problem : set.problems()) {
      if (problem.name().equals(BOOKLET)) {
        throw Fault.usage(
            problem.folder() + ": the name 'booklet' is reserved; rename the problem");
      }
    }
    List<Optional<String>> wanted =
        languages.isEmpty() ? Booklet.languagesOf(set) : namedLanguages(set);
    for (Problem problem : set.problems()) {
      if (problem.follows(Policy.MARKDOWN_STATEMENT)) {
        Translations.ofStatement(problem.folder()).warnings().forEach(console::warn);
      }
      for (Optional<String> language : wanted) {
        Statement.requireUsable(
            problem, Booklet.languageOf(problem, language), session.host().tools());
      }
    }
    ProblemSet settled = TimeLimit.settle(session::machine, set, SeedOption.publicSeed());
    Pdf printer =
        new Pdf(
            Stream.concat(fonts.stream(), set.fonts().stream()).toList(),
            session.host().tools(),
            console);
    List<OutputFolder> folders = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    Map<String, Bundle> bundles = new LinkedHashMap<>();
    for (Optional<String> language : wanted) {
      Booklet booklet =
          Booklet.of(settled, Optional.ofNullable(title), language, session::machine, console);
      for (Statement statement : booklet.statements()) {
        if (!bundles.containsKey(Booklet.stemOf(statement))) {
          addFiles(statement.withoutLabel(), printer, bundles);
        }
      }
      String suffix = language.map("."::concat).orElse("");
      bundles.put(
          BOOKLET + suffix,
          bothForms(BOOKLET + suffix, booklet.html(), booklet.pdf(printer, rightHand))
              .add("samples" + suffix + ".zip", Zip.bytes(booklet.downloads())));
    }
    // Each problem has its own receipt (the list of written files), so that writing one problem
    // again does not touch the others.
    for (Map.Entry<String, Bundle> files : bundles.entrySet()) {
      folders.add(
          new OutputFolder(out, out.resolve("." + files.getKey() + ".typeset"), files.getValue()));
      if (files.getKey().startsWith(BOOKLET) && folders.get(folders.size() - 1).supersedes()) {
        console.note(
            out.resolve(files.getKey() + ".pdf")
                + ": replacing a different, earlier booklet; it now has "
                + set.problems().stream().map(Problem::name).collect(Collectors.joining(", ")));
      }
      files.getValue().paths().forEach(path -> paths.add(out.resolve(path).toString()));
    }
    for (OutputFolder folder : folders) {
      folder.write();
    }
    if (noEditorials && Files.exists(out.resolve(EDITORIALS))) {
      console.warn(out.resolve(EDITORIALS) + " is still there; keep it from contestants");
    }
    console.print(String.join("\n", paths));
    return 0;
  }

  /** A language that is the main one of every problem gives the main booklet. */
  private List<Optional<String>> namedLanguages(ProblemSet set) throws IOException {
    Set<String> known = new TreeSet<>();
    Set<String> mains = new HashSet<>();
    for (Problem problem : set.problems()) {
      known.addAll(Statement.languagesOf(problem));
      mains.add(Booklet.languageOf(problem, Optional.empty()));
    }
    for (String language : languages) {
      if (!known.contains(language)) {
        throw Fault.usage(
            "--language "
                + language
                + ": no problem has a statement in that language; there are "
                + String.join(", ", known));
      }
    }
    return languages.stream()
        .distinct()
        .map(language -> Optional.of(language).filter(any -> !mains.equals(Set.of(language))))
        .toList();
  }

  /**
   * The statement with the editorial in its language. The main statement also brings the editorials
   * that have no statement.
   */
  private void addFiles(Statement statement, Pdf printer, Map<String, Bundle> bundles)
      throws IOException {
    Problem problem = statement.problem();

    String stem = Booklet.stemOf(statement);
    bundles.put(stem, bothForms(stem, Page.of(statement).html(), statement.pdf(printer)));
    boolean isMain = stem.equals(problem.name());
    for (String language :
        noEditorials
            ? Set.<String>of()
            : Translations.ofEditorial(problem.folder()).files().keySet()) {
      boolean isOwn = language.equals(statement.labels().language());
      Optional<MarkdownText> editorial =
          isOwn || (isMain && !Statement.languagesOf(problem).contains(language))
              ? MarkdownText.editorialOf(problem, language)
              : Optional.empty();
      if (editorial.isPresent()) {
        Labels labels = Labels.of(language, problem.folder());
        Problem titled = problem.titledIn(language);
        Page page =
            new Page(
                    titled.title()
                        + ": "
                        + StringUtils.uncapitalize(labels.get(Labels.Label.EDITORIAL)),
                    labels)
                .add(titled, editorial.get());
        String own = isOwn ? stem : stem + "." + language;
        bundles
            .computeIfAbsent(own, any -> new Bundle())
            .addAll(EDITORIALS, bothForms(own, page.html(), page.pdf(printer)));
      }
    }
  }

  private static Bundle bothForms(String name, String html, byte[] pdf) {
    return new Bundle().add(name + ".html", html).add(name + ".pdf", pdf);
  }
}
