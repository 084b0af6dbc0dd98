package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import org.jsoup.nodes.Element;

/** Writes the tests of the validator and of the checker into a Polygon package. */
record PolygonTrials(ExportContents contents, Bundle files) {
  void addTo(Element assets) throws IOException {
    Optional<Element> validator = Optional.ofNullable(assets.selectFirst("validator"));
    List<ExportContents.Trial> all =
        contents.trials(kind -> validator.isPresent() || !isAnInput(kind));
    if (validator.isPresent()) {
      add(validator.get(), all.stream().filter(trial -> isAnInput(trial.kind())).toList());
    }
    add(
        assets.expectFirst("checker"),
        all.stream().filter(trial -> !isAnInput(trial.kind())).toList());
  }

  private void add(Element program, List<ExportContents.Trial> trials) throws IOException {
    if (trials.isEmpty()) {
      return;
    }
    boolean inputsOnly = isAnInput(trials.get(0).kind());
    String pattern = "files/tests/" + program.tagName() + "-tests/%02d";
    Element testset = program.appendElement("testset");
    testset.appendElement("test-count").text(Integer.toString(trials.size()));
    testset.appendElement("input-path-pattern").text(pattern);
    if (!inputsOnly) {
      testset.appendElement("output-path-pattern").text(pattern + ".o");
      testset.appendElement("answer-path-pattern").text(pattern + ".a");
    }
    Element tests = testset.appendElement("tests");
    for (ExportContents.Trial trial : trials) {
      tests.appendElement("test").attr("verdict", verdictOf(trial));
      String path = String.format(Locale.ROOT, pattern, tests.childrenSize());
      files.add(path, trial.input());
      if (!inputsOnly) {
        files.add(path + ".o", trial.output()).add(path + ".a", trial.answer());
      }
    }
  }

  /** Polygon compares the exact verdict, so the checker is asked how it rejects an output. */
  private String verdictOf(ExportContents.Trial trial) throws IOException {
    return switch (trial.kind()) {
      case VALID_INPUT -> "valid";
      case INVALID_INPUT -> "invalid";
      case VALID_OUTPUT -> "ok";
      case INVALID_OUTPUT ->
          contents
                      .problem()
                      .jury()
                      .checker()
                      .check(
                          new TestData(
                              trial.name(), trial.input(), trial.answer(), TestOptions.NONE),
                          trial.output())
                      .kind()
                  == CheckerResult.Kind.PE
              ? "presentation-error"
              : "wrong-answer";
    };
  }

  private static boolean isAnInput(JuryTrial.Kind kind) {
    return kind == JuryTrial.Kind.VALID_INPUT || kind == JuryTrial.Kind.INVALID_INPUT;
  }
}
