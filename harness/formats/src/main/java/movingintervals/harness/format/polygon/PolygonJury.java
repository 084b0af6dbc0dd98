package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.jury.EveryValidator;
import movingintervals.harness.jury.NoChecker;
import movingintervals.harness.jury.TokenChecker;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.ProgramAnswers;
import movingintervals.harness.jury.program.ProgramValidator;
import movingintervals.harness.jury.program.TestlibChecker;
import movingintervals.harness.jury.program.TestlibInteractor;
import movingintervals.harness.jury.program.TestlibProtocol;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.Explainer;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.InteractiveTask;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.SearchAids;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Lazy;
import org.jsoup.nodes.Element;

/** Builds the jury from the assets of a Polygon package. */
record PolygonJury(ProblemXml xml, Element judging, PolygonSources sources, PolygonTests tests) {
  static final String PERCENT = "treat-points-from-checker-as-percent";

  record Roles(Jury jury, TaskKind task) {}

  Roles around(JuryProgram mainSolution) throws IOException {
    boolean percent = judging.attr(PERCENT).equals("true");
    Lazy<TestlibProtocol> protocol =
        new Lazy<>(
            () ->
                new TestlibProtocol(
                    !tests.hasPoints()
                        ? TestlibProtocol.Scores.NONE
                        : percent
                            ? TestlibProtocol.Scores.PERCENT
                            : TestlibProtocol.Scores.POINTS));
    Optional<Element> named = xml.find("assets > checker");
    Optional<TokenRule> rule =
        named
            .map(checker -> checker.attr("name"))
            .filter(text -> text.startsWith("std::"))
            .flatMap(StandardCheckers::ruleOf);
    Optional<OutputChecker> checker =
        named.isEmpty() ? Optional.empty() : Optional.of(checker(named.get(), rule, protocol));
    int passes = passes();
    Optional<Element> interactorElement = xml.find("assets > interactor");
    Optional<TestlibInteractor> interactor =
        interactorElement.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new TestlibInteractor(
                    sources.program("interactor", interactorElement.get()),
                    protocol,
                    checker,
                    passes));
    if (checker.isEmpty() && interactor.isEmpty()) {
      throw xml.fault("names no checker");
    }
    List<InputValidator> validators = new ArrayList<>();
    for (Element validator : xml.all("assets validator")) {
      validators.add(new ProgramValidator(sources.program("validator", validator), Map.of()));
    }
    TaskKind task =
        interactor
            .<TaskKind>map(one -> new InteractiveTask(one, passes))
            .orElse(new BatchTask(ioFiles()));
    Jury jury =
        new Jury(
            new EveryValidator(new Lazy<>(() -> new EveryValidator.Found(validators, List.of()))),
            checker.orElseGet(() -> new NoChecker("the problem")),
            rule.filter(any -> interactor.isEmpty()),
            new ProgramAnswers(mainSolution, task),
            Explainer.NONE,
            SearchAids.NONE,
            tests.usualOptions());
    return new Roles(jury, task);
  }

  /**
   * Of the ways to run a solution twice, only that with an interactor in both runs is supported.
   */
  private int passes() {
    if (List.of("", "1").contains(judging.attr("run-count"))) {
      return 1;
    }
    if (!judging.attr("run-count").equals("2")
        || !xml.all("assets > interactor > runs > run").stream()
            .map(Element::text)
            .toList()
            .equals(List.of("1", "2"))) {
      throw xml.fault(
          judging,
          "a run-count above 1 is not supported, unless it is 2 and an interactor takes part in both runs");
    }
    return 2;
  }

  private IoFiles ioFiles() {
    return xml.find("assets > interactor").isPresent()
        ? IoFiles.STANDARD
        : new IoFiles(channel("input-file", "stdin"), channel("output-file", "stdout"));
  }

  /**
   * Uses the package's checker. A standard checker becomes a token comparison if its source or
   * testlib.h is missing.
   */
  private OutputChecker checker(
      Element element, Optional<TokenRule> rule, Lazy<TestlibProtocol> protocol)
      throws IOException {
    Optional<Path> file =
        xml.fileAt(
            ProblemXml.childIfAny(element, "source").map(source -> source.attr("path")).orElse(""));
    boolean whole =
        file.isPresent()
            && (xml.fileAt("files/testlib.h").isPresent()
                || !Data.of(file.get()).start(1 << 16).contains("testlib.h"));
    return rule.isPresent() && !whole
        ? new TokenChecker(rule.get())
        : new TestlibChecker(sources.program("checker", element), protocol);
  }

  private Optional<String> channel(String attribute, String standard) {
    String file = judging.attr(attribute);
    if (!file.matches("(\\w[\\w.-]*)?")) {
      throw xml.fault(judging, "the " + attribute + " '" + file + "' is no plain file name");
    }
    return Optional.of(file).filter(text -> !text.isEmpty() && !text.equals(standard));
  }
}
