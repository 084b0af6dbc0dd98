package movingintervals.harness.cli;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import movingintervals.harness.format.CommandLinePrograms;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.ShellWords;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code stress} that replace a problem, or parts of one. */
final class JuryOptions {
  @Option(
      names = "--generator",
      paramLabel = "'FILE ARGS'",
      description =
          "A program that prints an input. {seed} in ARGS is each case's seed. Without ARGS, the seed is the only argument.")
  private @Nullable String generator;

  @Option(names = "--brute", paramLabel = "FILE", description = "A slow, right solution.")
  private @Nullable Path brute;

  @Option(
      names = "--validator",
      paramLabel = "FILE",
      description = "Exits with 0 or 42 on a valid input. With one, inputs are edited and shrunk.")
  private @Nullable Path validator;

  @Option(
      names = "--checker",
      paramLabel = "FILE",
      description = "Under testlib's protocol. Default: compare tokens.")
  private @Nullable Path checker;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "Allow this absolute or relative error in numbers.")
  private @Nullable BigDecimal tolerance;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For one run. Default: the problem's, or else 5.")
  private @Nullable Double timeLimit;

  @Mixin private DescribeOption description = new DescribeOption();

  /** Whether these options make the problem judge differently from its package. */
  boolean changeTheJury() {
    return Stream.of(brute, validator, checker, tolerance, timeLimit).anyMatch(Objects::nonNull);
  }

  List<Path> files() {
    return Stream.concat(
            Stream.of(brute, validator, checker).filter(Objects::nonNull),
            generatorWords().stream().limit(1).map(Path::of))
        .toList();
  }

  boolean replaceAProblem(boolean hasInput) {
    return brute != null && (generator != null || description.file().isPresent() || hasInput);
  }

  Problem alone(CommandLinePrograms loose, Path solution, boolean hasInput) throws IOException {
    if (brute == null || !replaceAProblem(hasInput)) {
      throw Fault.usage(
          "name a PROBLEM before the FILE, or else give both --generator and --brute, or both --describe and --brute");
    }
    return withTheRest(
        loose,
        loose.answeredBy(brute, StringUtils.substringBeforeLast(FileTrees.name(solution), ".")));
  }

  Problem applyTo(CommandLinePrograms loose, Problem problem) throws IOException {
    return withTheRest(loose, brute == null ? problem : loose.withBruteForce(problem, brute));
  }

  /** Applies --time-limit if it is given. The limit then does not have to be inferred. */
  Problem withTimeLimit(Problem problem) {
    if (timeLimit == null) {
      return problem;
    }
    long ms = BudgetOptions.duration("--time-limit", timeLimit).toMillis();
    if (ms < 1 || ms > Limits.MAX_TIME_MS) {
      throw Fault.usage("--time-limit must be from 0.001 to " + Limits.MAX_TIME_MS / 1000);
    }
    return problem.withTimeLimit(ms);
  }

  private Problem withTheRest(CommandLinePrograms loose, Problem problem) throws IOException {
    if (tolerance != null && (checker != null || tolerance.signum() < 0)) {
      throw Fault.usage("--tolerance must be at least 0, and cannot be used with --checker");
    }
    Problem result = validator == null ? problem : loose.withValidator(problem, validator);
    result = description.applyTo(loose, result);
    result = checker == null ? result : loose.withChecker(result, checker);
    return withTimeLimit(tolerance == null ? result : loose.withTolerance(result, tolerance));
  }

  Optional<InputSource> generator(CommandLinePrograms loose, Problem problem, Progress progress) {
    Optional<InputSource> source =
        Optional.of(generatorWords())
            .filter(words -> !words.isEmpty())
            .map(words -> loose.generator(words, problem));
    if (source
        .flatMap(InputSource::call)
        .filter(call -> call.seeding() == InputSource.Seeding.NONE)
        .isPresent()) {
      progress.warn("the generator's arguments have no {seed}, so it may make one input only");
    }
    return source;
  }

  /** The options that make another command judge as this one does. */
  List<String> forReplay() {
    List<String> words = new ArrayList<>();
    BiConsumer<String, @Nullable Object> add =
        (name, value) -> {
          if (value != null) {
            words.add(name + "=" + (value instanceof Path file ? file.toAbsolutePath() : value));
          }
        };
    add.accept("--brute", brute);
    add.accept("--validator", validator);
    add.accept("--describe", changeTheJury() ? description.file().orElse(null) : null);
    add.accept("--checker", checker);
    add.accept("--tolerance", tolerance);
    add.accept("--time-limit", timeLimit);
    return words;
  }

  Optional<String> generatorFile() {
    return generatorWords().stream().findFirst();
  }

  private List<String> generatorWords() {
    if (generator == null || new File(generator).exists()) {
      return Stream.ofNullable(generator).toList();
    }
    return ShellWords.split(generator)
        .filter(words -> !words.isEmpty())
        .orElseThrow(
            () ->
                Fault.usage("--generator takes a file and its arguments, with every quote closed"));
  }
}
