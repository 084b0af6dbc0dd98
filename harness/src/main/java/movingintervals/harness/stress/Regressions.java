package movingintervals.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.PlanAddition;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.testset.Checksums;
import org.apache.commons.lang3.StringUtils;

/** Turns a failure into a test of the problem, such that {@code verify} still passes. */
public final class Regressions {
  private Regressions() {}

  /** Adds the test and its digests, unless it would be a duplicate. Returns what was done. */
  public static String keep(PlanAddition addition, Failure failure, String candidate)
      throws IOException {
    Path sumsFile = addition.problem().folder().resolve(Checksums.FILE);
    List<FileDigest> sums = new ArrayList<>(Checksums.read(sumsFile).entries());
    String digest = Sha256.of(failure.failing().input().getBytes(UTF_8));
    for (FileDigest entry : sums) {
      if (entry.path().endsWith(".in") && entry.digest().equals(digest)) {
        return "not kept: it is already the test "
            + StringUtils.substringBeforeLast(entry.path(), ".");
      }
    }
    addition.append(
        "Regression test; " + candidate + " got " + failure.result().verdict() + " on it.",
        failure.failing().input());
    String test = "secret/" + addition.name();
    sums.add(new FileDigest(test + ".in", digest));
    sums.add(new FileDigest(test + ".ans", Sha256.of(failure.failing().answer().getBytes(UTF_8))));
    new Checksums(sums).write(sumsFile);
    return "kept as the test " + test;
  }
}
