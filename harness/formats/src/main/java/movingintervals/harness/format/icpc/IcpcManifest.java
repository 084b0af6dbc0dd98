package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Restrictions;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.ShellWords;
import movingintervals.harness.support.Yaml;

/** An ICPC package's problem.yaml in any version. */
final class IcpcManifest {
  private static final String FILE = "problem.yaml";

  private static final int MAX_PASSES = 1000;

  /** The keys of all versions, and of the tools that extend the format. */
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

  /** The limits that an export must keep, other than time, memory and output. */
  private static final List<String> FURTHER_LIMITS =
      List.of(
          "code",
          "compilation_time",
          "compilation_memory",
          "validation_time",
          "validation_memory",
          "validation_output");

  private static final List<String> LIMIT_KEYS =
      List.of(
          "time_limit",
          "timelimit",
          "time_resolution",
          "time_multipliers",
          "time_multiplier",
          "time_safety_margin",
          "memory",
          "output",
          "validation_passes",
          "generator_time",
          "visualizer_time");

  private final Path folder;
  private final AllowedFolders allowedFolders;
  private final Yaml manifest;
  private final Yaml limits;
  private final String version;
  private final Set<String> kinds = new HashSet<>();

  IcpcManifest(Path folder, AllowedFolders allowedFolders) throws IOException {
    this.folder = folder;
    this.allowedFolders = allowedFolders;
    manifest =
        allowedFolders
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
    readKinds(
        "type", List.of("pass-fail", "scoring", "interactive", "multi-pass", "submit-answer"));
    readKinds("validation", List.of("default", "custom", "score", "interactive", "multi-pass"));
    if (is("submit-answer") && (is("interactive") || is("multi-pass"))) {
      throw manifest.get("type").fault("submit-answer excludes interactive and multi-pass");
    }
    if (is("pass-fail") && is("scoring")) {
      throw manifest.get("type").fault("a problem is either pass-fail or scoring");
    }
  }

  private void readKinds(String key, List<String> known) {
    for (Yaml value : manifest.given(key).map(Yaml::oneOrMany).orElse(List.of())) {
      for (String word : ShellWords.atSpaces(value)) {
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
   * Whether the version is the draft. It was in use for two years, so its packages may follow the
   * version before it or the version after it.
   */
  boolean isDraft() {
    return version.startsWith("2023");
  }

  /** Whether the rules that are new in 2025-09 apply to the package. */
  boolean isCurrent() {
    return version.startsWith("2025");
  }

  Set<Policy> policies() {
    Set<Policy> policies = EnumSet.noneOf(Policy.class);
    if (isLegacy()) {
      Collections.addAll(policies, Policy.PARTIAL_SCORES_LESS, Policy.ONLY_ACCEPTED_SCORES_COUNT);
    }
    if (isCurrent()) {
      Collections.addAll(
          policies,
          Policy.OUTPUT_LIMIT_COUNTS_ALL,
          Policy.SUBMITTED_FILES_ARE_SHOWN,
          Policy.TIME_MARGINS_BIND);
      if (!restrictions().allowsFileWriting()) {
        policies.add(Policy.NO_FILE_WRITING);
      }
    }
    return policies;
  }

  /** Whether the problem cannot be judged without an output validator of its own. */
  boolean needsOutputValidator() {
    return is("custom") || is("interactive") || is("multi-pass");
  }

  /** A setting that problem.yaml makes for all groups under 'grading', as older packages do. */
  Optional<Yaml> grading(String key) {
    return manifest.given("grading").flatMap(all -> all.given(key));
  }

  /** Whether 'type' or 'validation' contains this word. */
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

  /** The problem's titles by language, English first. */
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

  IcpcLimits limits() {
    return new IcpcLimits(folder, allowedFolders, this, limits);
  }

  Restrictions restrictions() {
    SortedMap<String, BigDecimal> given = new TreeMap<>();
    FURTHER_LIMITS.forEach(
        key -> limits.given(key).ifPresent(value -> given.put(key, value.decimal())));
    return new Restrictions(
        manifest
            .given("languages")
            .map(ShellWords::atSpaces)
            .filter(codes -> !codes.contains("all"))
            .orElse(List.of()),
        manifest.given("allow_file_writing").filter(Yaml::bool).isPresent(),
        given);
  }

  List<String> validatorFlags() {
    return manifest.given("validator_flags").map(ShellWords::atSpaces).orElse(List.of());
  }

  Constants constants() {
    return Constants.read(manifest.given("constants"));
  }

  UnknownKeys unknownKeys() {
    UnknownKeys unknown =
        new UnknownKeys()
            .add(manifest, KEYS, Stream.concat(KEYS.stream(), LIMIT_KEYS.stream()).toList());
    // Any limit can change a verdict, so every unknown key in 'limits' is an error.
    unknown.errors.addAll(
        limits.unknownKeys(Stream.concat(LIMIT_KEYS.stream(), FURTHER_LIMITS.stream()).toList()));
    limits
        .given("time_multipliers")
        .ifPresent(
            factors ->
                unknown.errors.addAll(
                    factors.isMapping()
                        ? factors.unknownKeys(List.of("ac_to_time_limit", "time_limit_to_tle"))
                        : List.of(
                            factors.place()
                                + ": 'time_multipliers' has no effect, as it takes the keys ac_to_time_limit and time_limit_to_tle")));
    return unknown;
  }

  /**
   * Errors for keys that this tool obeys, but that a judge of the package's version would not read.
   */
  List<String> keysOfTheOtherVersion(
      Yaml settings, List<String> onlyLegacy, List<String> onlyCurrent) {
    return (isLegacy() ? onlyCurrent : isCurrent() ? onlyLegacy : List.<String>of())
        .stream()
            .flatMap(
                key ->
                    settings.given(key).stream()
                        .map(
                            value ->
                                value.place()
                                    + ": the version "
                                    + version
                                    + " has no key '"
                                    + key
                                    + "'"))
            .toList();
  }

  List<String> errors() throws IOException {
    List<String> errors = new ArrayList<>(unknownKeys().errors);
    errors.addAll(
        keysOfTheOtherVersion(
            manifest,
            List.of("validation", "validator_flags", "grading", "scoring"),
            List.of("constants", "languages", "allow_file_writing")));
    errors.addAll(
        keysOfTheOtherVersion(limits, List.of("time_multiplier", "time_safety_margin"), List.of()));
    long resolutionMs = limits().timing().resolutionMs();
    limits
        .given("time_limit")
        .filter(limit -> isCurrent() && Limits.millisecondsIn(limit) % resolutionMs != 0)
        .ifPresent(
            limit ->
                errors.add(
                    limit.place()
                        + ": the time limit is no multiple of time_resolution; set that to "
                        + limit.text()));
    if (is("score") && !is("scoring")) {
      errors.add(
          manifest.get("validation").place()
              + ": a validator that gives scores needs 'type: scoring'");
    }
    limits
        .given("validation_passes")
        .filter(any -> !is("multi-pass"))
        .ifPresent(
            passes -> errors.add(passes.place() + ": validation_passes needs the type multi-pass"));
    return errors;
  }
}
