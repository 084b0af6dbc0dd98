package movingintervals.harness.format.polygon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.export.BuiltInPrograms;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.ExportedGraders;
import movingintervals.harness.export.GroupExpectations;
import movingintervals.harness.export.PortableProgram;
import movingintervals.harness.export.Solution;
import movingintervals.harness.export.Subtasks;
import movingintervals.harness.export.TestlibAdapters;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.Traits;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.Zip;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Data;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** A full package as Polygon writes it for Linux. */
final class PolygonLayout {

  private static final String JAVA = SourceTypes.JAVA;
  private static final String CPP = "cpp.g++17";

  private static final String OBSTACLE =
      "VNOJ, rbx and p2d cannot convert one that is not in C++; for DOMjudge use --format icpc";
  private static final int INVALID = 3;

  private final ExportContents contents;
  private final Problem problem;
  private final TestlibAdapters forms;
  private final Bundle files = new Bundle();
  private final Document xml = Parser.xmlParser().parseInput("", "");
  private final Element root = xml.appendElement("problem");

  public PolygonLayout(ExportContents contents) {
    this.contents = contents;
    this.problem = contents.problem();
    forms = new TestlibAdapters(contents);
  }

  public Bundle files() throws IOException {
    contents.requireNoExtraInputs();
    contents.warnOfLostRestrictions();
    Optional<PassController> controller = problem.task().interactor();
    boolean runsTwice =
        problem.task().mostPasses() == 2
            && controller.isPresent()
            && controller.get().code() instanceof JuryCode.Testlib;
    if (!runsTwice) {
      contents.requireOnePass();
    }
    List<Subtask> subtasks = Subtasks.of(contents);
    root.attr("revision", "1").attr("short-name", problem.name());
    new PolygonStatements(contents, files).addTo(root);
    Element judging =
        root.appendElement("judging")
            .attr("input-file", problem.task().ioFiles().inputFile().orElse(""))
            .attr("output-file", problem.task().ioFiles().outputFile().orElse(""));
    if (contents.awardsShares()) {
      judging.attr(PolygonJury.PERCENT, "true");
    }
    files.addAll("", new PolygonTestset(contents, subtasks).addTo(judging));
    Element lists = root.appendElement("files");
    Element resources = lists.appendElement("resources");
    addGraders(resources);
    problem
        .files()
        .handouts()
        .attachments()
        .forEach(
            (name, file) -> {
              files.copy("files/attachments/" + name, file);
              ProblemXml.childIfAny(lists, "attachments")
                  .orElseGet(() -> lists.appendElement("attachments"))
                  .appendElement("file")
                  .attr("path", "files/attachments/" + name);
            });
    Element assets = root.appendElement("assets");
    addChecker(assets.appendElement("checker").attr("type", "testlib"), resources);
    if (controller.isPresent()) {
      addProgram(
          assets.appendElement("interactor"),
          "interactor",
          forms.interactor(controller.get().code()),
          resources);
    }
    if (runsTwice) {
      judging.attr("run-count", "2");
      Element runs = assets.expectFirst("interactor").appendElement("runs");
      List.of("1", "2").forEach(run -> runs.appendElement("run").text(run));
    }
    addValidator(assets, resources);
    new PolygonTrials(contents, files).addTo(assets);
    addSolutions(assets.appendElement("solutions"), new GroupExpectations(contents, subtasks));
    return files.add("problem.xml", XmlText.of(xml));
  }

  private void addGraders(Element resources) throws IOException {
    ExportedGraders exported = ExportedGraders.of(contents);
    if (exported.languages().stream()
        .anyMatch(language -> language.syntax() == Traits.Syntax.PYTHON)) {
      exported.requireSolutionsNamed(
          exported.graders().module().equals("solution")
              ? "solution"
              : Graders.moduleOf(problem.name()));
    }
    Map<Map.Entry<String, Data>, List<String>> typesByFile = new LinkedHashMap<>();
    for (Language language : exported.languages()) {
      String types =
          Optional.ofNullable(PolygonGraders.TYPES.get(language.id()))
              .orElseThrow(() -> contents.refusal("a grader in " + language.name()));
      exported
          .graders()
          .filesFor(language)
          .forEach(
              (name, content) ->
                  typesByFile
                      .computeIfAbsent(Map.entry(name, content), any -> new ArrayList<>())
                      .add(types));
    }
    typesByFile.forEach(
        (file, types) -> {
          files.add("files/" + file.getKey(), file.getValue());
          Element resource =
              resources
                  .appendElement("file")
                  .attr("for-types", String.join(";", types))
                  .attr("path", "files/" + file.getKey());
          resource.appendElement("stages").appendElement("stage").attr("name", "compile");
          resource.appendElement("assets").appendElement("asset").attr("name", "solution");
        });
  }

  /** Polygon has one validator, and gives it no arguments. */
  private void addValidator(Element assets, Element resources) throws IOException {
    for (InputValidator.Missing missing : problem.jury().validator().missing()) {
      contents.warn("its validator " + missing.path() + " is left out: " + missing.reason());
    }
    for (JuryCode code : contents.validators()) {
      if (code instanceof JuryCode.BuiltIn builtIn) {
        if (!assets.select("validator").isEmpty()) {
          contents.warn("only the first validator is exported");
          continue;
        }
        addSource(
            assets.appendElement("validators").appendElement("validator"),
            "files/Validate.java",
            JAVA,
            contents.builtIn().validator(builtIn, "Validate", 0, INVALID).source().getBytes(UTF_8));
        continue;
      }
      Optional<Source> adapted = forms.validator(code);
      if (code instanceof JuryCode.Testlib testlib && adapted.isEmpty()) {
        contents.warn(
            testlib.source().file()
                + ": Polygon takes an input for valid only if this exits with 0, and not with 42");
        adapted = Optional.of(testlib.source());
      }
      if (code instanceof JuryCode.Icpc own
          && (adapted.isEmpty()
              || !assets.select("validator").isEmpty()
              || contents.tests().stream()
                  .anyMatch(test -> !test.options().argumentsOfValidator(own.name()).isEmpty()))) {
        contents.warn(
            "the validator "
                + own.name()
                + " is left out: Polygon runs one, in C++, Java or Python, and without arguments");
      } else if (assets.select("validator").isEmpty()) {
        addProgram(
            assets.appendElement("validators").appendElement("validator"),
            "validator",
            adapted.orElseThrow(),
            resources);
      } else {
        contents.warn("only the first validator is exported");
      }
    }
  }

  private void addChecker(Element checker, Element resources) throws IOException {
    Optional<TokenRule> rule = contents.tokenRule();
    JuryCode code = problem.jury().checker().code();
    if (rule.isPresent()) {
      if (rule.get().equals(TokenRule.EXACT)) {
        checker.attr("name", "std::wcmp.cpp");
      }
      addSource(checker, "files/check.cpp", CPP, forms.comparison(rule.get()).content());
      return;
    }
    if (code instanceof JuryCode.BuiltIn builtIn) {
      byte[] java = contents.builtIn().testlibChecker(builtIn).getBytes(UTF_8);
      if (BuiltInPrograms.cppVersionOf(code).isPresent()) {
        addSource(checker, "files/check.cpp", CPP, forms.checker(code).content());
        addResource(resources, "Check.java", java);
      } else {
        addSource(checker, "files/Check.java", JAVA, java);
        contents.warn("its checker is in Java, and " + OBSTACLE);
      }
      addResource(resources, "testlib4j.jar", Zip.bytes(contents.builtIn().testlib()));
    } else {
      boolean interactorDecides =
          code instanceof JuryCode.Icpc && problem.task().interactor().isPresent();
      addProgram(
          checker,
          "check",
          forms.checker(interactorDecides ? new JuryCode.None() : code),
          resources);
    }
  }

  private void addProgram(Element role, String stem, Source source, Element resources)
      throws IOException {
    if (!stem.equals("validator")) {
      contents.warnUnlessIn(Set.of("cpp"), role.tagName(), source, OBSTACLE);
    }
    PortableProgram program = contents.portable(source);
    String extension = source.language().extension();
    // Polygon starts the class that a Java file is named after.
    String name = source.language().traits().namedByClass() ? program.built().entryPoint() : stem;
    addSource(
        role,
        "files/" + name + "." + extension,
        SourceTypes.of(source.language()),
        program.source().content());
    program.source().helpers().forEach((path, content) -> addResource(resources, path, content));
  }

  /** Adds a resource file only once, because several programs may share it. */
  private void addResource(Element resources, String name, byte[] content) {
    if (!files.paths().contains("files/" + name)) {
      files.add("files/" + name, content);
      resources.appendElement("file").attr("path", "files/" + name);
    }
  }

  private void addSolutions(Element solutions, GroupExpectations expectations) {
    expectations.warnOfTheRest();
    Set<String> taken = new HashSet<>();
    for (Solution given : contents.oneFileSolutions()) {
      // All solutions share one folder, so their names must differ even without the extension.
      Solution solution = given.distinctFrom(taken, "");
      String stem = solution.stem();
      String name = stem + "." + solution.extension();
      String tag =
          problem.isReference(solution.submission()) ? "main" : Tags.tagFor(solution.submission());
      Element element = solutions.appendElement("solution").attr("tag", tag);
      addSource(
          element,
          "solutions/" + name,
          SourceTypes.of(solution.source().language()),
          solution.inAFileOfItsStem());
      expectations
          .of(solution.submission())
          .forEach(
              (subtask, verdicts) ->
                  ProblemXml.childIfAny(element, "extra-tags")
                      .orElseGet(() -> element.appendElement("extra-tags"))
                      .appendElement("extra-tag")
                      .attr("group", subtask.name())
                      .attr("tag", verdicts.contains(Verdict.AC) ? "accepted" : "rejected"));
      files.add(
          "solutions/" + name + ".desc",
          "File name: " + name + "\nTag: " + tag.toUpperCase(Locale.ROOT).replace('-', '_') + "\n");
    }
  }

  private void addSource(Element parent, String path, String type, byte[] content) {
    files.add(path, content);
    parent.appendElement("source").attr("path", path).attr("type", type);
  }
}
