package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;

/**
 * The limits of an ICPC package. The time limit may also be in domjudge-problem.ini or .timelimit.
 *
 * @param limits the value of 'limits' in problem.yaml
 */
record IcpcLimits(Path folder, AllowedFolders allowedFolders, IcpcManifest manifest, Yaml limits) {
  private static final long USUAL_VALIDATION_MS = 60_000;

  Limits ofASolution() throws IOException {
    return new Limits(
        givenTimeMs().orElse(Timing.CAP_MS),
        size("memory", Limits.MIN_MEMORY_MIB, Limits.MAX_MEMORY_MIB, 2048),
        Math.min(Limits.MAX_OUTPUT_MIB, outputMiB()));
  }

  List<String> warnings() {
    return outputMiB() > Limits.MAX_OUTPUT_MIB
        ? List.of(
            limits.get("output").place()
                + ": the output limit here, and in an export, is at most "
                + Limits.MAX_OUTPUT_MIB
                + " MiB")
        : List.of();
  }

  private long outputMiB() {
    return size("output", 1, Integer.MAX_VALUE, 8);
  }

  Timing timing() throws IOException {
    boolean inferred = givenTimeMs().isEmpty();
    Optional<Yaml> factors = limits.given("time_multipliers").filter(Yaml::isMapping);
    Optional<Yaml> headroom =
        factors
            .flatMap(both -> both.given("ac_to_time_limit"))
            .or(() -> limits.given("time_multiplier"));
    Optional<Yaml> grace =
        factors
            .flatMap(both -> both.given("time_limit_to_tle"))
            .or(() -> limits.given("time_safety_margin"));
    return new Timing(
        inferred,
        headroom.map(IcpcLimits::factor).orElse(!manifest.isLegacy() ? 2.0 : inferred ? 5.0 : 1.0),
        manifest.isLegacy() ? grace.map(IcpcLimits::factor).orElse(2.0) : 1,
        manifest.isCurrent() ? grace.map(IcpcLimits::factor).orElse(1.5) : 1,
        limits.given("time_resolution").map(Limits::millisecondsIn).orElse(1000L));
  }

  /**
   * The limits for the programs that prepare the problem. The package's validation limits can raise
   * them, but not lower them.
   */
  JuryPrograms.Allowance allowance() throws IOException {
    JuryPrograms.Allowance validation = outputValidatorAllowance();
    return new JuryPrograms.Allowance(
        Math.max(USUAL_VALIDATION_MS, validation.timeMs()),
        Math.max(usualValidationMiB(), validation.memoryMiB()),
        Limits.MAX_OUTPUT_MIB);
  }

  JuryPrograms.Allowance outputValidatorAllowance() throws IOException {
    return new JuryPrograms.Allowance(
        milliseconds("validation_time").orElse(USUAL_VALIDATION_MS),
        mebibytes("validation_memory").orElse(usualValidationMiB()),
        Limits.MAX_OUTPUT_MIB);
  }

  OptionalLong milliseconds(String limit) {
    return limits.given(limit).stream().mapToLong(Limits::millisecondsIn).findFirst();
  }

  OptionalLong mebibytes(String limit) {
    return limits.given(limit).stream()
        .mapToLong(size -> size.integer(1, Limits.MAX_MEMORY_MIB))
        .findFirst();
  }

  OptionalLong codeLimitKiB() {
    return limits.given("code").stream()
        .mapToLong(size -> size.integer(1, Integer.MAX_VALUE))
        .findFirst();
  }

  private long usualValidationMiB() throws IOException {
    return Math.max(ofASolution().memoryMiB(), JuryPrograms.USUAL_MEMORY_MIB);
  }

  private Optional<Long> givenTimeMs() throws IOException {
    Optional<Yaml> seconds = limits.given("time_limit").or(() -> limits.given("timelimit"));
    for (String name : List.of("domjudge-problem.ini", ".timelimit")) {
      Optional<Path> file = allowedFolders.file(folder.resolve(name));
      if (seconds.isEmpty() && file.isPresent()) {
        String text = UserFiles.decode(UserFiles.read(file.get(), 1));
        Matcher line =
            Pattern.compile(
                    name.endsWith(".ini") ? "(?m)^\\h*timelimit\\h*=\\h*([^;\\s]+)" : "(\\S+)")
                .matcher(text);
        if (line.find()) {
          // Parse the value as YAML at its original position, so that an error names the right
          // line.
          seconds =
              Optional.of(
                  Yaml.parseForeign(
                      file.get().toString(),
                      text.substring(0, line.start(1)).replaceAll("[^\\n]", " ") + line.group(1)));
        }
      }
    }
    return seconds.map(Limits::millisecondsIn);
  }

  private long size(String key, long least, long most, long usual) {
    return limits.given(key).map(size -> size.integer(least, most)).orElse(usual);
  }

  private static double factor(Yaml given) {
    double factor = given.decimal().doubleValue();
    if (factor < 1 || factor > 1000) {
      throw given.fault("expected a factor from 1 to 1000, found '" + given.text() + "'");
    }
    return factor;
  }
}
