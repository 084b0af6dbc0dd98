package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import movingintervals.harness.machine.LazyMachine;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.ShellWords;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableSupplier;
import org.jsoup.nodes.Element;

/** The tests of a Polygon package, stored or made by its script, with their groups. */
record PolygonTests(ProblemXml xml, Element testset, LazyMachine machine, PolygonSources sources) {
  static final String TRIALS = "assets validator > testset, problem > assets > checker > testset";

  private static final int SNIFFED_BYTES = 1 << 16;

  private List<Element> entries() {
    List<Element> entries = xml.child(testset, "tests").children();
    if (entries.isEmpty()
        || xml.number(testset, "test-count", 0, Integer.MAX_VALUE) != entries.size()) {
      throw xml.fault(
          testset,
          "it lists "
              + entries.size()
              + " tests, and <test-count> says "
              + xml.child(testset, "test-count").text());
    }
    return entries;
  }

  static String nameOf(List<Element> entries, int index) {
    int digits = Math.max(2, Integer.toString(entries.size()).length());
    return (entries.get(index).attr("sample").equals("true") ? "sample/" : "secret/")
        + StringUtils.leftPad(Integer.toString(index + 1), digits, '0');
  }

  static TestOptions optionsOf(Element test) {
    return test.attr("group").isEmpty()
        ? TestOptions.NONE
        : TestOptions.inGroup(test.attr("group"), Map.of(), List.of());
  }

  /** The options of the last test, which is usually in the group with the widest constraints. */
  TestOptions usualOptions() {
    return optionsOf(entries().get(entries().size() - 1));
  }

  TestOptions optionsOfGroup(Optional<String> group) {
    return group.isEmpty()
        ? usualOptions()
        : entries().stream()
            .map(PolygonTests::optionsOf)
            .filter(one -> one.group().equals(group))
            .findFirst()
            .orElseThrow(() -> xml.fault(testset, "there is no group '" + group.get() + "'"));
  }

  List<PlannedTest> plan() throws IOException {
    List<PlannedTest> plan = new ArrayList<>();
    List<Element> entries = entries();
    for (Element entry : entries) {
      String name = nameOf(entries, plan.size());
      Optional<Path> input = xml.numberedFile(testset, "input-path-pattern", plan.size() + 1);
      Optional<Path> answer = xml.numberedFile(testset, "answer-path-pattern", plan.size() + 1);
      if (input.isEmpty() && entry.attr("cmd").isBlank()) {
        throw xml.fault(entry, "the file of " + name + " is missing, and no command makes it");
      }
      InputSource source =
          input.isPresent() ? stored(name, input.get(), answer) : generated(name, entry);
      String purpose =
          entry.hasAttr("description") || !entry.hasAttr("cmd")
              ? entry.attr("description")
              : "Made by " + entry.attr("cmd");
      plan.add(new PlannedTest(name, purpose, xml.place(entry), source.with(optionsOf(entry))));
    }
    return plan;
  }

  InputSource stored(String name, Path input, Optional<Path> answer) throws IOException {
    FailableSupplier<DrawnInput, IOException> read =
        () ->
            new DrawnInput(
                withUnixLines(input),
                name,
                answer.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                        new DrawnInput.GivenAnswer(
                            withUnixLines(answer.get()),
                            "its answer file says",
                            DrawnInput.Use.FINAL)));
    boolean asTheyAre = !hasDosLines(input) && (answer.isEmpty() || !hasDosLines(answer.get()));
    return asTheyAre ? new InputSource.Written(read.get()) : request -> read.get();
  }

  /** The generator calls, including those of stored tests. */
  List<InputSource> generatorCalls() throws IOException {
    List<InputSource> calls = new ArrayList<>();
    List<Element> entries = entries();
    for (int i = 0; i < entries.size(); i++) {
      if (!entries.get(i).attr("cmd").isBlank()) {
        calls.add(generated(nameOf(entries, i), entries.get(i)).with(optionsOf(entries.get(i))));
      }
    }
    return calls;
  }

  private InputSource generated(String name, Element entry) throws IOException {
    List<String> words =
        ShellWords.split(entry.attr("cmd"))
            .orElseThrow(() -> xml.fault(entry, "a quote is not closed"));
    return new ScriptLine(
        name,
        xml.place(entry),
        sources.generator(words.get(0), entry),
        words,
        entry.attr("from-file"));
  }

  boolean hasPoints() {
    return testset.select("test, group").stream().anyMatch(element -> xml.points(element) > 0);
  }

  Optional<Grading> grading() {
    if (!hasPoints()) {
      return Optional.empty();
    }
    Map<String, List<Member.ScoredTest>> byGroup = new LinkedHashMap<>();
    List<Element> entries = entries();
    for (int i = 0; i < entries.size(); i++) {
      byGroup
          .computeIfAbsent(entries.get(i).attr("group"), any -> new ArrayList<>())
          .add(new Member.ScoredTest(nameOf(entries, i), xml.points(entries.get(i)), 0));
    }
    List<Subtask> subtasks = new ArrayList<>();
    byGroup.forEach((name, tests) -> subtasks.add(subtaskOf(name, tests, byGroup.keySet())));
    return Optional.of(Subtask.gradingOf(subtasks, xml.place(testset)));
  }

  private Subtask subtaskOf(String name, List<Member.ScoredTest> tests, Set<String> filled) {
    Optional<Element> group =
        testset.select("groups > group").stream()
            .filter(one -> one.attr("name").equals(name))
            .findFirst();
    if (group.isEmpty()) {
      return new Subtask(
          name.isEmpty() ? "ungrouped" : name, tests, Subtask.Scoring.EACH, List.of());
    }
    String policy = group.get().attr("points-policy");
    if (!List.of("complete-group", "each-test", "").contains(policy)) {
      throw xml.fault(group.get(), "the points policy '" + policy + "' is not supported");
    }
    List<String> declared = testset.select("groups > group").eachAttr("name");
    // Drop a dependency on a group without tests, because every solution passes it.
    List<String> needs =
        group.get().select("dependency").eachAttr("group").stream()
            .filter(need -> filled.contains(need) || !declared.contains(need))
            .toList();
    Subtask byTests =
        new Subtask(
            name,
            tests,
            policy.equals("complete-group") ? Subtask.Scoring.ALL : Subtask.Scoring.EACH,
            needs);
    return byTests.points().signum() > 0
        ? byTests
        : Subtask.sharing(
            name,
            tests.stream().map(Member.ScoredTest::name).toList(),
            xml.points(group.get()),
            byTests.scoring(),
            needs);
  }

  /** Whether some answer has to be made. */
  boolean lacksAnswers() throws IOException {
    for (int number = entries().size(); number > 0; number--) {
      if (xml.numberedFile(testset, "input-path-pattern", number).isEmpty()
          || xml.numberedFile(testset, "answer-path-pattern", number).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * A fingerprint of all stored tests: those for solutions, for the validator and for the checker.
   */
  String fingerprint() throws IOException {
    List<String> stamps = new ArrayList<>();
    for (Element set : Stream.concat(Stream.of(testset), xml.all(TRIALS).stream()).toList()) {
      for (int number = set.select("tests > test").size(); number > 0; number--) {
        for (String part : List.of("input", "output", "answer")) {
          stamps.add(
              xml.numberedFile(set, part + "-path-pattern", number)
                  .map(Data::of)
                  .orElse(Data.EMPTY)
                  .stamp());
        }
      }
    }
    return Fingerprint.of(stamps);
  }

  private static boolean hasDosLines(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      // The first line may be longer than the part that is read, so check the file's end too.
      in.seek(Math.max(0, in.length() - 2));
      return in.read() == '\r' || Data.of(file).start(SNIFFED_BYTES).contains("\r\n");
    }
  }

  /**
   * Removes carriage returns. Polygon runs on Windows, but a validator that is built here accepts
   * only LF.
   */
  Data withUnixLines(Path file) throws IOException {
    if (!hasDosLines(file)) {
      return Data.of(file);
    }
    Path copy = machine.workspace().newFile();
    try (InputStream in = Files.newInputStream(file);
        OutputStream out = Files.newOutputStream(copy)) {
      byte[] block = new byte[SNIFFED_BYTES];
      for (int read; (read = in.read(block)) > 0; ) {
        int kept = 0;
        for (int i = 0; i < read; i++) {
          block[kept] = block[i];
          kept += block[i] == '\r' ? 0 : 1;
        }
        out.write(block, 0, kept);
      }
    }
    return Data.of(copy);
  }
}
