package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.support.Confinement;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Words;
import movingintervals.harness.support.Yaml;

/**
 * An ICPC package's problem.yaml in any version, with the two files in which judges keep a time
 * limit.
 */
final class IcpcManifest {
  private static final String FILE = "problem.yaml";
  private static final long MAX_SECONDS = Limits.MAX_TIME_MS / 1000;

  private static final int MAX_PASSES = 1000;

  /** Those of every version, and of the tools that extend them. */
  private static final List<String> KEYS =
      List.of(
          "problem_format_version",
          "type",
          "name",
          "uuid",
          "version",
          "author",
          "credits",
          "source",
          "source_url",
          "license",
          "rights_owner",
          "embargo_until",
          "limits",
          "validation",
          "validator_flags",
          "grading",
          "scoring",
          "keywords",
          "languages",
          "allow_file_writing",
          "constants",
          "ans_is_output",
          "verified",
          "comment");

  private final Path folder;
  private final Confinement confinement;
  private final Yaml manifest;
  private final Yaml limits;
  private final String version;
  private final Set<String> kinds = new HashSet<>();

  IcpcManifest(Path folder, Confinement confinement) throws IOException {
    this.folder = folder;
    this.confinement = confinement;
    manifest =
        confinement
            .file(folder.resolve(FILE))
            .map(Yaml::readForeign)
            .orElseGet(() -> Yaml.parseForeign(folder.resolve(FILE).toString(), ""));
    limits = manifest.given("limits").orElseGet(() -> Yaml.parseForeign(FILE, ""));
    version =
        manifest
            .given("problem_format_version")
            .map(
                word ->
                    word.oneOf(
                        "legacy",
                        "legacy-icpc",
                        "2023-07",
                        "2023-07-draft",
                        "2025-09",
                        "2025-09-draft"))
            .orElse("legacy");
    readKinds("type", List.of("pass-fail", "scoring", "interactive", "multi-pass"));
    readKinds("validation", List.of("default", "custom", "score", "interactive", "multi-pass"));
  }

  private void readKinds(String key, List<String> known) {
    for (Yaml value : manifest.given(key).map(Yaml::oneOrMany).orElse(List.of())) {
      for (String word : Words.of(value)) {
        if (!known.contains(word)) {
          throw value.fault(
              "'"
                  + key
                  + ": "
                  + word
                  + "' is not supported; there are "
                  + String.join(", ", known));
        }
        kinds.add(word);
      }
    }
  }

  boolean isLegacy() {
    return version.startsWith("legacy");
  }

  /**
   * The draft lived for two years, so its packages may follow the version before it or the one
   * after.
   */
  boolean isDraft() {
    return version.startsWith("2023");
  }

  /** Whether 'type' or 'validation' has this word. */
  boolean is(String kind) {
    return kinds.contains(kind);
  }

  /** Whether an answer is an output that a solution could print. */
  boolean answersAreOutputs() {
    return manifest
        .given("ans_is_output")
        .map(Yaml::bool)
        .orElse(!is("interactive") && !is("multi-pass"));
  }

  boolean minimises() {
    return manifest
        .given("scoring")
        .or(() -> manifest.given("grading"))
        .flatMap(rules -> rules.given("objective"))
        .filter(word -> word.oneOf("min", "max").equals("min"))
        .isPresent();
  }

  int mostPasses() {
    return is("multi-pass")
        ? limits
            .given("validation_passes")
            .map(count -> (int) count.integer(2, MAX_PASSES))
            .orElse(2)
        : 1;
  }

  /** By language, English first. */
  Map<String, String> titles() {
    Map<String, String> titles =
        new TreeMap<>(
            Comparator.<String, Boolean>comparing(code -> !code.equals("en"))
                .thenComparing(code -> code));
    manifest
        .given("name")
        .ifPresent(
            name ->
                (name.isMapping() ? name.entries() : Map.of("en", name))
                    .forEach((code, text) -> titles.put(code, text.raw())));
    titles.values().removeIf(String::isBlank);
    return titles;
  }

  Credits credits() {
    String license = manifest.given("license").map(Yaml::raw).orElse(Credits.NONE.license());
    Optional<String> source = namesIn(manifest.given("source"));
    Optional<Yaml> authors =
        manifest
            .given("author")
            .or(
                () ->
                    manifest
                        .given("credits")
                        .flatMap(all -> all.isMapping() ? all.given("authors") : Optional.of(all)));
    Optional<String> owner =
        namesIn(manifest.given("rights_owner")).or(() -> namesIn(authors)).or(() -> source);
    return new Credits(source, license, owner.filter(any -> !license.equals("public domain")));
  }

  private static Optional<String> namesIn(Optional<Yaml> value) {
    return value
        .map(
            all ->
                all.oneOrMany().stream()
                    .flatMap(one -> one.isMapping() ? one.given("name").stream() : Stream.of(one))
                    .map(Yaml::raw)
                    .collect(Collectors.joining(", ")))
        .filter(text -> !text.isBlank());
  }

  Limits limits() throws IOException {
    return new Limits(
        givenTimeMs().orElse(Timing.CAP_MS),
        size("memory", Limits.MIN_MEMORY_MIB, Limits.MAX_MEMORY_MIB, 2048),
        size("output", 1, Limits.MAX_OUTPUT_MIB, 8));
  }

  Timing timing() throws IOException {
    boolean inferred = givenTimeMs().isEmpty();
    Optional<Yaml> factors = limits.given("time_multipliers");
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
        headroom.map(IcpcManifest::factor).orElse(!isLegacy() ? 2.0 : inferred ? 5.0 : 1.0),
        isLegacy() ? grace.map(IcpcManifest::factor).orElse(2.0) : 1,
        limits.given("time_resolution").map(IcpcManifest::milliseconds).orElse(1000L));
  }

  JuryPrograms.Allowance allowance() throws IOException {
    return new JuryPrograms.Allowance(
        limits.given("validation_time").map(IcpcManifest::milliseconds).orElse(60_000L),
        Math.max(
            limits().memoryMiB(),
            size(
                "validation_memory",
                Limits.MIN_MEMORY_MIB,
                Limits.MAX_MEMORY_MIB,
                JuryPrograms.USUAL_MEMORY_MIB)),
        Limits.MAX_OUTPUT_MIB);
  }

  OptionalLong codeLimitKiB() {
    return limits.given("code").stream()
        .mapToLong(size -> size.integer(1, Integer.MAX_VALUE))
        .findFirst();
  }

  /** The codes of the languages that contestants may use; empty for all. */
  List<String> languages() {
    return manifest
        .given("languages")
        .map(Words::of)
        .filter(codes -> !codes.contains("all"))
        .orElse(List.of());
  }

  List<String> validatorFlags() {
    return manifest.given("validator_flags").map(Words::of).orElse(List.of());
  }

  Constants constants() {
    return Constants.read(manifest.given("constants"));
  }

  List<String> warnings() {
    return manifest.unknownKeys(KEYS);
  }

  private Optional<Long> givenTimeMs() throws IOException {
    Optional<Yaml> seconds = limits.given("time_limit").or(() -> limits.given("timelimit"));
    for (String name : List.of("domjudge-problem.ini", ".timelimit")) {
      Optional<Path> file = confinement.file(folder.resolve(name));
      if (seconds.isEmpty() && file.isPresent()) {
        String text = UserFiles.decode(UserFiles.read(file.get(), 1));
        Matcher line =
            Pattern.compile(
                    name.endsWith(".ini") ? "(?m)^\\h*timelimit\\h*=\\h*([^;\\s]+)" : "(\\S+)")
                .matcher(text);
        if (line.find()) {
          // Read as YAML at its own line, so that a complaint names the place.
          seconds =
              Optional.of(
                  Yaml.parseForeign(
                      file.get().toString(),
                      text.substring(0, line.start(1)).replaceAll("[^\\n]", " ") + line.group(1)));
        }
      }
    }
    return seconds.map(IcpcManifest::milliseconds);
  }

  private long size(String key, long least, long most, long usual) {
    return limits.given(key).map(size -> size.integer(least, most)).orElse(usual);
  }

  private static long milliseconds(Yaml seconds) {
    long ms = Math.round(seconds.decimal().doubleValue() * 1000);
    if (ms < 1 || ms > Limits.MAX_TIME_MS) {
      throw seconds.fault(
          "expected from 0.001 to " + MAX_SECONDS + " seconds, found '" + seconds.text() + "'");
    }
    return ms;
  }

  private static double factor(Yaml given) {
    double factor = given.decimal().doubleValue();
    if (factor < 1 || factor > 1000) {
      throw given.fault("expected a factor from 1 to 1000, found '" + given.text() + "'");
    }
    return factor;
  }
}
