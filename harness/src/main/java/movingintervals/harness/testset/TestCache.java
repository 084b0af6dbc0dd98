package movingintervals.harness.testset;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;
import org.apache.commons.lang3.StringUtils;

/** Tests kept between runs. Any change to what made them, code included, makes them again. */
public record TestCache(Workspace workspace, int jobs, Progress progress) {
  private static final String INVALID = "invalid.txt";
  private static final int SETS_KEPT = 8;
  private static final int OWN_INPUTS_KEPT = 20;

  /** The tests, with the reasons why any of those that the package stores are invalid. */
  public record Tests(List<TestCase> cases, List<String> invalid) {}

  public Tests get(Problem problem, TestSeed seed) throws IOException {
    List<PlannedTest> plan = problem.readPlan();
    Path folder = entry(problem, seed);
    if (!isIntact(folder, plan)) {
      workspace.discard(folder);
      folder = entry(problem, seed);
    }
    List<FileDigest> digests = Checksums.read(folder.resolve(Checksums.FILE)).entries();
    List<TestCase> cases = new ArrayList<>();
    for (int i = 0; i < plan.size(); i++) {
      TestOptions options = plan.get(i).source().options().orElse(problem.jury().usualOptions());
      cases.add(
          TestCase.in(
              folder,
              plan.get(i),
              options,
              digests.get(2 * i).digest() + digests.get(2 * i + 1).digest()));
    }
    return new Tests(cases, Files.readAllLines(folder.resolve(INVALID)));
  }

  /** For a command that can do with invalid tests, after a warning. */
  public List<TestCase> getAnyway(Problem problem, TestSeed seed) throws IOException {
    Tests tests = get(problem, seed);
    tests.invalid().stream()
        .findFirst()
        .ifPresent(first -> progress.warn(first + "; 'verify' lists all that are"));
    return tests.cases();
  }

  /** A user's input as a test. It is cached so that the paths in a report still lead somewhere. */
  public TestCase own(Problem problem, String place, String name, byte[] saved) throws IOException {
    TestData test = new CaseMaker(problem).ofUser(place, saved);
    Path folder =
        workspace.entry(
            "inputs",
            OWN_INPUTS_KEPT,
            new Sha256().add(test.input().digest()).add(test.answer().digest()),
            draft -> {
              test.input().copyTo(draft.resolve("case.in"));
              test.answer().copyTo(draft.resolve("case.ans"));
            });
    return new TestCase(
        "input/" + name,
        "Your own input.",
        folder.resolve("case.in"),
        folder.resolve("case.ans"),
        test.options(),
        folder.toString());
  }

  private Path entry(Problem problem, TestSeed seed) throws IOException {
    return workspace.entry(
        "tests",
        SETS_KEPT,
        key(problem, seed),
        folder -> {
          TestSet tests = TestSet.make(problem, seed, folder, jobs, progress).requireComplete();
          tests.checksums().write(folder.resolve(Checksums.FILE));
          Files.write(
              folder.resolve(INVALID), tests.unfit().stream().map(Printable::line).toList());
        });
  }

  /** Users are pointed to these files, and may well edit one. */
  private static boolean isIntact(Path folder, List<PlannedTest> plan) throws IOException {
    List<FileDigest> files;
    try {
      files = Checksums.read(folder.resolve(Checksums.FILE)).entries();
    } catch (Fault damaged) {
      return false;
    }
    for (FileDigest file : files) {
      if (!file.holdsIn(folder)) {
        return false;
      }
    }
    return files.size() == 2 * plan.size();
  }

  private static Sha256 key(Problem problem, TestSeed seed) throws IOException {
    Sha256 key = new Sha256().add(problem.name()).add(seed.fingerprint());
    key.add(problem.files().fingerprint());
    // A generator, a validator or a solver may be on the class path.
    String classPath = System.getProperty("java.class.path");
    for (String entry : StringUtils.split(classPath, File.pathSeparator)) {
      Path root = Path.of(entry).toAbsolutePath();
      for (Path file : Files.exists(root) ? FileTrees.filesBelow(root) : List.<Path>of()) {
        key.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
      }
    }
    return key;
  }
}
