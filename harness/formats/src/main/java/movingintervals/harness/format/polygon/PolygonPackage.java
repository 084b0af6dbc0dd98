package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.PackageFiles;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Lazy;
import org.jsoup.nodes.Element;

/** A package from Polygon: a full one, or a standard one whose tests come from its script. */
public final class PolygonPackage implements PackageFiles {
  public static final String FILE = "problem.xml";

  private static final long OUTPUT_MIB = 256;
  private static final String SOLUTIONS = "assets > solutions > solution";

  private final ProblemXml xml;
  private final Element judging;
  private final Limits limits;
  private final PolygonSources sources;
  private final JuryPrograms programs;
  private final PolygonTests tests;
  private final Lazy<List<PlannedTest>> plan;
  private final Lazy<Optional<Grading>> grading;
  private final String name;
  private final String settings;

  private PolygonPackage(String fallbackName, Path folder, PackageContext context)
      throws IOException {
    xml = new ProblemXml(folder, context.allowedFoldersOf(folder));
    settings = Data.digestIfPresent(folder.resolve(FILE));
    name = xml.shortName().matches("\\w[\\w.-]{0,99}") ? xml.shortName() : fallbackName;
    judging = xml.find("judging").orElseThrow(() -> xml.fault("has no <judging> in a <problem>"));

    Element testset =
        xml.find("judging > testset[name=tests]")
            .orElseThrow(() -> xml.fault(judging, "there is no testset named 'tests'"));
    limits =
        new Limits(
            xml.number(testset, "time-limit", 1, Limits.MAX_TIME_MS),
            xml.number(testset, "memory-limit", 1 << 20, Limits.MAX_MEMORY_MIB << 20) >> 20,
            OUTPUT_MIB);
    programs =
        new JuryPrograms(
            context.machine(),
            new JuryPrograms.Allowance(
                Math.max(JuryPrograms.USUAL_TIME_MS, Limits.MARGIN * limits.timeMs()),
                Math.max(JuryPrograms.USUAL_MEMORY_MIB, Limits.MARGIN * limits.memoryMiB()),
                OUTPUT_MIB));
    sources = new PolygonSources(xml, programs, new PolygonGraders(xml, name));
    tests = new PolygonTests(xml, testset, context.machine(), sources);
    plan = new Lazy<>(tests::plan);
    grading = new Lazy<>(tests::grading);
  }

  public static Problem read(String name, Path folder, PackageContext context) throws IOException {
    return new PolygonPackage(name, folder, context).problem();
  }

  private Problem problem() throws IOException {
    Element main =
        xml.find(SOLUTIONS + "[tag=main]")
            .orElseThrow(() -> xml.fault("has no solution with the tag 'main'"));
    Path reference = xml.sourceOf(main);
    plan(); // reports errors in the plan early
    // The main solution is needed to make the tests only if answers are missing.
    boolean lacksAnswers = tests.lacksAnswers();
    PolygonJury.Roles roles =
        new PolygonJury(xml, judging, sources, tests)
            .around(sources.solver(reference, lacksAnswers));
    String title =
        new PolygonHandouts(xml)
            .names().stream()
                .map(one -> one.attr("value"))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(name);
    return new Problem(
        name,
        xml.folder(),
        title,
        limits,
        Timing.FIXED,
        roles.task(),
        new TreeMap<>(),
        Credits.NONE,
        roles.jury(),
        nameOf(reference),
        Set.of(),
        this);
  }

  private String nameOf(Path solution) {
    return xml.folder().relativize(solution).toString().replaceFirst("^solutions/", "");
  }

  @Override
  public List<PlannedTest> plan() throws IOException {
    return plan.get();
  }

  @Override
  public List<Submission> submissions() throws IOException {
    List<Submission> all = new ArrayList<>();
    for (Element solution : xml.all(SOLUTIONS)) {
      if (Tags.UNJUDGED.contains(solution.attr("tag"))) {
        continue;
      }
      Tags.Meaning meaning = Tags.of(solution, xml);
      List<Demand> demands =
          new ArrayList<>(List.of(lossOfPoints(meaning).orElse(meaning.demand())));
      for (Element extra : solution.select("extra-tag[testset=tests]:not([group])")) {
        if (!Tags.UNJUDGED.contains(extra.attr("tag"))) {
          demands.add(Tags.of(extra, xml).demand());
        }
      }
      for (Element extra :
          solution.select("extra-tag[group]:not([testset]), extra-tag[group][testset=tests]")) {
        Set<String> covered =
            plan().stream()
                .filter(
                    test ->
                        test.source()
                            .options()
                            .flatMap(TestOptions::group)
                            .equals(Optional.of(extra.attr("group"))))
                .map(PlannedTest::name)
                .collect(Collectors.toSet());
        if (!covered.isEmpty() && !Tags.UNJUDGED.contains(extra.attr("tag"))) {
          demands.add(
              Tags.of(extra, xml)
                  .demand()
                  .on("the group " + extra.attr("group"), covered::contains));
        }
      }
      Path file = xml.sourceOf(solution);
      all.add(new Submission(nameOf(file), file, meaning.expected(), demands));
    }
    all.sort(Comparator.comparing(Submission::expected));
    return all;
  }

  /** Where the checker awards a part of the points, a rejected solution need not fail a test. */
  private Optional<Demand> lossOfPoints(Tags.Meaning meaning) throws IOException {
    return grading()
        .filter(
            any ->
                meaning.expected() == Expected.REJECTED
                    && judging.attr(PolygonJury.PERCENT).equals("true"))
        .map(scores -> Demand.ofLessThan(scores.fullScore().orElseThrow()));
  }

  @Override
  public Optional<Grading> grading() throws IOException {
    return grading.get();
  }

  @Override
  public Optional<Language> languageOf(Path file, Languages languages) throws IOException {
    return sources.languageOf(file, languages);
  }

  @Override
  public Source solutionAt(Path solution, Languages languages) throws IOException {
    return sources.solutionAt(solution, languages);
  }

  @Override
  public Graders graders(Languages languages) throws IOException {
    return sources.graders().read();
  }

  @Override
  public List<JuryTrial> trials() throws IOException {
    List<JuryTrial> trials = new ArrayList<>();
    for (Element testset : xml.all(PolygonTests.TRIALS)) {
      List<Element> entries = testset.select("tests > test");
      for (int number = 1; number <= entries.size(); number++) {
        Element entry = entries.get(number - 1);
        Optional<Path> input = xml.numberedFile(testset, "input-path-pattern", number);
        Optional<Path> output = xml.numberedFile(testset, "output-path-pattern", number);
        JuryTrial.Kind kind =
            switch (entry.attr("verdict")) {
              case "valid" -> JuryTrial.Kind.VALID_INPUT;
              case "invalid" -> JuryTrial.Kind.INVALID_INPUT;
              case "ok" -> JuryTrial.Kind.VALID_OUTPUT;
              default -> JuryTrial.Kind.INVALID_OUTPUT;
            };
        if (input.isPresent() && !entry.attr("verdict").equals("crashed")) {
          String trial = xml.folder().relativize(input.get()).toString();
          InputSource source =
              tests
                  .stored(
                      trial, input.get(), xml.numberedFile(testset, "answer-path-pattern", number))
                  .with(PolygonTests.optionsOf(entry));
          trials.add(new JuryTrial(trial, kind, source, output.map(Data::of), false));
        }
      }
    }
    return trials;
  }

  @Override
  public List<InputSource> generatorCalls() throws IOException {
    return tests.generatorCalls();
  }

  @Override
  public Handouts handouts() throws IOException {
    return new PolygonHandouts(xml).read();
  }

  @Override
  public List<String> warnings() {
    Stream<String> testsets =
        xml.all("judging > testset:not([name=tests])").stream()
            .map(
                other ->
                    xml.place(other) + ": the testset '" + other.attr("name") + "' is not run");
    Stream<String> solutions =
        xml.all(SOLUTIONS).stream()
            .filter(solution -> Tags.UNJUDGED.contains(solution.attr("tag")))
            .map(
                solution ->
                    xml.place(solution)
                        + ": "
                        + solution.select("source").attr("path")
                        + " is not run, as its tag is '"
                        + solution.attr("tag")
                        + "'");
    return Stream.concat(testsets, solutions).toList();
  }

  @Override
  public void compileJury() throws IOException {
    programs.compileAll();
  }

  @Override
  public String fingerprint() throws IOException {
    return Fingerprint.of(settings, tests.fingerprint(), programs.fingerprint());
  }

  @Override
  public TestAdditions additions(Optional<String> group) {
    return new PolygonAdditions(xml.folder(), xml.allowedFolders(), tests.optionsOfGroup(group));
  }
}
