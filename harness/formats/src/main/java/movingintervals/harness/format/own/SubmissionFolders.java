package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * The folder of submissions, with a folder for each verdict.
 *
 * @param scores what some submissions should get, by name: a score, or a verdict or a score for
 *     each group
 */
record SubmissionFolders(Path folder, Optional<Yaml> scores) {
  static final String NAME = "submissions";

  private record Kind(String folder, Expected expected, List<Demand> demands) {
    Kind(String folder, Expected expected, Set<Verdict> verdicts) {
      this(folder, expected, List.of(Demand.only(verdicts)));
    }
  }

  private static final List<Kind> FOLDERS =
      List.of(
          new Kind("accepted", Expected.AC, Set.of(Verdict.AC)),
          new Kind("wrong_answer", Expected.WA, Demand.WRONG),
          new Kind("time_limit_exceeded", Expected.TLE, Set.of(Verdict.TLE)),
          new Kind("memory_limit_exceeded", Expected.MLE, Set.of(Verdict.MLE)),
          new Kind("run_time_error", Expected.RTE, Set.of(Verdict.RTE)),
          new Kind("partially_accepted", Expected.PARTIAL, Demand.FAILURES),
          new Kind("rejected", Expected.REJECTED, Demand.FAILURES),
          new Kind("borderline", Expected.OTHER, List.of(Demand.BORDERLINE)));

  /** A submission in the wrong place is an error, because it would not be checked. */
  List<Submission> list(FailableSupplier<List<String>, IOException> groups) throws IOException {
    List<String> known = FOLDERS.stream().map(Kind::folder).toList();
    for (Path entry : FileTrees.list(folder)) {
      if (isProgram(entry)
          && !(known.contains(FileTrees.name(entry)) && Files.isDirectory(entry))) {
        throw Fault.usage(entry + ": submissions belong in one of " + String.join(", ", known));
      }
    }
    Map<String, Yaml> unused = scores.map(Yaml::entries).orElseGet(HashMap::new);
    List<Submission> all = new ArrayList<>();
    for (Kind kind : FOLDERS) {
      for (Path file : FileTrees.list(folder.resolve(kind.folder()))) {
        if (isProgram(file)) {
          String name = kind.folder() + "/" + FileTrees.name(file);
          all.add(
              new Submission(
                  name,
                  file,
                  kind.expected(),
                  demandsOf(kind, Optional.ofNullable(unused.remove(name)), groups)));
        }
      }
    }
    unused.forEach(
        (name, score) -> {
          throw score.fault("there is no submission '" + name + "'");
        });
    return all;
  }

  /**
   * A partial solution may lose points through the checker without failing a test. So if it has an
   * expected score, it need not fail.
   */
  private static List<Demand> demandsOf(
      Kind kind, Optional<Yaml> stated, FailableSupplier<List<String>, IOException> groups)
      throws IOException {
    List<Demand> own = new ArrayList<>();
    if (stated.filter(Yaml::isMapping).isPresent()) {
      List<String> names = groups.get();
      stated
          .get()
          .entries()
          .forEach(
              (group, value) -> {
                if (!names.contains(group)) {
                  throw value.fault(
                      "there is no group '" + group + "'; " + TestPlan.FILE + " has " + names);
                }
                own.add(demandOn(group, value));
              });
    } else {
      stated.map(Bound::ofOneOrTwo).map(Demand::ofScore).ifPresent(own::add);
    }
    boolean needsNoFailure =
        kind.expected() == Expected.PARTIAL
            && own.stream().anyMatch(demand -> demand.score().isPresent());
    return Stream.concat(kind.demands().stream().filter(any -> !needsNoFailure), own.stream())
        .toList();
  }

  /**
   * The value is a score, a range of scores, a verdict, or a list of the verdicts that are allowed.
   */
  private static Demand demandOn(String group, Yaml value) {
    if (value.oneOrMany().stream().allMatch(one -> one.text().matches("[\\d.].*"))) {
      return Demand.ofScore(Bound.ofOneOrTwo(value)).onGroup(group);
    }
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    for (Yaml word : value.oneOrMany()) {
      Verdict verdict =
          Verdict.valueOf(
              word.oneOf("ac", "wa", "pe", "tle", "mle", "rte", "ole").toUpperCase(Locale.ROOT));
      verdicts.addAll(verdict == Verdict.WA ? Demand.WRONG : Set.of(verdict));
    }
    return Demand.ofGroup(group, verdicts);
  }

  /** The files that {@link #list} skips, other than headers. */
  List<Path> skippedFiles() throws IOException {
    List<Path> entries = new ArrayList<>(FileTrees.list(folder));
    for (Kind kind : FOLDERS) {
      entries.addAll(FileTrees.list(folder.resolve(kind.folder())));
    }
    return entries.stream().filter(Leftovers::isNoProgram).toList();
  }

  private static boolean isProgram(Path entry) {
    return !Leftovers.isNoProgram(entry) && !Source.isHeader(FileTrees.name(entry));
  }
}
