package movingintervals.harness.format.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.Solution;
import movingintervals.harness.export.Subtasks;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.YamlText;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/** A task for the italy_yaml loader of CMS. */
final class CmsLayout {
  private static final int FULL_MARKS = 100;
  private static final int MOST_DECIMALS = 4;

  /** The heap that CMS gives Java, and room for the JVM itself. */
  private static final int JVM_MIB = 512 + 128;

  private final ExportContents contents;
  private final Problem problem;

  /** The tests to write. A test that counts in several subtasks appears once for each. */
  private final List<TestCase> tests = new ArrayList<>();

  /** For each group of consecutive tests, its points and its number of tests. */
  private final List<List<Number>> groups = new ArrayList<>();

  public CmsLayout(ExportContents contents) {
    this.contents = contents;
    problem = contents.problem();
  }

  public Bundle files() throws IOException {
    contents.requireNoExtraInputs();
    contents.warnOfLostRestrictions();
    contents.warnOfLostTrials();
    if (!(problem.task() instanceof BatchTask)) {
      throw contents.refusal(
          "an interactor or several passes, which need a manager written for CMS");
    }
    group(Subtasks.of(contents));

    Bundle files = new Bundle().add("task.yaml", manifest(contents.wordings().language()));
    addStatements(files);
    warnOfJava();
    // CMS names a test by its number, padded to three digits, and sorts the names as text.
    List<Integer> numbers =
        IntStream.range(0, tests.size())
            .boxed()
            .sorted(Comparator.comparing(number -> StringUtils.leftPad(number.toString(), 3, '0')))
            .toList();
    for (int i = 0; i < tests.size(); i++) {
      files
          .copy("input/input" + numbers.get(i) + ".txt", tests.get(i).input())
          .copy("output/output" + numbers.get(i) + ".txt", tests.get(i).answer());
    }
    List<Handouts.Sample> samples = contents.shownSamples();
    for (int i = 0; i < samples.size(); i++) {
      files
          .add("att/input" + i + ".txt", samples.get(i).inputToDownload())
          .add("att/output" + i + ".txt", samples.get(i).answerToDownload());
    }
    problem
        .files()
        .handouts()
        .attachments()
        .forEach((name, file) -> files.copy("att/" + name.replace('/', '-'), file));
    CmsPrograms programs = new CmsPrograms(contents);
    files.addAll("gen/", programs.validator());
    if (!contents.comparesSingleTokens()) {
      files.addAll("check/", programs.checker());
    }
    Set<String> taken = new HashSet<>();
    for (Solution given : contents.oneFileSolutions()) {
      Solution solution = given.distinctFrom(taken, given.folder());
      // CMS saves a Java submission under the task's name, and starts the class of that name.
      files.add(
          "sol/" + solution.folder() + "/" + solution.stem() + "." + solution.extension(),
          solution.withMainClass(problem.name()));
    }
    return files;
  }

  private void addStatements(Bundle files) throws IOException {
    Map<String, Data> translations = contents.wordings().translatedPdfs();
    contents
        .wordings()
        .pdf("which CMS needs as statement/statement.pdf")
        .ifPresent(
            pdf -> {
              files.add("statement/statement.pdf", pdf);
              if (!translations.isEmpty()) {
                translations.put(contents.wordings().language(), pdf);
              }
            });
    // Newer versions of CMS prefer these, and older ones read only statement.pdf.
    translations.forEach(
        (language, pdf) -> {
          String path =
              "statement/"
                  + Locale.forLanguageTag(language)
                      .getDisplayLanguage(Locale.ENGLISH)
                      .toLowerCase(Locale.ROOT)
                  + ".pdf";
          if (files.paths().contains(path)) {
            contents.warn(
                "its statement in '"
                    + language
                    + "' is left out, as CMS takes one for each language");
          } else {
            files.add(path, pdf);
          }
        });
  }

  private void group(List<Subtask> subtasks) {
    if (subtasks.isEmpty()) {
      // All or nothing, because a wrong solution often passes every test but one.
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
    groups.add(List.of(YamlText.number(points), members.size()));
    tests.addAll(members);
  }

  private void warnOfJava() {
    if (problem.limits().memoryMiB() < JVM_MIB
        && contents.solutions().stream()
            .anyMatch(
                one -> one.mainClass().isPresent() && one.submission().expected() == Expected.AC)) {
      contents.warn(
          "CMS gives Java a heap of 512 MiB and limits the whole process, so uncollected garbage alone can exceed "
              + problem.limits().memoryMiB()
              + " MiB; try sol/accepted there, or set memory_limit to "
              + JVM_MIB);
    }
  }

  /** The number of decimals to which CMS must round a score. Its default is 0. */
  private int decimalsOfPoints() {
    return groups.stream()
        .mapToInt(
            group -> Math.min(MOST_DECIMALS, Grade.rounded(group.get(0).doubleValue()).scale()))
        .max()
        .orElse(0);
  }

  private String manifest(String language) {
    return new YamlText()
        .put("name", problem.name())
        .put("title", problem.title())
        .put("time_limit", problem.limits().timeMs() / 1000.0)
        .put("memory_limit", problem.limits().memoryMiB())
        .put("infile", problem.task().ioFiles().inputFile().orElse(""))
        .put("outfile", problem.task().ioFiles().outputFile().orElse(""))
        .put("primary_language", language)
        .put("n_input", tests.size())
        .put("score_type", "GroupMin")
        .put("score_type_parameters", groups)
        .put("score_mode", "max")
        .put("score_precision", decimalsOfPoints())
        .put("token_mode", "disabled")
        // Shows contestants their score, not the tests.
        .put("public_testcases", "all")
        .put("feedback_level", "restricted")
        .toString();
  }
}
