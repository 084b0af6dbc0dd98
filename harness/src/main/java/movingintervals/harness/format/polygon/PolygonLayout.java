package movingintervals.harness.format.polygon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.document.Latex;
import movingintervals.harness.document.TexStatement;
import movingintervals.harness.export.Contents;
import movingintervals.harness.export.PortableProgram;
import movingintervals.harness.export.Solution;
import movingintervals.harness.export.TokenProgram;
import movingintervals.harness.language.Source;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.Zip;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.TestCase;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** A full package as Polygon writes it for Linux. */
public final class PolygonLayout {
  private static final String LANGUAGE = "english";
  private static final String JAVA = "java21";
  private static final String CPP = "cpp.g++17";
  private static final Map<String, String> SOURCE_TYPES =
      Map.of(
          "java",
          JAVA,
          "cpp",
          CPP,
          "c",
          "c.gcc",
          "py",
          "python.pypy3",
          "kt",
          "kotlin19",
          "rs",
          "rust",
          "go",
          "go");
  private static final int INVALID = 3;

  private final Contents contents;
  private final Problem problem;
  private final Bundle files = new Bundle();
  private final Document xml = Parser.xmlParser().parseInput("", "");
  private final Element root = xml.appendElement("problem");

  public PolygonLayout(Contents contents) {
    this.contents = contents;
    this.problem = contents.problem();
  }

  public Bundle files() throws IOException {
    root.attr("revision", "1").attr("short-name", problem.name());
    root.appendElement("names")
        .appendElement("name")
        .attr("language", LANGUAGE)
        .attr("value", Printable.line(problem.title()));
    addStatements(root.appendElement("statements"));
    addTests(root.appendElement("judging").attr("input-file", "").attr("output-file", ""));
    Element resources = root.appendElement("files").appendElement("resources");
    Element assets = root.appendElement("assets");
    addChecker(assets.appendElement("checker").attr("type", "testlib"), resources);
    addValidator(assets.appendElement("validators").appendElement("validator"), resources);
    addSolutions(assets.appendElement("solutions"));
    return files.add("problem.xml", XmlText.of(xml));
  }

  private void addStatements(Element statements) throws IOException {
    TexStatement tex = TexStatement.of(contents.statement(), "\\textbf");
    String title = Latex.escape(problem.title());
    Bundle shared = new Bundle().addAll("", tex.images());
    StringBuilder examples = new StringBuilder();
    for (int i = 0; i < contents.samples().size(); i++) {
      TestCase sample = contents.samples().get(i);
      String name = String.format(Locale.ROOT, "example.%02d", i + 1);
      shared.copy(name, sample.input()).copy(name + ".a", sample.answer());
      examples.append("\\exmpfile{" + name + "}{" + name + ".a}%\n");
    }
    String sections = "statement-sections/" + LANGUAGE + "/";
    files.addAll(sections, shared).addAll("statements/" + LANGUAGE + "/", shared);
    files.add(sections + "name.tex", title + "\n").add(sections + "legend.tex", tex.legend());
    files.add(sections + "input.tex", tex.input()).add(sections + "output.tex", tex.output());
    files.add(sections + "notes.tex", tex.notes());
    String whole =
        String.join(
            "\n",
            "\\begin{problem}{"
                + title
                + "}{standard input}{standard output}{"
                + contents.statement().timeLimit()
                + "}{"
                + problem.limits().memoryMiB()
                + " megabytes}\n",
            tex.legend(),
            "\\InputFile",
            tex.input(),
            "\\OutputFile",
            tex.output(),
            "\\Examples\n\n\\begin{example}\n" + examples + "\\end{example}\n",
            "\\Note",
            tex.notes(),
            "\\end{problem}\n");
    addStatement(statements, LANGUAGE + "/problem.tex", "application/x-tex", whole.getBytes(UTF_8));
    addStatement(
        statements,
        ".html/" + LANGUAGE + "/problem.html",
        "text/html",
        contents.page().html().getBytes(UTF_8));
    addStatement(
        statements, ".pdf/" + LANGUAGE + "/problem.pdf", "application/pdf", contents.pdf());
  }

  private void addStatement(Element statements, String path, String type, byte[] content) {
    files.add("statements/" + path, content);
    statements
        .appendElement("statement")
        .attr("charset", "UTF-8")
        .attr("language", LANGUAGE)
        .attr("path", "statements/" + path)
        .attr("type", type);
  }

  private void addTests(Element judging) {
    Element testset = judging.appendElement("testset").attr("name", "tests");
    String pattern = "tests/%0" + contents.digits() + "d";
    testset.appendElement("time-limit").text(Long.toString(problem.limits().timeMs()));
    testset.appendElement("memory-limit").text(Long.toString(problem.limits().memoryMiB() << 20));
    testset.appendElement("test-count").text(Integer.toString(contents.tests().size()));
    testset.appendElement("input-path-pattern").text(pattern);
    testset.appendElement("answer-path-pattern").text(pattern + ".a");
    Element tests = testset.appendElement("tests");
    for (int i = 0; i < contents.tests().size(); i++) {
      TestCase test = contents.tests().get(i);
      String path = "tests/" + contents.padded(i + 1);
      files.copy(path, test.input()).copy(path + ".a", test.answer());
      // Manual, since a generator's command line would need the seed.
      Element entry = tests.appendElement("test").attr("method", "manual");
      entry.attr("description", Printable.line(test.name() + ": " + test.purpose()));
      if (test.isSample()) {
        entry.attr("sample", "true");
      }
    }
  }

  private void addValidator(Element validator, Element resources) throws IOException {
    JuryCode code = problem.jury().validator().code();
    if (code instanceof JuryCode.BuiltIn builtIn) {
      addSource(
          validator,
          "files/Validate.java",
          JAVA,
          contents.builtIn().validator(builtIn, "Validate", 0, INVALID).source().getBytes(UTF_8));
    } else {
      addProgram(
          validator,
          "validator",
          ExitCodes.validatorForPolygon(((JuryCode.Testlib) code).source(), contents),
          resources);
    }
  }

  private void addChecker(Element checker, Element resources) throws IOException {
    Optional<TokenRule> rule = problem.jury().tokenRule();
    JuryCode code = problem.jury().checker().code();
    if (rule.isPresent()) {
      if (rule.get().equals(TokenRule.EXACT)) {
        checker.attr("name", "std::wcmp.cpp");
      }
      addSource(checker, "files/check.cpp", CPP, TokenProgram.source(rule.get()));
      return;
    }
    if (code instanceof JuryCode.BuiltIn builtIn) {
      addSource(
          checker,
          "files/Check.java",
          JAVA,
          contents.builtIn().testlibChecker(builtIn).getBytes(UTF_8));
      addResource(resources, "testlib4j.jar", Zip.bytes(contents.builtIn().testlib()));
    } else {
      addProgram(checker, "check", ((JuryCode.Testlib) code).source(), resources);
    }
    if (!checker.child(0).attr("type").equals(CPP)) {
      contents.warn(
          "p2d cannot convert a checker that is not in C++; for DOMjudge use --format icpc");
    }
  }

  private void addProgram(Element role, String stem, Source source, Element resources)
      throws IOException {
    PortableProgram program = contents.portable(source);
    String extension = source.language().extension();
    // Polygon starts the class that a Java file is named after.
    String name = source.language().isJava() ? program.built().mainClass() : stem;
    addSource(
        role,
        "files/" + name + "." + extension,
        SOURCE_TYPES.getOrDefault(extension, extension),
        program.source().content());
    program.source().helpers().forEach((path, content) -> addResource(resources, path, content));
  }

  /** Programs may share one. */
  private void addResource(Element resources, String name, byte[] content) {
    if (!files.paths().contains("files/" + name)) {
      files.add("files/" + name, content);
      resources.appendElement("file").attr("path", "files/" + name);
    }
  }

  private void addSolutions(Element solutions) {
    Set<String> taken = new HashSet<>();
    for (Solution solution : contents.solutions()) {
      // All share one folder, where no two may have the same name before the extension.
      String stem = solution.stem();
      for (int copy = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); copy++) {
        stem = solution.stem() + "_" + copy;
      }
      String name = stem + "." + solution.extension();
      String tag = problem.isReference(solution.submission()) ? "main" : tag(solution);
      boolean namedRightly = solution.mainClass().filter(stem::equals).isPresent();
      addSource(
          solutions.appendElement("solution").attr("tag", tag),
          "solutions/" + name,
          SOURCE_TYPES.getOrDefault(solution.extension(), solution.extension()),
          namedRightly ? solution.content() : solution.withMainClass(stem));
      files.add(
          "solutions/" + name + ".desc",
          "File name: " + name + "\nTag: " + tag.toUpperCase(Locale.ROOT).replace('-', '_') + "\n");
    }
  }

  /** Polygon has no tag for a crash, and "failed" means that the checker does. */
  private static String tag(Solution solution) {
    return solution.submission().expected() == Verdict.RTE
        ? "rejected"
        : solution.folder().replace('_', '-');
  }

  private void addSource(Element parent, String path, String type, byte[] content) {
    files.add(path, content);
    parent.appendElement("source").attr("path", path).attr("type", type);
  }
}
