package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.StringUtils;

/**
 * The example submissions of an ICPC package, with the results that their folders and
 * submissions.yaml expect.
 */
final class IcpcSubmissions {
  private static final Set<Verdict> CRASHES = Set.of(Verdict.RTE, Verdict.MLE, Verdict.OLE);
  private static final Set<Verdict> WRONG = Set.of(Verdict.WA, Verdict.PE, Verdict.OLE);
  private static final Set<Verdict> SLOW = Set.of(Verdict.TLE, Verdict.OLE);

  /**
   * The format has no OLE, and its tools treat it differently, so OLE matches every kind of
   * failure.
   */
  private static final Map<String, Set<Verdict>> VERDICTS =
      Map.of("ac", Set.of(Verdict.AC), "wa", WRONG, "tle", SLOW, "rte", CRASHES);

  private static final Map<String, Set<Verdict>> OF_DOMJUDGE =
      Map.of(
          "CORRECT",
          Set.of(Verdict.AC),
          "ACCEPTED",
          Set.of(Verdict.AC),
          "WRONG-ANSWER",
          WRONG,
          "NO-OUTPUT",
          WRONG,
          "TIMELIMIT",
          SLOW,
          "TIME-LIMIT-EXCEEDED",
          SLOW,
          "RUN-ERROR",
          CRASHES,
          "RUN-TIME-ERROR",
          CRASHES,
          "OUTPUT-LIMIT",
          Set.of(Verdict.OLE));

  private static final Pattern IN_SOURCE = Pattern.compile("@EXPECTED_RESULTS@:([\\w, -]+)");
  private static final List<String> METADATA =
      List.of("language", "entrypoint", "authors", "model_solution");
  private static final List<String> DEMANDS =
      List.of("permitted", "required", "score", "message", "use_for_time_limit");

  private record Kind(Expected expected, Demand usual) {}

  private static final Map<String, Kind> FOLDERS =
      Map.of(
          "accepted", new Kind(Expected.AC, Demand.onTests(Set.of(Verdict.AC), Set.of())),
          "partially_accepted", new Kind(Expected.PARTIAL, Demand.onTests(Demand.ANY, Set.of())),
          "wrong_answer", new Kind(Expected.WA, Demand.only(WRONG)),
          "time_limit_exceeded", new Kind(Expected.TLE, Demand.only(SLOW)),
          "run_time_error", new Kind(Expected.RTE, Demand.only(CRASHES)),
          "rejected", new Kind(Expected.REJECTED, Demand.only(Demand.FAILURES)),
          "brute_force",
              new Kind(
                  Expected.REJECTED,
                  Demand.only(Set.of(Verdict.TLE, Verdict.RTE, Verdict.MLE, Verdict.OLE))));

  private static final Kind UNKNOWN =
      new Kind(Expected.OTHER, Demand.onTests(Demand.ANY, Set.of()));

  private final Path folder;
  private final IcpcManifest manifest;
  private final Map<String, Yaml> rules;
  private final List<Submission> all = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  IcpcSubmissions(Path folder, IcpcManifest manifest, AllowedFolders allowedFolders)
      throws IOException {
    this.folder = folder;
    this.manifest = manifest;
    rules =
        allowedFolders
            .file(folder.resolve("submissions.yaml"))
            .map(Yaml::readForeign)
            .map(Yaml::entries)
            .orElse(Map.of());
    for (Path kind : allowedFolders.list(folder)) {
      String name = FileTrees.name(kind);
      List<Path> programs =
          Files.isDirectory(kind)
              ? allowedFolders.list(kind).stream()
                  .filter(
                      file ->
                          !Leftovers.isNoProgram(file) && !Source.isHeader(FileTrees.name(file)))
                  .toList()
              : List.of();
      for (Path file : programs) {
        all.add(submission(name, name + "/" + FileTrees.name(file), allowedFolders.require(file)));
      }
      if (!Files.isDirectory(kind) && !name.endsWith(".yaml") && !Leftovers.isNoProgram(kind)) {
        warnings.add(kind + ": skipped, as it lies in no verdict's folder");
      }
    }
    all.sort(Comparator.comparing(Submission::expected));
    rules.forEach(
        (pattern, rule) -> {
          if (!FOLDERS.containsKey(pattern)
              && all.stream().map(Submission::name).noneMatch(glob(pattern))) {
            warnings.add(rule.place() + ": '" + pattern + "' matches no submission");
          }
        });
    List<String> free =
        all.stream()
            .filter(one -> one.demands().isEmpty())
            .map(one -> StringUtils.substringBefore(one.name(), "/"))
            .distinct()
            .toList();
    free.forEach(
        name ->
            warnings.add(
                folder.resolve(name)
                    + ": the format has no such verdict, so its submissions are judged, but no verdict is expected of them"));
  }

  static Set<Verdict> permittedIn(String folder) {
    return FOLDERS.getOrDefault(folder, UNKNOWN).usual().permitted();
  }

  List<Submission> all() {
    return all;
  }

  List<String> warnings() {
    return warnings;
  }

  List<String> errors() {
    List<String> errors = new ArrayList<>();
    if (manifest.isCurrent()
        && reference().isPresent()
        && all.stream()
            .flatMap(one -> one.demands().stream())
            .noneMatch(Demand::boundsTheTimeLimit)) {
      errors.add(
          folder.resolve("submissions.yaml")
              + ": no submission is left to give the time limit a lower bound");
    }
    if (manifest.isLegacy()
        && !manifest.is("scoring")
        && all.stream().anyMatch(one -> one.expected() == Expected.PARTIAL)) {
      errors.add(folder.resolve("partially_accepted") + ": needs 'type: scoring' in problem.yaml");
    }
    return errors;
  }

  /** The model solution if one is marked, or else an accepted solution in the fastest language. */
  Optional<Submission> reference() {
    return all.stream()
        .filter(one -> one.expected() == Expected.AC)
        .min(
            Comparator.<Submission, Boolean>comparing(
                    one -> metadata(one.file(), "model_solution").filter(Yaml::bool).isEmpty())
                .thenComparing(one -> !one.name().matches(".*\\.(c|cc|cpp)"))
                .thenComparing(one -> !one.name().endsWith(".java")));
  }

  /** The value of a key that submissions.yaml gives for a file, if the file is a submission. */
  Optional<Yaml> metadata(Path file, String key) {
    Path below = folder.toAbsolutePath().normalize().relativize(file.toAbsolutePath().normalize());
    return below.startsWith("..")
        ? Optional.empty()
        : rulesFor(below.toString())
            .flatMap(rule -> rule.getValue().given(key).stream())
            .reduce((earlier, later) -> later);
  }

  private Submission submission(String kindName, String name, Path file) {
    Kind kind = FOLDERS.getOrDefault(kindName, UNKNOWN);
    List<Demand> demands = new ArrayList<>();
    if (rules.isEmpty() && (manifest.isLegacy() || manifest.isDraft())) {
      Set<Verdict> verdicts =
          new HashSet<>(
              kind.expected() == Expected.AC || kind.expected() == Expected.PARTIAL
                  ? Set.of(Verdict.AC)
                  : kind.usual().required());
      verdicts.addAll(listedIn(file));
      if (!verdicts.isEmpty()) {
        demands.add(
            Demand.finalVerdict(verdicts, kind.expected() == Expected.AC && verdicts.size() == 1));
      }
      // A grader may ignore groups, so a final verdict of AC does not prove that every test passed.
      if (kind.expected() == Expected.AC && verdicts.size() == 1) {
        demands.add(kind.usual());
      }
      return new Submission(name, file, kind.expected(), demands);
    }
    if (FOLDERS.containsKey(kindName)
        && rulesFor(name).noneMatch(rule -> rule.getKey().equals(kindName))) {
      demands.addAll(demandsOf(Optional.empty(), kind.usual()));
    }
    rulesFor(name)
        .forEach(
            rule -> {
              demands.addAll(
                  demandsOf(
                      Optional.of(rule.getValue()),
                      (rule.getKey().equals(kindName) ? kind : UNKNOWN).usual()));
              rule.getValue()
                  .entries()
                  .forEach(
                      (tests, inner) -> {
                        if (!METADATA.contains(tests) && !DEMANDS.contains(tests)) {
                          if (!inner.isMapping()) {
                            throw inner.fault(
                                "the key '"
                                    + tests
                                    + "' is not supported; there are "
                                    + METADATA
                                    + ", "
                                    + DEMANDS
                                    + " and globs of tests");
                          }
                          demandsOf(
                                  Optional.of(inner.withKeys(DEMANDS.toArray(String[]::new))),
                                  UNKNOWN.usual())
                              .forEach(demand -> demands.add(demand.on(tests, glob(tests))));
                        }
                      });
            });
    boolean mustPass =
        demands.stream()
            .anyMatch(
                demand ->
                    demand.where().isEmpty() && demand.permitted().equals(Set.of(Verdict.AC)));
    boolean byDemands = kind.expected() == Expected.AC || kind.expected() == Expected.OTHER;
    return new Submission(
        name,
        file,
        !byDemands ? kind.expected() : mustPass ? Expected.AC : Expected.OTHER,
        demands);
  }

  /** The allowed verdicts that a comment in the source lists, as DOMjudge supports. */
  private static Set<Verdict> listedIn(Path file) {
    Matcher comment =
        IN_SOURCE.matcher(
            Files.isRegularFile(file) ? UserFiles.decode(UserFiles.read(file, Yaml.MAX_MIB)) : "");
    return Stream.of(comment.find() ? StringUtils.split(comment.group(1), ", ") : new String[0])
        .flatMap(
            word ->
                OF_DOMJUDGE
                    .getOrDefault(word.toUpperCase(Locale.ROOT).replace('_', '-'), Set.of())
                    .stream())
        .collect(Collectors.toSet());
  }

  private static List<Demand> demandsOf(Optional<Yaml> rule, Demand usual) {
    Set<Verdict> permitted =
        DataFolder.valueIn(rule, "permitted")
            .map(IcpcSubmissions::verdicts)
            .orElse(usual.permitted());
    Set<Verdict> required =
        DataFolder.valueIn(rule, "required")
            .map(IcpcSubmissions::verdicts)
            .orElse(usual.required());
    String use =
        DataFolder.valueIn(rule, "use_for_time_limit")
            .map(word -> word.oneOf("true", "false", "lower", "upper"))
            .orElse("true");
    Demand stated =
        new Demand(
            Demand.Scope.EACH_TEST,
            "",
            test -> true,
            permitted,
            required,
            DataFolder.valueIn(rule, "score").map(Bound::ofOneOrTwo),
            DataFolder.valueIn(rule, "message").map(Yaml::raw),
            Demand.TimeLimitUse.NONE);
    List<Demand> demands = new ArrayList<>();
    if (use.equals("false")) {
      return List.of(stated);
    }
    demands.add(
        permitted.contains(Verdict.TLE)
            ? stated.usedFor(
                required.equals(SLOW) ? Demand.TimeLimitUse.UPPER : Demand.TimeLimitUse.NONE)
            : stated.usedFor(Demand.TimeLimitUse.LOWER));
    if (use.equals("lower")) {
      demands.add(
          Demand.onTests(
                  Demand.ANY.stream()
                      .filter(verdict -> verdict != Verdict.TLE)
                      .collect(Collectors.toSet()),
                  Set.of())
              .usedFor(Demand.TimeLimitUse.LOWER));
    } else if (use.equals("upper") && !required.equals(SLOW)) {
      demands.add(Demand.onTests(Demand.ANY, SLOW).usedFor(Demand.TimeLimitUse.UPPER));
    }
    return demands;
  }

  private static Set<Verdict> verdicts(Yaml words) {
    return words.oneOrMany().stream()
        .flatMap(
            word ->
                Objects.requireNonNull(VERDICTS.get(word.oneOf("ac", "wa", "tle", "rte"))).stream())
        .collect(Collectors.toSet());
  }

  private Stream<Map.Entry<String, Yaml>> rulesFor(String submission) {
    return rules.entrySet().stream()
        .filter(rule -> !rule.getValue().isNull() && glob(rule.getKey()).test(submission));
  }

  /** A glob matches a path or any folder above it. Only stars and braces are special. */
  private static Predicate<String> glob(String text) {
    String plain =
        text.replaceFirst("/$", "")
            .replaceAll("[\\\\?\\[]", "\\\\$0")
            .replaceAll("\\*+", "*")
            .replaceAll(" *([{,}]) *", "$1");
    try {
      PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + plain + "{,/**}");
      return name -> matcher.matches(Path.of(name));
    } catch (PatternSyntaxException e) {
      throw Fault.usage("submissions.yaml: '" + text + "' is not a glob: " + e.getDescription());
    }
  }
}
