package movingintervals.harness.testset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Resources;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;

/** Tests kept between runs. Any change to what made them, code included, makes them again. */
public record TestCache(Workspace workspace, Cores cores, Progress progress) {
  private static final String SHELF = "tests";
  private static final String INVALID = "invalid.txt";

  private static final int SETS_KEPT = 24;
  private static final int OWN_INPUTS_KEPT = 20;

  /** The tests, with the reasons why any of those that the package stores are invalid. */
  public record Tests(List<TestCase> cases, Checksums checksums, List<String> invalid) {}

  /** Changes with anything that could change a test. */
  public static String keyOf(Problem problem, TestSeed seed) throws IOException {
    return new Sha256()
        .add(problem.name())
        .add(seed.fingerprint())
        .add(problem.files().fingerprint())
        .add(Resources.stampOfTheTool())
        .hex();
  }

  public Tests get(Problem problem, TestSeed seed) throws IOException {
    String key = keyOf(problem, seed);
    Optional<Tests> known = find(problem, key);
    if (known.isPresent()) {
      return known.get();
    }
    TestSet made = TestSet.make(problem, seed, workspace.newFolder(), cores, progress);
    return read(problem, keep(key, made.requireComplete()));
  }

  /** Those that were made under this key, if their files are as they were. */
  public Optional<Tests> find(Problem problem, String key) throws IOException {
    Optional<Path> folder = workspace.find(SHELF, new Sha256().add(key));
    return folder.isEmpty() ? Optional.empty() : Optional.of(read(problem, folder.get()));
  }

  /**
   * Takes over the files of a complete set, unless there is one, which another run may be reading.
   */
  public Path keep(String key, TestSet tests) throws IOException {
    return workspace.entrySharing(
        SHELF,
        SETS_KEPT,
        new Sha256().add(key),
        tests.checksums().entries().stream()
            .collect(Collectors.toMap(FileDigest::path, FileDigest::digest)),
        draft ->
            describe(
                tests, Files.move(tests.folder(), draft, StandardCopyOption.REPLACE_EXISTING)));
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
  public TestCase own(String name, TestData test) throws IOException {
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

  private static void describe(TestSet tests, Path folder) throws IOException {
    tests.checksums().write(folder.resolve(Checksums.FILE));
    Files.write(folder.resolve(INVALID), tests.unfit().stream().map(Printable::line).toList());
  }

  private static Tests read(Problem problem, Path folder) throws IOException {
    Checksums checksums = Checksums.read(folder.resolve(Checksums.FILE));
    Iterator<FileDigest> files = checksums.entries().iterator();
    List<TestCase> cases = new ArrayList<>();
    for (PlannedTest planned : problem.readPlan()) {
      TestOptions options = planned.source().options().orElse(problem.jury().usualOptions());
      cases.add(
          TestCase.in(
              folder,
              planned,
              options,
              files.next().digest() + files.next().digest(),
              problem.jury()));
    }
    return new Tests(cases, checksums, Files.readAllLines(folder.resolve(INVALID)));
  }
}
