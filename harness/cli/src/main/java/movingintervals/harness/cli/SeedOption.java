package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import movingintervals.harness.output.Destination;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of the tests: from --seed, else from CONTEST_SEED, else the public default. */
final class SeedOption {
  private static final String DEFAULT = "moving-intervals";
  private static final int SAFE_LENGTH = 20;
  private static final int SAFE_VARIETY = 6;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description =
          "Any text; it decides the random tests. Default: CONTEST_SEED, else a public one.")
  private @Nullable String text;

  Optional<String> given(Host host) {
    Optional<String> given =
        Optional.ofNullable(text != null ? text : host.environment().get("CONTEST_SEED"));
    if (given.filter(String::isEmpty).isPresent()) {
      // Probably an unset shell variable. If we went on, the public tests would be used as secret
      // tests.
      throw Fault.usage((text != null ? "--seed" : "CONTEST_SEED") + " is empty");
    }
    return given;
  }

  /**
   * Notes that the tests are public if the seed is the default. With another seed, warns of each
   * package whose tests do not depend on the seed.
   */
  void noteIfPublic(Host host, List<Problem> problems, Progress progress) {
    Map<Boolean, List<Problem>> bySeed =
        problems.stream()
            .collect(Collectors.partitioningBy(problem -> problem.follows(Policy.SEEDED_TESTS)));
    if (!isDefault(host)) {
      bySeed
          .getOrDefault(false, List.of())
          .forEach(
              problem ->
                  progress.warn(
                      problem.name() + ": its package has fixed tests, so the seed has no effect"));
    } else if (!bySeed.getOrDefault(true, List.of()).isEmpty()) {
      progress.note("these are the public tests; a real contest needs CONTEST_SEED or --seed");
    }
  }

  boolean isDefault(Host host) {
    return given(host).orElse(DEFAULT).equals(DEFAULT);
  }

  /** The seed, for a command whose tests may have to stay secret. Warns if it can be guessed. */
  TestSeed secretSeed(Host host, List<Problem> problems, Progress progress) throws IOException {
    for (Problem problem : isDefault(host) ? List.<Problem>of() : problems) {
      problem.readPlan().stream()
          .flatMap(test -> test.source().call().stream())
          .filter(call -> call.seeding() == InputSource.Seeding.SHORT_ARGUMENT)
          .findFirst()
          .ifPresent(
              call ->
                  progress.warn(
                      call.place()
                          + ": {seed} has only 31 bits, which anyone with the generator can search; for hidden tests use {long_seed}"));
    }
    if (!isDefault(host) && given(host).filter(SeedOption::isGuessable).isPresent()) {
      progress.warn(
          "the seed is short or repetitive: one published test would let anyone guess it, and so"
              + " make all the others. For a real contest use the output of 'openssl rand -hex 16'.");
    }
    return seed(host);
  }

  Destination destination(Path out, Host host) {
    return new Destination(out, !isDefault(host), new Tools(host.variable("PATH").orElse("")));
  }

  private static boolean isGuessable(String seed) {
    return seed.codePoints().count() < SAFE_LENGTH
        || seed.codePoints().distinct().count() < SAFE_VARIETY;
  }

  static TestSeed publicSeed() {
    return new TestSeed(DEFAULT);
  }

  TestSeed seed(Host host) {
    return new TestSeed(given(host).orElse(DEFAULT));
  }
}
