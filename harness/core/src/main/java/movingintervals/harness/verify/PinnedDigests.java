package movingintervals.harness.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.Checksums;

/** The digests that a problem folder records for its tests under the default seed. */
record PinnedDigests(Problem problem) {
  private static final int NAMES_SHOWN = 5;

  static CheckFindings run(Subject subject) throws IOException {
    return new PinnedDigests(subject.problem())
        .check(subject.checksums(), subject.settings().digests());
  }

  private CheckFindings check(Checksums made, Verifier.Digests digests) throws IOException {
    CheckFindings result = new CheckFindings();
    if (!problem.follows(Policy.MAY_RECORD_DIGESTS)) {
      return result.notApplicable(Checks.ONLY_OUR_FORMAT);
    }
    if (digests == Verifier.Digests.UPDATE) {
      made.write(file());
      return result.notApplicable("they were recorded in this run");
    }
    if (digests == Verifier.Digests.IGNORE) {
      return result.notApplicable("they are recorded only for the default seed");
    }
    return problem.follows(Policy.RECORDS_DIGESTS) || Files.exists(file())
        ? result.examined(made.entries().size()).failEach(differencesFrom(made))
        : result.notApplicable("there is no " + Checksums.FILE);
  }

  /** Describes each kind of difference from the recorded digests. */
  private List<String> differencesFrom(Checksums made) {
    Map<String, String> pinned = byPath(Checksums.read(file()));
    Map<String, String> now = byPath(made);
    List<String> changed =
        now.keySet().stream()
            .filter(path -> pinned.containsKey(path) && !pinned.get(path).equals(now.get(path)))
            .toList();
    return Stream.of(
            Map.entry("the digest has changed for ", changed),
            Map.entry("no digest is recorded for ", onlyIn(now, pinned)),
            Map.entry("a digest is recorded, but no test is planned, for ", onlyIn(pinned, now)))
        .filter(kind -> !kind.getValue().isEmpty())
        .map(kind -> file() + ": " + kind.getKey() + some(kind.getValue()) + hint())
        .toList();
  }

  private String hint() {
    return "; if that is intended, run verify with --update-digests";
  }

  private Path file() {
    return problem.folder().resolve(Checksums.FILE);
  }

  private static Map<String, String> byPath(Checksums checksums) {
    return checksums.entries().stream()
        .collect(Collectors.toMap(FileDigest::path, FileDigest::digest, (a, b) -> ""));
  }

  private static List<String> onlyIn(Map<String, String> these, Map<String, String> those) {
    return these.keySet().stream().filter(path -> !those.containsKey(path)).toList();
  }

  private static String some(List<String> paths) {
    return Printable.some(paths.stream().sorted().toList(), NAMES_SHOWN);
  }
}
