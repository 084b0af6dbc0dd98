package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.export.Contents;
import movingintervals.harness.export.Solution;
import movingintervals.harness.export.Subtasks;
import movingintervals.harness.export.YamlText;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.support.Data;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/** A task for the italy_yaml loader of CMS. */
public final class CmsLayout {
  private static final int FULL_MARKS = 100;
  private static final int LONGEST_TOKEN = 1 << 20;

  private final Contents contents;
  private final Problem problem;

  /** A test that counts in several subtasks is there once for each. */
  private final List<TestCase> tests = new ArrayList<>();

  /** The points of each run of tests, and its length. */
  private final List<List<Number>> groups = new ArrayList<>();

  public CmsLayout(Contents contents) {
    this.contents = contents;
    problem = contents.problem();
  }

  public Bundle files() throws IOException {
    contents.requireBareInputs();
    if (problem.jury().examiner().isPresent()) {
      throw contents.refusal("an interactor or several passes, short of a manager written for CMS");
    }
    group(Subtasks.of(contents));
    List<Handouts.Wording> wordings = contents.wordings().all("", contents.machine().progress());
    Optional<Handouts.Wording> printed =
        wordings.stream().filter(wording -> wording.pdf().isPresent()).findFirst();
    Bundle files =
        new Bundle()
            .add("task.yaml", manifest(printed.map(Handouts.Wording::language).orElse("en")));
    printed
        .flatMap(Handouts.Wording::pdf)
        .ifPresentOrElse(
            pdf -> files.add("statement/statement.pdf", pdf),
            () ->
                contents.warn(
                    "it has no statement as a PDF; CMS needs one as statement/statement.pdf"));
    for (int i = 0; i < tests.size(); i++) {
      files
          .copy("input/input" + i + ".txt", tests.get(i).input())
          .copy("output/output" + i + ".txt", tests.get(i).answer());
    }
    for (int i = 0; i < contents.samples().size(); i++) {
      TestCase sample = contents.samples().get(i);
      files
          .copy("att/input" + i + ".txt", sample.input())
          .copy("att/output" + i + ".txt", sample.answer());
    }
    problem
        .files()
        .handouts()
        .attachments()
        .forEach((name, file) -> files.copy("att/" + name.replace('/', '-'), file));
    CmsPrograms programs = new CmsPrograms(contents);
    files.addAll("gen/", programs.validator());
    if (!contents.tokenRule().equals(Optional.of(TokenRule.EXACT)) || !answersAreSingleTokens()) {
      files.addAll("check/", programs.checker());
    }
    Set<String> taken = new HashSet<>();
    for (Solution given : contents.solutions()) {
      Solution solution = given.distinctFrom(taken, given.folder());
      // CMS saves a Java submission under the task's name, and starts the class of that name.
      files.add(
          "sol/" + solution.folder() + "/" + solution.stem() + "." + solution.extension(),
          solution.withMainClass(problem.name()));
    }
    return files;
  }

  private void group(List<Subtask> subtasks) {
    if (subtasks.isEmpty()) {
      // All or nothing: a wrong idea often passes every test but one.
      addGroup(FULL_MARKS, contents.tests());
    } else if (!contents.samples().isEmpty()) {
      addGroup(0, contents.samples());
    }
    for (Subtask subtask : subtasks) {
      List<TestCase> own =
          Subtasks.withNeeded(subtask, subtasks, contents).stream().map(contents::test).toList();
      if (subtask.scoring() == Subtask.Scoring.EACH) {
        subtask
            .tests()
            .forEach(test -> addGroup(test.points(), List.of(contents.test(test.name()))));
      } else {
        addGroup(subtask.points().doubleValue(), own);
      }
    }
  }

  private void addGroup(double points, List<TestCase> members) {
    groups.add(
        List.of(
            points == Math.rint(points) ? (Number) Math.round(points) : (Number) points,
            members.size()));
    tests.addAll(members);
  }

  /** The comparison of CMS minds where lines break, which our checkers do not. */
  private boolean answersAreSingleTokens() throws IOException {
    for (TestCase test : contents.tests()) {
      if (Files.size(test.answer()) > LONGEST_TOKEN
          || StringUtils.containsWhitespace(Data.of(test.answer()).text().strip())) {
        return false;
      }
    }
    return true;
  }

  private String manifest(String language) {
    return new YamlText()
        .put("name", problem.name())
        .put("title", problem.title())
        .put("time_limit", problem.limits().timeMs() / 1000.0)
        .put("memory_limit", problem.limits().memoryMiB())
        .put("infile", problem.channels().inputFile().orElse(""))
        .put("outfile", problem.channels().outputFile().orElse(""))
        .put("primary_language", language)
        .put("n_input", tests.size())
        .put("score_type", "GroupMin")
        .put("score_type_parameters", groups)
        .put("score_mode", "max")
        .put("token_mode", "disabled")
        // Shows contestants their score, not the tests.
        .put("public_testcases", "all")
        .put("feedback_level", "restricted")
        .toString();
  }
}
