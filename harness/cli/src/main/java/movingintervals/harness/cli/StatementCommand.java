package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.document.Booklet;
import movingintervals.harness.document.MarkdownText;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Statement;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.OutputFolder;
import movingintervals.harness.output.Zip;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.support.Fault;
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

  @Parameters(paramLabel = "PROBLEM", description = "In the booklet's order. Default: all.")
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

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    ProblemSet set = session.problems().problemSet(problemNames, console);
    for (Problem problem : set.problems()) {
      if (problem.name().equals(BOOKLET)) {
        throw Fault.usage(
            problem.folder() + ": the name 'booklet' is reserved; rename the problem");
      }
    }
    Booklet booklet =
        Booklet.of(
            TimeLimit.settle(session::machine, set, SeedOption.publicSeed()),
            Optional.ofNullable(title),
            session::machine,
            console);
    List<OutputFolder> folders = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    Map<String, Bundle> bundles = new LinkedHashMap<>();
    for (Statement labelled : booklet.statements()) {
      Statement statement = labelled.withoutLabel();
      Problem problem = statement.problem();
      Bundle files = bothForms(problem.name(), Page.of(statement).html(), statement.pdf(console));
      Optional<MarkdownText> editorial =
          noEditorials ? Optional.empty() : MarkdownText.editorialOf(problem);
      if (editorial.isPresent()) {
        Page page = new Page(problem.title() + ": editorial").add(problem, editorial.get());
        files.addAll(EDITORIALS, bothForms(problem.name(), page.html(), page.pdf(console)));
      }
      bundles.put(problem.name(), files);
    }
    bundles.put(
        BOOKLET,
        bothForms(BOOKLET, booklet.html(), booklet.pdf(rightHand))
            .add("samples.zip", Zip.bytes(booklet.downloads())));
    // Each problem has its own receipt (the list of written files), so that writing one problem
    // again does not touch the others.
    for (Map.Entry<String, Bundle> files : bundles.entrySet()) {
      folders.add(
          new OutputFolder(out, out.resolve("." + files.getKey() + ".typeset"), files.getValue()));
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

  private static Bundle bothForms(String name, String html, byte[] pdf) {
    return new Bundle().add(name + ".html", html).add(name + ".pdf", pdf);
  }
}
