package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;

/** The folder of submissions, with a folder for each verdict. */
record SubmissionFolders(Path folder) {
  static final String NAME = "submissions";

  private static final List<Map.Entry<String, Verdict>> FOLDERS =
      List.of(
          Map.entry("accepted", Verdict.AC),
          Map.entry("wrong_answer", Verdict.WA),
          Map.entry("time_limit_exceeded", Verdict.TLE),
          Map.entry("memory_limit_exceeded", Verdict.MLE),
          Map.entry("run_time_error", Verdict.RTE));

  /** A misplaced submission is an error, as it would go unchecked. */
  List<Submission> list() throws IOException {
    List<String> known = FOLDERS.stream().map(Map.Entry::getKey).toList();
    for (Path entry : FileTrees.list(folder)) {
      if (isProgram(entry)
          && !(known.contains(FileTrees.name(entry)) && Files.isDirectory(entry))) {
        throw Fault.usage(entry + ": submissions belong in one of " + String.join(", ", known));
      }
    }
    List<Submission> all = new ArrayList<>();
    for (Map.Entry<String, Verdict> verdict : FOLDERS) {
      for (Path file : FileTrees.list(folder.resolve(verdict.getKey()))) {
        if (isProgram(file)) {
          all.add(
              new Submission(
                  verdict.getKey() + "/" + FileTrees.name(file), file, verdict.getValue()));
        }
      }
    }
    return all;
  }

  /** What {@link #list} passes over, apart from headers. */
  List<Path> strays() throws IOException {
    List<Path> entries = new ArrayList<>(FileTrees.list(folder));
    for (Map.Entry<String, Verdict> verdict : FOLDERS) {
      entries.addAll(FileTrees.list(folder.resolve(verdict.getKey())));
    }
    return entries.stream().filter(Leftovers::isNoProgram).toList();
  }

  private static boolean isProgram(Path entry) {
    return !Leftovers.isNoProgram(entry) && !Source.isHeader(FileTrees.name(entry));
  }
}
