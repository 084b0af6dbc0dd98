package movingintervals.harness.jury.inprocess;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.generators.Generated;
import movingintervals.generators.Generators;
import movingintervals.generators.Parameters;
import movingintervals.generators.Scale;
import movingintervals.generators.SeededRandom;
import movingintervals.generators.UnsuitableArguments;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.InputSource.Seeding;
import movingintervals.harness.problem.SearchAids;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.validators.Bounds;

/** The families of a {@link Generators} on the tool's class path, for a plan and for a search. */
public record Families(Generators generators, Bounds bounds) implements SearchAids {
  private static final int TINY_SIZE = 2;
  private static final int DRAWS_BEFORE_GIVING_UP = 1000;

  public List<String> names() {
    return generators.families().keySet().stream().sorted().toList();
  }

  /**
   * A generator call for the test of this name. The place is where the test plan makes the call.
   */
  public InputSource call(String family, Map<String, String> arguments, String place, String test) {
    return new InputSource() {
      @Override
      public DrawnInput draw(Request request) {
        Parameters parameters = new Parameters(arguments, bounds, request.random());
        try {
          DrawnInput draw =
              Blame.onCrash(
                  place + ": the generator '" + family + "'",
                  test,
                  () -> generate(family, parameters));
          parameters.requireAllUsed();
          return draw;
        } catch (UnsuitableArguments e) {
          throw Fault.usage(place + ": " + test + ": " + e.getMessage());
        }
      }

      @Override
      public Optional<Call> call() {
        return Optional.of(new Call(family, formatted(arguments), place, Seeding.STREAM));
      }
    };
  }

  @Override
  public Stream<String> tinyInputs() {
    return generators.everyInputOfSize(TINY_SIZE);
  }

  @Override
  public List<Size> sizes() {
    List<String> names = names();
    return generators.scales(bounds).stream()
        .map(
            scale ->
                new Size(
                    scale.name(),
                    scale.numbers(),
                    request -> drawAny(names, scale, request.random())))
        .toList();
  }

  @Override
  public Stream<Supplier<Optional<String>>> simplifications(String input) {
    return generators.simplifications(input);
  }

  private DrawnInput drawAny(List<String> names, Scale scale, SeededRandom random) {
    for (int draws = 1; ; draws++) {
      String family = names.get(random.index(names.size()));
      Parameters parameters = new Parameters(Map.of(), scale.bounds(), random);
      try {
        return generate(family, parameters);
      } catch (UnsuitableArguments e) {
        if (draws == DRAWS_BEFORE_GIVING_UP) {
          throw Fault.jury("no generator works at the scale '" + scale.name() + "': " + e);
        }
      } catch (RuntimeException e) {
        throw Fault.jury(
            "the generator " + family + " " + formatted(parameters.chosen()) + " crashed: " + e);
      }
    }
  }

  private DrawnInput generate(String family, Parameters parameters) {
    Generated made = Objects.requireNonNull(generators.families().get(family)).generate(parameters);
    return new DrawnInput(
            Data.of(made.input()),
            "generator " + family + " " + formatted(parameters.chosen()),
            made.promisedAnswer()
                .map(
                    promise ->
                        new DrawnInput.GivenAnswer(
                            Data.of(promise), "its generator promises", DrawnInput.Use.CHECKED)))
        .madeBy(
            new GeneratorCall(
                call(family, parameters.chosen(), "a new call", family),
                family,
                parameters.chosen(),
                List.of()));
  }

  /** Formats the arguments as a test plan writes them. */
  private static String formatted(Map<String, String> arguments) {
    return arguments.entrySet().stream()
        .map(argument -> argument.getKey() + ": " + argument.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
