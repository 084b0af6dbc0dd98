package movingintervals.harness.format.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.ExportedGraders;
import movingintervals.harness.export.GroupExpectations;
import movingintervals.harness.export.Solution;
import movingintervals.harness.export.Subtasks;
import movingintervals.harness.jury.WhiteDiff;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.CommunicationTask;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.InteractiveTask;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.OutputOnlyTask;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.YamlText;
import movingintervals.harness.testset.TestCase;

/** A task for the italy_yaml loader of CMS. */
final class CmsLayout {

  private static final int MOST_DECIMALS = 4;

  /** The heap that CMS gives Java, and room for the JVM itself. */
  private static final int JVM_MIB = 512 + 128;

  private final ExportContents contents;
  private final Problem problem;

  /** The tests to write. In an output-only task the samples are only shown. */
  private final List<TestCase> tests;

  private final Map<String, String> codesByName = new HashMap<>();

  /** For each group: its points, its tests, and with subtasks its name, which CMS ignores. */
  private final List<List<Object>> groups = new ArrayList<>();

  public CmsLayout(ExportContents contents) {
    this.contents = contents;
    problem = contents.problem();
    tests =
        contents.tests().stream()
            .filter(test -> !test.isSample() || !problem.task().takesOutputs())
            .toList();
    for (int i = 0; i < tests.size(); i++) {
      codesByName.put(tests.get(i).name(), CmsTests.codeOf(i));
    }
  }

  public Bundle files() throws IOException {
    contents.requireNoExtraInputs();
    contents.warnOfLostRestrictions();
    contents.warnOfLostTrials();
    GroupExpectations.warnOfTheLoss(contents);
    contents.requireTask(
        List.of(
            BatchTask.class, OutputOnlyTask.class, InteractiveTask.class, CommunicationTask.class));
    group(Subtasks.of(contents));
    YamlText manifest = manifest(contents.wordings().language());
    CmsPrograms programs = new CmsPrograms(contents);
    Bundle files =
        new Bundle()
            .addAll("check/", jury(programs, manifest))
            .addAll("gen/", programs.validator())
            .add("task.yaml", manifest.toString());
    addStatements(files);
    warnOfJava();
    for (int i = 0; i < tests.size(); i++) {
      files
          .copy("input/input" + i + ".txt", tests.get(i).input())
          .copy("output/output" + i + ".txt", tests.get(i).answer());
    }
    return files
        .addAll("att/", attachments())
        .addAll("sol/", graders())
        .addAll("sol/", solutions());
  }

  /** The checker or the manager. It adds the keys that the kind of task needs. */
  private Bundle jury(CmsPrograms programs, YamlText manifest) throws IOException {
    TaskKind task = problem.task();
    if (task.manager().isPresent()) {
      CommunicationTask manager = task.manager().get();
      manifest
          .put("num_processes", manager.copies().count())
          .put("user_io", manager.copies().usePipes() ? "fifo_io" : "std_io");
      return programs.executable("manager", ((JuryCode.Cms) manager.program().code()).source());
    }
    if (task.interactor().isPresent()) {
      manifest.put("num_processes", task.mostPasses()).put("user_io", "std_io");
      return programs.executable(
          "manager", new CmsInteractor(contents, task.interactor().get()).manager());
    }
    if (task.takesOutputs()) {
      manifest.put("output_only", true);
    }
    return contents.comparesSingleTokens() || problem.jury().checker() instanceof WhiteDiff
        ? new Bundle()
        : programs.checker();
  }

  private Bundle attachments() throws IOException {
    Bundle files = new Bundle();
    problem
        .files()
        .handouts()
        .attachments()
        .forEach((name, file) -> files.copy(name.replace('/', '-'), file));
    List<Handouts.Sample> samples = contents.shownSamples();
    for (int i = 0; i < samples.size(); i++) {
      if (!files.paths().contains("input" + i + ".txt")) {
        files
            .add("input" + i + ".txt", samples.get(i).inputToDownload())
            .add("output" + i + ".txt", samples.get(i).answerToDownload());
      }
    }
    return files;
  }

  private Bundle graders() throws IOException {
    ExportedGraders exported = ExportedGraders.of(contents);
    exported.requireSolutionsNamed(problem.name());
    String stem = problem.task().hasADialogue() ? "stub" : "grader";
    if (problem.name().equals(stem) && !exported.graders().isEmpty()) {
      // CMS names a contestant's file after the task, and the grader would replace it.
      throw contents.refusal(
          "a grader in a problem that is named " + stem + "; rename the problem");
    }
    SortedMap<String, Data> headers = exported.headersOf(exported.languages());
    headers.keySet().stream()
        .filter(name -> !name.endsWith(".h"))
        .findFirst()
        .ifPresent(
            name -> {
              throw contents.refusal("the header " + name + "; its name has to end in .h");
            });
    Bundle files = new Bundle().addAll("", headers);
    for (Language language : exported.languages()) {
      files.add(stem + "." + language.extension(), exported.inOneFile(language, stem));
    }
    return files;
  }

  private Bundle solutions() throws IOException {
    Bundle files = new Bundle();
    Set<String> taken = new HashSet<>();
    for (Solution given : contents.oneFileSolutions()) {
      Solution solution = given.distinctFrom(taken, given.folder());
      // CMS saves a Java submission under the task's name, and starts the class of that name.
      files.add(
          solution.folder() + "/" + solution.stem() + "." + solution.extension(),
          solution.withMainClass(problem.name()));
    }
    for (Solution given : contents.solutions()) {
      if (Outputs.is(given.source().language())) {
        Solution solution = given.distinctFrom(taken, given.folder());
        solution
            .outputs()
            .forEach(
                (test, file) ->
                    files.copy(
                        solution.folder()
                            + "/"
                            + solution.stem()
                            + "/output_"
                            + codeOf(test)
                            + ".txt",
                        file));
      }
    }
    return files;
  }

  private String codeOf(String test) {
    return Objects.requireNonNull(codesByName.get(test));
  }

  static String pdfNameOf(String language) {
    return Locale.forLanguageTag(language)
            .getDisplayLanguage(Locale.ENGLISH)
            .toLowerCase(Locale.ROOT)
        + ".pdf";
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
          String path = "statement/" + pdfNameOf(language);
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

  private void group(List<Subtask> subtasks) throws IOException {
    List<String> samples = tests.stream().filter(TestCase::isSample).map(TestCase::name).toList();
    if (subtasks.isEmpty()) {
      // All or nothing, because a wrong solution often passes every test but one.
      groups.add(List.of(Subtask.FULL_MARKS, tests.size()));
    } else if (!samples.isEmpty()
        && subtasks.stream()
            .noneMatch(
                one ->
                    one.tests().stream().map(Member.ScoredTest::name).toList().equals(samples))) {
      addGroup(CmsTests.SAMPLES, 0, samples);
    }
    for (Subtask subtask : subtasks) {
      List<String> own = Subtasks.withNeeded(subtask, subtasks, contents);
      if (subtask.scoring() == Subtask.Scoring.EACH) {
        subtask
            .tests()
            .forEach(test -> addGroup(subtask.name(), test.points(), List.of(test.name())));
      } else {
        addGroup(subtask.name(), subtask.points().doubleValue(), own);
      }
    }
  }

  /** A pattern names the tests, so that groups can share them. */
  private void addGroup(String name, double points, List<String> members) {
    groups.add(
        List.of(
            YamlText.number(points),
            members.stream().map(this::codeOf).collect(Collectors.joining("|", "(", ")$")),
            name));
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
  private int decimalsOfPoints() throws IOException {
    return contents.awardsShares()
        ? MOST_DECIMALS
        : groups.stream()
            .mapToInt(
                group ->
                    Math.min(
                        MOST_DECIMALS,
                        Grade.rounded(((Number) group.get(0)).doubleValue()).scale()))
            .max()
            .orElse(0);
  }

  private YamlText manifest(String language) throws IOException {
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
        .put("feedback_level", "restricted");
  }
}
