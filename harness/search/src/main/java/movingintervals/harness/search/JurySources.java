package movingintervals.harness.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.SearchAids;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestSet;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The sources of cases that a problem itself provides: its tests, its generators for given sizes,
 * and its generator calls under new seeds.
 */
final class JurySources {
  private static final Pattern NUMBER =
      Pattern.compile("\\{[^}]*}|(?<![\\d.])(\\d+e\\d+|\\d+)(?![\\d]|\\.\\d)");
  static final String FILES = "files";
  static final String GENERATOR = "generator";
  private static final int SMALL_ARGUMENT = 10;
  private static final long SMALL_NUMBERS = 20;
  private static final long USUAL_NUMBERS = 2000;

  private final CaseSupply supply;
  private final Problem problem;
  private final String stream;
  private final Optional<TestOptions> group;

  /** Untrusted generators that failed to build or to run. The search does not call them again. */
  private final Set<String> broken = ConcurrentHashMap.newKeySet();

  JurySources(CaseSupply supply) throws IOException {
    this.supply = supply;
    problem = supply.problem();
    stream = problem.name() + "/stress/";
    group = supply.groupOptions();
  }

  List<CaseSource> all() throws IOException {
    if (supply.generator().isPresent()) {
      return List.of(
          new CaseSource(
              GENERATOR,
              CaseSource.ENDLESS,
              SMALL_NUMBERS,
              number ->
                  fromTheJury(
                      mode -> supply.generator().get().draw(supply.seed(), stream + number, mode),
                      true)));
    }
    Map<Boolean, List<PlannedTest>> fixed =
        problem.readPlan().stream()
            .filter(supply::isWanted)
            .filter(test -> !isRandom(test.source()) || !problem.follows(Policy.SEEDED_TESTS))
            .collect(
                Collectors.partitioningBy(
                    test ->
                        test.written()
                            .filter(draw -> test.isSample() || draw.input() instanceof Data.Text)
                            .isPresent()));
    List<CaseSource> sources =
        new ArrayList<>(List.of(opening(fixed.getOrDefault(true, List.of()))));
    files(fixed.getOrDefault(false, List.of())).ifPresent(sources::add);
    List<SearchAids.Size> sizes = problem.jury().searchAids().sizes();
    for (SearchAids.Size size : sizes) {
      sources.add(
          new CaseSource(
              size.name(),
              CaseSource.ENDLESS,
              size.numbers(),
              number ->
                  fromTheJury(
                      mode ->
                          size.inputs()
                              .draw(supply.seed(), stream + size.name() + "/" + number, mode),
                      true)));
    }
    List<InputSource> calls = calls();
    if (!calls.isEmpty()) {
      long numbers =
          sizes.isEmpty()
              ? USUAL_NUMBERS
              : Math.max(
                  CaseSource.LARGE,
                  sizes.stream().mapToLong(SearchAids.Size::numbers).max().orElse(0) / 2);
      sources.add(
          new CaseSource(
              "plan", CaseSource.ENDLESS, numbers, number -> call(inTurn(calls, number), number)));
    }
    List<InputSource> programs =
        calls.stream()
            .filter(call -> call.call().orElseThrow().seeding() != InputSource.Seeding.STREAM)
            .toList();
    if (!programs.isEmpty() && supply.hasValidator()) {
      sources.add(
          new CaseSource(
              "small-plan",
              CaseSource.ENDLESS,
              CaseSource.SMALL + 1,
              number -> smallCall(inTurn(programs, number), number)));
    }
    return sources;
  }

  /**
   * Returns the generator calls whose input depends on the seed. Untrusted generators, such as
   * those of another tool's package, are used only if there is a validator.
   */
  List<InputSource> calls() throws IOException {
    boolean trusted = problem.follows(Policy.TRUSTED_GENERATORS) || supply.hasValidator();
    return problem.files().generatorCalls().stream()
        .filter(
            call -> trusted && isRandom(call) && (group.isEmpty() || call.options().equals(group)))
        .toList();
  }

  private static boolean isRandom(InputSource source) {
    return source.call().filter(call -> call.seeding() != InputSource.Seeding.NONE).isPresent();
  }

  /** Returns the call for a case number. Each round uses every call once, in a new random order. */
  private InputSource inTurn(List<InputSource> calls, long number) {
    return calls.get(
        (int)
            supply.seed()
                .shuffled(stream + "plan/round/" + number / calls.size(), calls.size())[
                (int) (number % calls.size())]);
  }

  private Optional<Case> call(InputSource call, long number) throws IOException {
    FailableFunction<RunMode, DrawnInput, IOException> draw =
        mode -> call.draw(supply.seed(), stream + "plan/" + number, mode);
    if (problem.follows(Policy.TRUSTED_GENERATORS)) {
      return fromTheJury(draw, true);
    }
    String generator = call.call().orElseThrow().generator();
    try {
      return broken.contains(generator) ? Optional.empty() : fromTheJury(draw, false);
    } catch (Fault fault) {
      if (broken.add(generator)) {
        supply
            .machine()
            .progress()
            .warn(fault.getMessage() + "\nThe search goes on without " + generator);
      }
      return Optional.empty();
    }
  }

  /**
   * Calls a generator with smaller numbers in its arguments, because a generator meets constraints
   * that edits do not know. The generator may reject these arguments.
   */
  private Optional<Case> smallCall(InputSource call, long number) throws IOException {
    SplittableRandom random =
        new SplittableRandom(supply.seed().number(stream + "small/" + number));
    UnaryOperator<String> smaller = smallerArguments(random);
    DrawnInput draw;
    try {
      if (broken.contains(call.call().orElseThrow().generator())) {
        return Optional.empty();
      }
      draw =
          call.draw(
              new InputSource.Request(
                  supply.seed(), stream + "small/" + number, supply.fastWithTimeOut(), smaller));
    } catch (Fault refusal) {
      return Optional.empty();
    }
    return supply.tryInput(
        new DrawnInput(
            draw.input(), draw.origin(), Optional.empty(), draw.options(), draw.generatorCall()));
  }

  /**
   * Makes a case from one of the jury's inputs. An invalid input is skipped if it need not be valid
   * (another tool's package may have invalid tests) or if the search is for one subtask (whose
   * bounds may be narrower).
   */
  private Optional<Case> fromTheJury(
      FailableFunction<RunMode, DrawnInput, IOException> draw, boolean mustBeValid)
      throws IOException {
    if (mustBeValid && group.isEmpty()) {
      return Optional.of(supply.require(draw));
    }
    DrawnInput made = RunMode.fastFirst(draw);
    return supply.ifValid(group.map(made::with).orElse(made));
  }

  /** Returns a source of the samples, all tiny inputs, and the tests written out in the plan. */
  private CaseSource opening(List<PlannedTest> written) throws IOException {
    List<DrawnInput> draws = new ArrayList<>();
    written.stream()
        .filter(PlannedTest::isSample)
        .forEach(test -> test.written().ifPresent(draws::add));
    for (String text : problem.jury().searchAids().tinyInputs().toList()) {
      if (supply.isValid(text, problem.jury().usualOptions())) {
        draws.add(new DrawnInput(Data.of(text), "the list of all tiny inputs"));
      }
    }
    written.stream()
        .filter(test -> !test.isSample())
        .forEach(test -> test.written().ifPresent(draws::add));
    return new CaseSource(
        "tiny",
        draws.size(),
        0,
        number ->
            fromTheJury(
                mode -> draws.get(number.intValue()), problem.follows(Policy.TRUSTED_GENERATORS)));
  }

  /**
   * Returns a source of the other fixed tests, the smallest first. A file that several subtasks
   * share is used once.
   */
  private Optional<CaseSource> files(List<PlannedTest> tests) throws IOException {
    Map<String, PlannedTest> distinct = new LinkedHashMap<>();
    Map<String, Long> bytes = new HashMap<>();
    for (PlannedTest test : tests) {
      Optional<Data> input = test.written().map(DrawnInput::input);
      distinct.putIfAbsent(input.isPresent() ? input.get().stamp() : test.name(), test);
      bytes.put(test.name(), input.isPresent() ? input.get().size() : 2 * CaseSource.LARGE);
    }
    List<PlannedTest> sorted =
        distinct.values().stream()
            .sorted(Comparator.comparing(test -> bytes.getOrDefault(test.name(), 0L)))
            .toList();
    return sorted.stream()
        .reduce((smaller, larger) -> larger)
        .map(
            largest ->
                new CaseSource(
                    FILES,
                    sorted.size(),
                    bytes.getOrDefault(largest.name(), 0L) / 2,
                    number ->
                        fromTheJury(
                            mode ->
                                TestSet.draw(
                                    problem, sorted.get(number.intValue()), supply.seed(), mode),
                            problem.follows(Policy.TRUSTED_GENERATORS))));
  }

  /** Replaces most large numbers in a word by small ones. */
  static UnaryOperator<String> smallerArguments(SplittableRandom random) {
    int most = random.nextInt(3, SMALL_ARGUMENT + 1);
    return word ->
        NUMBER
            .matcher(word)
            .replaceAll(
                found ->
                    found.group(1) == null
                            || NumberUtils.toDouble(found.group()) <= most
                            || random.nextInt(12) == 0
                        ? "$0"
                        : Integer.toString(random.nextInt(1, most + 1)));
  }
}
