package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Prose;
import movingintervals.harness.document.Statement;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.OutputFolder;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write the statements, their booklet and the editorials as HTML and PDF.",
    footer = "%nExample: contest statement --out statements")
final class StatementCommand extends RunningCommand {
  private static final String BOOKLET = "booklet";
  private static final String EDITORIALS = "editorials/";

  @Parameters(paramLabel = "PROBLEM", description = "In the booklet's order. Default: all.")
  private List<String> problemNames = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Default: statements.")
  private Path out = Path.of("statements");

  @Option(names = "--title", paramLabel = "TEXT", description = "For the booklet's cover.")
  private String title = "Problem set";

  @Option(names = "--no-editorials", description = "Write only what contestants may see.")
  private boolean noEditorials;

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    List<Problem> problems = session.problems().select(problemNames);
    Page booklet = new Page(title).addCover(problems);
    List<OutputFolder> folders = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    Map<String, Bundle> bundles = new LinkedHashMap<>();
    for (int i = 0; i < problems.size(); i++) {
      Problem problem = problems.get(i);
      if (problem.name().equals(BOOKLET)) {
        throw Fault.usage(problem.folder() + ": its files would be the booklet's; rename it");
      }
      console.phase(problem.name() + ": typesetting");
      Statement statement = Statement.of(problem);
      booklet.add(Page.letter(i), statement);
      Bundle files = bothForms(problem.name(), Page.of(statement), console);
      Optional<Prose> editorial = noEditorials ? Optional.empty() : Prose.editorialOf(problem);
      if (editorial.isPresent()) {
        Page page = new Page(problem.title() + ": editorial").add(problem, editorial.get());
        files.addAll(EDITORIALS, bothForms(problem.name(), page, console));
      }
      bundles.put(problem.name(), files);
    }
    bundles.put(BOOKLET, bothForms(BOOKLET, booklet, console));
    // A receipt for each, so that writing one problem again leaves the others alone.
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

  private static Bundle bothForms(String name, Page page, Console console) throws IOException {
    return new Bundle().add(name + ".html", page.html()).add(name + ".pdf", page.pdf(console));
  }
}
