package movingintervals.harness.format.dmoj;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.ExportedGraders;
import movingintervals.harness.export.GroupExpectations;
import movingintervals.harness.export.Solution;
import movingintervals.harness.export.Subtasks;
import movingintervals.harness.export.TestlibAdapters;
import movingintervals.harness.jury.program.TestlibProtocol;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Source;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Resources;
import movingintervals.harness.support.YamlText;
import movingintervals.harness.testset.TestCase;

/** A problem's folder for the judge of DMOJ, with init.yml. */
final class DmojLayout {
  /**
   * The module that runs a checker whose points are a percentage, and the protocol that it adds.
   */
  private static final String PERCENT = "percent";

  /** DMOJ's executor for each extension. With an empty name, DMOJ uses its newest compiler. */
  private static final Map<String, String> EXECUTORS = Map.of("cpp", "", "c", "", "py", "PY3");

  private final ExportContents contents;
  private final Problem problem;
  private final TestlibAdapters forms;
  private final Bundle files = new Bundle();
  private final List<Map<String, Object>> cases = new ArrayList<>();

  /** The batch number of each subtask that later subtasks may depend on. */
  private final Map<String, Long> batches = new HashMap<>();

  public DmojLayout(ExportContents contents) {
    this.contents = contents;
    problem = contents.problem();
    forms = new TestlibAdapters(contents);
  }

  public Bundle files() throws IOException {
    contents.requireNoExtraInputs();
    contents.warnOfLostRestrictions();
    contents.warnOfLostTrials();
    GroupExpectations.warnOfTheLoss(contents);
    if (!problem.task().ioFiles().equals(IoFiles.STANDARD)) {
      throw contents.refusal("input or output through files");
    }
    YamlText init =
        new YamlText()
            .put("time_limit", problem.limits().timeMs() / 1000.0)
            .put("memory_limit", problem.limits().memoryKiB())
            .put("output_limit_length", problem.limits().outputMiB() << 20)
            // Without these two, DMOJ changes line ends and shows contestants the start of their
            // output.
            .put("binary_data", true)
            .put("output_prefix_length", 0);
    addJury(init);
    Optional<Language> onlyLanguage = addGrader(init);
    addCases(Subtasks.of(contents));
    for (TestCase test : contents.tests()) {
      files.copy(stemOf(test) + ".in", test.input()).copy(stemOf(test) + ".out", test.answer());
    }
    contents
        .wordings()
        .pdf("for the site to show")
        .ifPresent(pdf -> files.add("statement.pdf", pdf));
    contents
        .wordings()
        .translatedPdfs()
        .forEach((language, pdf) -> files.add("statement." + language + ".pdf", pdf));
    problem
        .files()
        .handouts()
        .attachments()
        .forEach((name, file) -> files.copy("attachments/" + name, file));
    Set<String> taken = new HashSet<>();
    for (Solution given :
        contents.oneFileSolutions().stream()
            .filter(
                one ->
                    onlyLanguage
                        .map(Language::id)
                        .map(one.source().language().id()::equals)
                        .orElse(true))
            .toList()) {
      Solution solution = given.distinctFrom(taken, given.folder());
      files.add(
          "solutions/" + solution.folder() + "/" + solution.path(), solution.withPublicMainClass());
    }
    return files.add("init.yml", init.putList("test_cases", cases).toString());
  }

  /** DMOJ takes one grader in C or C++, with one header. Returns its language. */
  private Optional<Language> addGrader(YamlText init) throws IOException {
    ExportedGraders exported = ExportedGraders.of(contents);
    if (exported.graders().isEmpty()) {
      return Optional.empty();
    }
    if (problem.task().hasADialogue()) {
      throw contents.refusal("a grader together with an interactor");
    }
    Language language =
        exported.languages().stream()
            .filter(one -> one.syntax().isCOrCpp())
            .reduce((c, cpp) -> cpp)
            .orElseThrow(() -> contents.refusal("a grader that is not in C or C++"));
    SortedMap<String, Data> headers = exported.headersOf(List.of(language));
    if (headers.size() > 1) {
      throw contents.refusal("a grader with several headers");
    }
    String header = headers.isEmpty() ? "grader.h" : headers.firstKey();
    String entry = "grader." + language.extension();
    // DMOJ includes the header before a solution, which may include it again.
    files.add(
        header,
        ("#ifndef HEADER_OF_THE_GRADER\n#define HEADER_OF_THE_GRADER\n"
                + new String(headers.getOrDefault(header, Data.EMPTY).bytes(), ISO_8859_1)
                + "\n#endif\n")
            .getBytes(ISO_8859_1));
    files.add(entry, exported.inOneFile(language, ""));
    init.put("signature_grader", new YamlText().put("entry", entry).put("header", header));
    contents.warn(
        "DMOJ takes only the grader in " + language.name() + "; allow no other language there");
    return Optional.of(language);
  }

  private void addJury(YamlText init) throws IOException {
    JuryCode checker = problem.jury().checker().code();
    contents.requireOnePass();
    Optional<PassController> controller = problem.task().interactor();
    if (controller.isPresent()) {
      if (!(checker instanceof JuryCode.None || checker instanceof JuryCode.Icpc)) {
        throw contents.refusal("a checker after the interactor");
      }
      Source interactor = forms.interactor(controller.get().code());
      forms.requireNoPoints(interactor);
      init.put("interactive", program("interactor", interactor, "testlib"));
    } else if (!contents.comparesSingleTokens()) {
      Optional<TokenRule> rule = contents.tokenRule();
      Source source = rule.isPresent() ? forms.comparison(rule.get()) : forms.checker(checker);
      boolean awardsShares = contents.awardsShares();
      if (awardsShares) {
        files.add(PERCENT + ".py", Resources.text(DmojLayout.class, PERCENT + ".py.txt"));
        contents.warn("its checker awards a part of the points; allow partial points on the site");
      }
      init.put(
          "checker",
          new YamlText()
              .put("name", awardsShares ? PERCENT + ".py" : "bridged")
              .put("args", program("checker", source, awardsShares ? PERCENT : "testlib")));
    }
  }

  private Map<String, Object> program(String role, Source source, String protocol)
      throws IOException {
    forms.requireNoGroup(source);
    if (source.mentions(TestlibProtocol.MAY_END_PARTIALLY)) {
      throw contents.refusal("the ending 'partially correct' of " + FileTrees.name(source.file()));
    }
    String extension = source.language().extension();
    String executor = EXECUTORS.get(extension);
    if (executor == null) {
      throw contents.refusal(
          "a " + role + " in " + source.language().name() + "; it takes C, C++ and Python 3");
    }
    Source single = contents.portable(source).source();
    Bundle own = new Bundle().add(role + "." + extension, single.content());
    single.helpers().forEach(own::add);
    if (!single.helpers().keySet().stream().allMatch(name -> name.matches("[^/]*\\.h(pp)?"))) {
      throw contents.refusal("the data files of " + FileTrees.name(source.file()));
    }
    files.addAll("", own);
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("files", own.paths());
    keys.put("lang", executor);
    keys.put("type", protocol);
    keys.put("compiler_time_limit", 60); // testlib.h compiles slowly
    keys.put("feedback", false); // a checker's message could reveal the answer
    return keys;
  }

  private void addCases(List<Subtask> subtasks) throws IOException {
    if (subtasks.isEmpty()) {
      cases.add(batch(Subtask.FULL_MARKS, contents.tests().stream().map(TestCase::name).toList()));
    }
    for (Subtask subtask : subtasks) {
      if (subtask.scoring() == Subtask.Scoring.EACH) {
        Subtasks.withNeeded(subtask, subtasks, contents); // refuses a subtask with dependencies
        subtask.tests().stream()
            .filter(test -> test.points() > 0)
            .forEach(test -> cases.add(single(test.name(), Optional.of(test.points()))));
      } else if (subtask.points().signum() > 0) {
        addBatch(subtask, subtasks);
      }
    }
    // Cases without points come last: after one of them fails, DMOJ skips all later cases.
    List<String> withoutPoints =
        subtasks.stream()
            .flatMap(
                subtask ->
                    subtask.tests().stream()
                        .filter(
                            test ->
                                subtask.scoring() == Subtask.Scoring.EACH
                                    ? test.points() == 0
                                    : subtask.points().signum() == 0))
            .map(Member.ScoredTest::name)
            .toList();
    if (!withoutPoints.isEmpty()) {
      cases.add(batch(0, withoutPoints));
    }
  }

  private void addBatch(Subtask subtask, List<Subtask> all) throws IOException {
    boolean canDepend = batches.keySet().containsAll(subtask.needs());
    Map<String, Object> batch =
        batch(
            subtask.points(),
            canDepend
                ? subtask.tests().stream().map(Member.ScoredTest::name).toList()
                : Subtasks.withNeeded(subtask, all, contents));
    if (canDepend && !subtask.needs().isEmpty()) {
      batch.put("dependencies", subtask.needs().stream().map(batches::get).toList());
    }
    cases.add(batch);
    batches.put(subtask.name(), batches.size() + 1L);
  }

  private Map<String, Object> batch(Number points, List<String> tests) {
    Map<String, Object> batch =
        new LinkedHashMap<>(Map.of("points", YamlText.number(points.doubleValue())));
    batch.put("batched", tests.stream().map(test -> single(test, Optional.empty())).toList());
    return batch;
  }

  private Map<String, Object> single(String name, Optional<Double> points) {
    String stem = stemOf(contents.test(name));
    Map<String, Object> keys = new TreeMap<>(Map.of("in", stem + ".in", "out", stem + ".out"));
    points.ifPresent(worth -> keys.put("points", YamlText.number(worth)));
    return keys;
  }

  private String stemOf(TestCase test) {
    return "tests/" + contents.padded(contents.tests().indexOf(test) + 1);
  }
}
