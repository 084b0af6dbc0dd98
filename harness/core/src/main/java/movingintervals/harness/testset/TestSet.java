package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import movingintervals.harness.cache.Memo;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Scheduler;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * All tests of a problem under one seed, newly made.
 *
 * @param made the tests on which programs can be judged, in the plan's order
 * @param unfit the reason for each test that is invalid or has a doubtful answer
 * @param isComplete whether every planned test was made, even if some are invalid
 */
public record TestSet(
    Path folder, TestSeed seed, List<Made> made, List<String> unfit, boolean isComplete) {
  /** A test on disk, with what was learnt in making it. */
  public record Made(
      PlannedTest planned,
      TestCase test,
      String inputDigest,
      String answerDigest,
      Validation.Valid validation,
      boolean bruteForced,
      boolean missesItsShape) {}

  /** The key of a cached validation, because several tests may have the same input and options. */
  private record ValidationKey(String inputDigest, TestOptions options) {}

  /** Generates, validates and answers every test into an empty folder. */
  public static TestSet make(
      Problem problem, TestSeed seed, Path folder, Scheduler scheduler, Progress progress)
      throws IOException {
    List<PlannedTest> plan = problem.readPlan();
    progress.begin(problem.name(), Event.Stage.MAKING_TESTS, plan.size());
    problem.files().compileJury();
    Memo<ValidationKey, Validation> validated = new Memo<>();
    AtomicInteger done = new AtomicInteger();
    Map<String, String> defects = new ConcurrentHashMap<>();
    List<Optional<Made>> made =
        scheduler.map(
            plan,
            planned -> {
              progress.report(
                  new Event.MakingTest(planned.name(), done.incrementAndGet(), plan.size()));
              return make(
                  problem,
                  validated,
                  planned,
                  seed,
                  folder,
                  defect ->
                      defects.put(
                          planned.name(), planned.name() + " (" + planned.place() + ") " + defect));
            });
    return new TestSet(
        folder,
        seed,
        made.stream().flatMap(Optional::stream).toList(),
        plan.stream()
            .map(PlannedTest::name)
            .filter(defects::containsKey)
            .map(defects::get)
            .toList(),
        made.stream().allMatch(Optional::isPresent));
  }

  /**
   * A test's random stream depends only on the seed, the problem's name and the test's name. So
   * adding a test changes no other test.
   */
  public static DrawnInput draw(Problem problem, PlannedTest planned, TestSeed seed)
      throws IOException {
    return draw(problem, planned, seed, RunMode.MEASURED);
  }

  public static DrawnInput draw(Problem problem, PlannedTest planned, TestSeed seed, RunMode mode)
      throws IOException {
    return planned.source().draw(seed, streamOf(problem, planned.name()), mode);
  }

  public static String streamOf(Problem problem, String test) {
    return problem.name() + "/" + test;
  }

  private static Optional<Made> make(
      Problem problem,
      Memo<ValidationKey, Validation> validated,
      PlannedTest planned,
      TestSeed seed,
      Path folder,
      Consumer<String> onDefect)
      throws IOException {
    DrawnInput draw = draw(problem, planned, seed);
    String digest = draw.input().digest();
    TestOptions options = draw.options().orElse(problem.jury().usualOptions());
    FailableFunction<TestOptions, Validation, IOException> validator =
        under ->
            validated.get(
                new ValidationKey(digest, under),
                () -> problem.jury().validator().validate(draw.input(), planned.name(), under));
    Validation validation = validator.apply(options);
    List<String> takenBy = new ArrayList<>();
    for (GroupRules group : problem.files().groups()) {
      if (validation instanceof Validation.Invalid
          || group.options().group().equals(options.group())) {
        continue;
      }
      if (!group.tests().contains(planned.name())) {
        if (group.takesFittingTests()
            && !planned.isSample()
            && validator.apply(group.options()) instanceof Validation.Valid) {
          takenBy.add(group.name());
        }
      } else if (validator.apply(group.options()) instanceof Validation.Invalid invalid) {
        validation =
            new Validation.Invalid(
                "it is in the group " + group.name() + " too; " + invalid.reason());
      }
    }
    CaseMaker.Outcome outcome = new CaseMaker(problem).complete(planned.name(), draw, validation);
    if (outcome instanceof CaseMaker.Fit fit) {
      return Optional.of(store(problem, planned, draw, fit, digest, takenBy, folder));
    }
    if (outcome instanceof CaseMaker.Invalid invalid) {
      onDefect.accept("is invalid: " + invalid.reason());
      return invalid.anyway().isEmpty()
          ? Optional.empty()
          : Optional.of(
              store(
                  problem,
                  planned,
                  draw,
                  new CaseMaker.Fit(invalid.anyway().get(), Validation.Valid.PLAIN, false),
                  digest,
                  List.of(),
                  folder));
    }
    onDefect.accept("has a doubtful answer: " + ((CaseMaker.Doubtful) outcome).reason());
    return Optional.empty();
  }

  private static Made store(
      Problem problem,
      PlannedTest planned,
      DrawnInput draw,
      CaseMaker.Fit fit,
      String inputDigest,
      List<String> takenBy,
      Path folder)
      throws IOException {
    TestData data = fit.test();
    // A package's own tests stay where they are, as they may be very large.
    boolean stored =
        planned
            .written()
            .flatMap(DrawnInput::givenAnswer)
            .filter(givenAnswer -> givenAnswer.use() == DrawnInput.Use.FINAL)
            .isPresent();
    String answerDigest = data.answer().digest();
    store(data.input(), folder.resolve(planned.name() + ".in"), stored);
    store(data.answer(), folder.resolve(planned.name() + ".ans"), stored);
    return new Made(
        planned,
        TestCase.in(folder, planned, data.options(), inputDigest + answerDigest, takenBy, problem),
        inputDigest,
        answerDigest,
        fit.validation(),
        fit.bruteForced(),
        ShapeSource.makes(planned) && draw.generatorCall().isEmpty());
  }

  private static void store(Data content, Path file, boolean mayLink) throws IOException {
    Files.createDirectories(file.getParent());
    if (mayLink && content instanceof Data.InFile stored) {
      Files.createSymbolicLink(file, stored.file().toRealPath());
    } else {
      content.copyTo(file);
      content.release();
    }
  }

  public List<TestCase> tests() {
    return made.stream().map(Made::test).toList();
  }

  /** How many answers a brute force has confirmed. */
  public int bruteForced() {
    return (int) made.stream().filter(Made::bruteForced).count();
  }

  public List<TestCase> smallestFirst() {
    return tests().stream()
        .sorted(Comparator.comparingLong(test -> test.input().toFile().length()))
        .toList();
  }

  public Checksums checksums() {
    return new Checksums(
        made.stream()
            .flatMap(
                one ->
                    Stream.of(
                        new FileDigest(one.test().name() + ".in", one.inputDigest()),
                        new FileDigest(one.test().name() + ".ans", one.answerDigest())))
            .toList());
  }

  /**
   * Says which tests repeat an earlier one. Tests of a shape are left out: under some seed, small
   * ones are bound to repeat.
   */
  public List<String> duplicates() {
    List<String> duplicates = new ArrayList<>();
    Map<String, String> firstWithDigest = new HashMap<>();
    for (Made one : made.stream().filter(test -> !ShapeSource.makes(test.planned())).toList()) {
      String earlier = firstWithDigest.putIfAbsent(one.inputDigest(), one.test().name());
      if (earlier != null) {
        duplicates.add(
            one.test().name() + " (" + one.planned().place() + ") is a duplicate of " + earlier);
      }
    }
    return duplicates;
  }

  /** The files of the tests, with the list of their digests. */
  public Bundle bundle() {
    Bundle files = new Bundle();
    for (TestCase test : tests()) {
      files.copy(test.name() + ".in", test.input()).copy(test.name() + ".ans", test.answer());
    }
    return files.add(Checksums.FILE, checksums().bytes());
  }

  /** Returns this set. Throws a fault of the jury if a test is invalid or has a doubtful answer. */
  public TestSet requireFit() {
    if (!unfit.isEmpty()) {
      throw Fault.jury(String.join("\n", unfit));
    }
    return this;
  }

  /** Works like {@link #requireFit}, but allows invalid tests that the package stores. */
  TestSet requireComplete() {
    return isComplete ? this : requireFit();
  }
}
