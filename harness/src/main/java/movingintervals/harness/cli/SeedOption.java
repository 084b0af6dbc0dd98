package movingintervals.harness.cli;

import java.util.Optional;
import movingintervals.generators.Seed;
import movingintervals.harness.support.Fault;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of the tests: from --seed, else from CONTEST_SEED, else the public default. */
final class SeedOption {
  private static final String DEFAULT = "moving-intervals";

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Any text. CONTEST_SEED keeps it out of the shell's history.")
  private @Nullable String text;

  Optional<String> given(Host host) {
    Optional<String> given =
        Optional.ofNullable(text != null ? text : host.environment().get("CONTEST_SEED"));
    if (given.filter(String::isEmpty).isPresent()) {
      // Most likely an unset shell variable; going on would hand out the public tests as secret.
      throw Fault.usage((text != null ? "--seed" : "CONTEST_SEED") + " is empty");
    }
    return given;
  }

  boolean isDefault(Host host) {
    return given(host).orElse(DEFAULT).equals(DEFAULT);
  }

  Seed seed(Host host) {
    return new Seed(given(host).orElse(DEFAULT));
  }
}
