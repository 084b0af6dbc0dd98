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
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Resources;
import movingintervals.harness.support.Scheduler;
import org.apache.commons.lang3.StringUtils;

/**
 * Keeps tests between commands. They are made again if anything that made them changes, including
 * code.
 */
public record TestCache(Workspace workspace, Scheduler scheduler, Progress progress) {

  private static final String INVALID = "invalid.txt";

  /** For each test, a line with the groups that take it. */
  private static final String TAKEN_BY = "taken-by.txt";

  /** The tests, with the reason for each stored test of the package that is invalid. */
  public record Tests(List<TestCase> cases, Checksums checksums, List<String> invalid) {}

  public TestCache(JudgingMachine machine) {
    this(machine.workspace(), machine.scheduler(), machine.progress());
  }

  /** Everything that could change a test. */
  public record Key(String problem, String seed, String packageFiles, String tool)
      implements CacheKey {
    @Override
    public Section section() {
      return Section.TESTS;
    }
  }

  private record OwnInputKey(Data input, Data answer) implements CacheKey {}

  public static Key keyOf(Problem problem, TestSeed seed) throws IOException {
    return new Key(
        problem.name(),
        seed.fingerprint(),
        problem.files().fingerprint(),
        Resources.stampOfTheTool());
  }

  public Tests get(Problem problem, TestSeed seed) throws IOException {
    Key key = keyOf(problem, seed);
    Optional<Tests> known = find(problem, key);
    if (known.isPresent()) {
      return known.get();
    }
    TestSet made = TestSet.make(problem, seed, workspace.newFolder(), scheduler, progress);
    return read(problem, keep(key, made.requireComplete()));
  }

  /** The tests that were cached under this key, if their files are unchanged. */
  public Optional<Tests> find(Problem problem, Key key) throws IOException {
    Optional<Path> folder = workspace.cache().find(key);
    return folder.isEmpty() ? Optional.empty() : Optional.of(read(problem, folder.get()));
  }

  /**
   * Moves the files of a complete set into the cache. An existing entry is not replaced, because
   * another command may be reading it.
   */
  public Path keep(Key key, TestSet tests) throws IOException {
    return workspace
        .cache()
        .folderSharing(
            key,
            tests.checksums().entries().stream()
                .collect(Collectors.toMap(FileDigest::path, FileDigest::digest)),
            draft ->
                describe(
                    tests, Files.move(tests.folder(), draft, StandardCopyOption.REPLACE_EXISTING)));
  }

  /** Returns the tests even if some are invalid, and warns about that. */
  public List<TestCase> getAnyway(Problem problem, TestSeed seed) throws IOException {
    Tests tests = get(problem, seed);
    tests.invalid().stream()
        .findFirst()
        .ifPresent(first -> progress.warn(first + "; 'verify' lists all invalid tests"));
    return tests.cases();
  }

  /**
   * Turns a user's input into a test. It is cached so that the paths in a report stay valid after
   * the command ends.
   */
  public TestCase own(String name, TestData test) throws IOException {
    Path folder =
        workspace
            .cache()
            .folder(
                new OwnInputKey(test.input(), test.answer()),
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
    Files.write(
        folder.resolve(TAKEN_BY),
        tests.tests().stream().map(test -> String.join(" ", test.takenBy())).toList());
    Files.write(folder.resolve(INVALID), tests.unfit().stream().map(Printable::line).toList());
  }

  private static Tests read(Problem problem, Path folder) throws IOException {
    Checksums checksums = Checksums.read(folder.resolve(Checksums.FILE));
    Iterator<FileDigest> files = checksums.entries().iterator();
    Iterator<String> takenBy = Files.readAllLines(folder.resolve(TAKEN_BY)).iterator();
    List<TestCase> cases = new ArrayList<>();
    for (PlannedTest planned : problem.readPlan()) {
      TestOptions options = planned.source().options().orElse(problem.jury().usualOptions());
      cases.add(
          TestCase.in(
              folder,
              planned,
              options,
              files.next().digest() + files.next().digest(),
              List.of(StringUtils.split(takenBy.next())),
              problem));
    }
    return new Tests(cases, checksums, Files.readAllLines(folder.resolve(INVALID)));
  }
}
