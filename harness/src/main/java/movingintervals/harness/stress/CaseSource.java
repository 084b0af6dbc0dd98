package movingintervals.harness.stress;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.Scale;
import movingintervals.generators.Seed;
import movingintervals.generators.SeededRandom;
import movingintervals.generators.UnsuitableArguments;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Workers;
import movingintervals.harness.testset.Oracle;
import movingintervals.validators.Bounds;
import movingintervals.validators.InvalidInputException;

/**
 * A numbered supply of cases. A case depends on the seed, the source's name and its number alone.
 *
 * @param count how many there are; {@link #ENDLESS} for a random source
 * @param numbers roughly how many numbers an input has
 */
public record CaseSource(String name, long count, long numbers, LongFunction<Case> cases) {
  static final long ENDLESS = Long.MAX_VALUE;

  private static final int TINY_SIZE = 2;
  private static final long NUMBERS_A_RUN = 200;
  private static final long MOST_NUMBERS = 10_000_000;
  private static final int DRAWS_BEFORE_GIVING_UP = 1000;

  /** The opening, the plan's files, the problem's scales, and the plan's calls drawn afresh. */
  public static List<CaseSource> allOf(Problem problem, Seed seed) throws IOException {
    List<PlannedTest> plan = problem.readPlan();
    List<CaseSource> sources = new ArrayList<>(List.of(opening(problem, plan)));
    stored(problem, plan).ifPresent(sources::add);
    List<Scale> scales = problem.generators().scales(problem.bounds());
    scales.forEach(scale -> sources.add(random(problem, seed, scale)));
    List<PlannedTest> calls =
        plan.stream().filter(test -> test.source() instanceof PlannedTest.Call).toList();
    if (!calls.isEmpty()) {
      long largest = scales.stream().mapToLong(Scale::numbers).max().orElse(0);
      sources.add(
          new CaseSource(
              "plan",
              ENDLESS,
              Math.max(Scale.LARGE, largest / 2),
              number -> planned(problem, seed, calls, number)));
    }
    return sources;
  }

  /**
   * Draws cases for many programs to share: all of a finite source, so many of a small one, and of
   * the others as many as hold about the same amount of numbers.
   */
  public static List<Case> draw(List<CaseSource> sources, int runs, int jobs) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (CaseSource source : sources) {
      long affordable =
          Math.min(runs * NUMBERS_A_RUN, MOST_NUMBERS) / Math.max(1, source.numbers());
      long count =
          source.count() == ENDLESS ? Math.max(1, Math.min(runs, affordable)) : source.count();
      cases.addAll(
          Workers.map(jobs, LongStream.range(0, count).boxed().toList(), source.cases()::apply));
    }
    return cases;
  }

  /** Whether each case gets a measured process, so that TLE and MLE are seen. */
  boolean isLarge() {
    return numbers >= Scale.LARGE;
  }

  /** The samples, the plan's written-out tests, and every input of a tiny size. */
  private static CaseSource opening(Problem problem, List<PlannedTest> plan) throws IOException {
    List<Map.Entry<String, String>> inputs = new ArrayList<>();
    for (PlannedTest test : plan) {
      if (test.source() instanceof PlannedTest.Sample sample) {
        inputs.add(Map.entry(read(sample.input()), test.name()));
      }
    }
    problem
        .generators()
        .everyInputOfSize(TINY_SIZE)
        .filter(problem::accepts)
        .forEach(input -> inputs.add(Map.entry(input, "the list of all tiny inputs")));
    for (PlannedTest test : plan) {
      if (test.source() instanceof PlannedTest.Fixed fixed) {
        inputs.add(Map.entry(fixed.input(), test.name()));
      }
    }
    return new CaseSource(
        "tiny",
        inputs.size(),
        0,
        number -> {
          Map.Entry<String, String> input = inputs.get((int) number);
          return answered(
              problem, new Generated(input.getKey(), Optional.empty()), input.getValue());
        });
  }

  private static Optional<CaseSource> stored(Problem problem, List<PlannedTest> plan)
      throws IOException {
    List<Map.Entry<String, Path>> files = new ArrayList<>();
    long mostBytes = 0;
    for (PlannedTest test : plan) {
      if (test.source() instanceof PlannedTest.Stored stored) {
        files.add(Map.entry(test.name(), stored.input()));
        mostBytes = Math.max(mostBytes, Files.size(stored.input()));
      }
    }
    LongFunction<Case> cases =
        number -> {
          Map.Entry<String, Path> file = files.get((int) number);
          return answered(
              problem, new Generated(read(file.getValue()), Optional.empty()), file.getKey());
        };
    return Optional.of(new CaseSource("files", files.size(), mostBytes / 2, cases))
        .filter(source -> source.count() > 0);
  }

  /** Byte for byte, so that the validator can name what is not ASCII. */
  private static String read(Path input) {
    return new String(UserFiles.read(input, UserFiles.MAX_DATA_MIB), StandardCharsets.UTF_8);
  }

  private static CaseSource random(Problem problem, Seed seed, Scale scale) {
    List<String> families = problem.generators().families().keySet().stream().sorted().toList();
    return new CaseSource(
        scale.name(),
        ENDLESS,
        scale.numbers(),
        number -> {
          SeededRandom random =
              seed.stream(problem.name() + "/stress/" + scale.name() + "/" + number);
          for (int draws = 1; ; draws++) {
            String family = families.get(random.index(families.size()));
            try {
              return generated(
                  problem, new PlannedTest.Call(family, Map.of()), scale.bounds(), random);
            } catch (UnsuitableArguments e) {
              if (draws == DRAWS_BEFORE_GIVING_UP) {
                throw Fault.jury("no generator works at the scale '" + scale.name() + "': " + e);
              }
            }
          }
        });
  }

  /** Each round visits every call once, in an order of its own. */
  private static Case planned(Problem problem, Seed seed, List<PlannedTest> calls, long number) {
    String stream = problem.name() + "/stress/plan/";
    long[] order = LongStream.range(0, calls.size()).toArray();
    seed.stream(stream + "round/" + number / calls.size()).shuffle(order);
    PlannedTest test = calls.get((int) order[(int) (number % calls.size())]);
    try {
      return generated(
          problem,
          (PlannedTest.Call) test.source(),
          problem.bounds(),
          seed.stream(stream + number));
    } catch (UnsuitableArguments e) {
      throw Fault.usage(test.place() + ": " + test.name() + ": " + e.getMessage());
    }
  }

  private static Case generated(
      Problem problem, PlannedTest.Call call, Bounds bounds, SeededRandom random) {
    Parameters parameters = new Parameters(call.arguments(), bounds, random);
    Generated input;
    try {
      input =
          Objects.requireNonNull(problem.generators().families().get(call.family()))
              .generate(parameters);
    } catch (UnsuitableArguments e) {
      throw e;
    } catch (RuntimeException e) {
      throw Fault.jury("the generator " + describe(call.family(), parameters) + " crashed: " + e);
    }
    return answered(problem, input, "generator " + describe(call.family(), parameters));
  }

  /** The call, with its arguments as a test plan spells them. */
  private static String describe(String family, Parameters parameters) {
    return parameters.chosen().entrySet().stream()
        .map(argument -> argument.getKey() + ": " + argument.getValue())
        .collect(Collectors.joining(", ", family + " {", "}"));
  }

  private static Case answered(Problem problem, Generated made, String origin) {
    String input = made.input();
    try {
      problem.validate(input.getBytes(StandardCharsets.UTF_8));
    } catch (InvalidInputException e) {
      throw Fault.jury(
          problem.name() + ": the input from " + origin + " is invalid: " + e.getMessage());
    }
    return new Case(
        input, Oracle.trustedAnswer(problem, input, origin, made.promisedAnswer()), origin);
  }
}
