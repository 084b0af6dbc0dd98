package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;

/**
 * A jury solution.
 *
 * @param name its folder and file name, such as "accepted/Reference.java"
 */
public record Submission(String name, Path file, Verdict expected) {
  private static final List<Map.Entry<String, Verdict>> FOLDERS =
      List.of(
          Map.entry("accepted", Verdict.AC),
          Map.entry("wrong_answer", Verdict.WA),
          Map.entry("time_limit_exceeded", Verdict.TLE),
          Map.entry("memory_limit_exceeded", Verdict.MLE),
          Map.entry("run_time_error", Verdict.RTE));

  /** Lists a problem's submissions. A misplaced one is an error, as it would go unchecked. */
  static List<Submission> listIn(Path submissions) throws IOException {
    List<String> known = FOLDERS.stream().map(Map.Entry::getKey).toList();
    for (Path entry : FileTrees.list(submissions)) {
      if (!isNoSource(entry)
          && !(known.contains(FileTrees.name(entry)) && Files.isDirectory(entry))) {
        throw Fault.usage(entry + ": submissions belong in one of " + String.join(", ", known));
      }
    }
    List<Submission> all = new ArrayList<>();
    for (Map.Entry<String, Verdict> folder : FOLDERS) {
      for (Path file : FileTrees.list(submissions.resolve(folder.getKey()))) {
        String name = folder.getKey() + "/" + FileTrees.name(file);
        if (!isNoSource(file)) {
          all.add(new Submission(name, file, folder.getValue()));
        }
      }
    }
    return all;
  }

  /** What {@link #listIn} passes over. */
  public static List<Path> straysIn(Path submissions) throws IOException {
    List<Path> entries = new ArrayList<>(FileTrees.list(submissions));
    for (Map.Entry<String, Verdict> folder : FOLDERS) {
      entries.addAll(FileTrees.list(submissions.resolve(folder.getKey())));
    }
    return entries.stream().filter(Submission::isNoSource).toList();
  }

  /** A leftover, a note, the data of a trial run, or a file without an extension: a binary. */
  private static boolean isNoSource(Path entry) {
    return Leftovers.includes(entry)
        || (!Files.isDirectory(entry)
            && FileTrees.name(entry).matches("(?i)[^.]*|.*\\.(md|txt|in|out|ans|log)"));
  }
}
