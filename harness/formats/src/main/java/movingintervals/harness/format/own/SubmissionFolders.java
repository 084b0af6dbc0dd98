package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

/**
 * The folder of submissions, with a folder for each verdict.
 *
 * @param scores the expected scores of some submissions, by name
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
  List<Submission> list() throws IOException {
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
                  demandsOf(kind, Optional.ofNullable(unused.remove(name)))));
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
   * expected score, only the score is checked.
   */
  private static List<Demand> demandsOf(Kind kind, Optional<Yaml> score) {
    Stream<Demand> verdicts =
        kind.demands().stream()
            .filter(any -> score.isEmpty() || kind.expected() != Expected.PARTIAL);
    return Stream.concat(verdicts, score.map(Bound::ofOneOrTwo).map(Demand::ofScore).stream())
        .toList();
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
