package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.format.Problems;
import movingintervals.harness.output.SignedFile;
import movingintervals.harness.problem.ContestFolder;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Shard;
import movingintervals.harness.verify.Verification;
import movingintervals.harness.verify.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Make and check every test, then check that every submission gets its verdict.",
    footer = "%nExample: contest verify --incremental")
final class VerifyCommand extends RunningCommand {
  private static final int NAMES_SHOWN = 3;

  @Parameters(paramLabel = "PROBLEM", description = PROBLEMS)
  private List<String> problemNames = new ArrayList<>();

  @Mixin private SeedOption seedOption;

  @Option(names = "--all", description = "Run every submission on every test.")
  private boolean allTests;

  @Option(names = "--incremental", description = "Run again only what a change can affect.")
  private boolean incremental;

  @Option(names = "--no-skip", description = "Fail if any submission or check cannot run here.")
  private boolean noSkip;

  @Option(names = "--update-digests", description = "Record the tests' digests as they are now.")
  private boolean updateDigests;

  @Option(
      names = "--watch",
      description = "Verify again, incrementally, after each saved edit. Ctrl-C ends it.")
  private boolean watch;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the results as JUnit XML.")
  private @Nullable Path junitFile;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Take only part I of N of the submissions and checks.")
  private String shard = "1/1";

  @Option(names = "--json", description = "Print JSON instead of tables.")
  private boolean json;

  @Override
  int run(Host host, Console console) throws IOException {
    if (updateDigests && (watch || Shard.parse(shard).count() > 1)) {
      throw Fault.usage("--update-digests is for one whole run, without --watch or --shard");
    }
    if (!watch) {
      return super.run(host, console);
    }
    incremental = true;
    // The command's own output may go to a file in a watched folder.
    List<Path> outputs =
        Stream.concat(
                Stream.of(Path.of("/dev/stdout"), Path.of("/dev/stderr")),
                Stream.ofNullable(junitFile))
            .toList();
    List<Path> watched = inNewSession(host, console, this::filesToWatch);
    while (true) {
      EditWatch edits = new EditWatch(watched, outputs);
      try {
        inNewSession(host, console, this::run);
      } catch (Fault fault) {
        console.error(fault.getMessage());
      } catch (FileSystemException changedMeanwhile) {
        console.error(Fault.describe(changedMeanwhile));
      }
      console.endTables();
      console.phase("watching for edits; Ctrl-C ends it");
      console.phase(
          "\nchanged: "
              + Printable.some(edits.await().stream().map(Path::toString).toList(), NAMES_SHOWN));
      try {
        watched = inNewSession(host, console, this::filesToWatch);
      } catch (Fault unreadable) { // The next round reports it, and the same files stay watched.
      }
    }
  }

  private List<Path> filesToWatch(Session session) throws IOException {
    Problems problems = session.problems();
    List<Path> paths = new ArrayList<>();
    for (String name :
        orCurrent(problemNames).isEmpty() ? problems.names() : orCurrent(problemNames)) {
      Path path = problems.pathOf(name);
      paths.add(path);
      ContestFolder.around(path)
          .ifPresent(
              contest ->
                  Stream.of(ContestFolder.FILE, "problems.yaml", "include")
                      .map(contest::resolve)
                      .forEach(paths::add));
    }
    return paths.stream().distinct().toList();
  }

  @Override
  int run(Session session) throws IOException {
    if (junitFile == null) {
      return VerifyReport.exitCode(verify(session));
    }
    boolean isSecret = !seedOption.isDefault(session.host());
    seedOption
        .destination(junitFile.toAbsolutePath().resolveSibling(".").normalize(), session.host())
        .keepFromGit(List.of(FileTrees.name(junitFile)));
    // An earlier report must not outlive a run that ends early.
    SignedFile.write(junitFile, JunitReport.ofError("verify did not finish"), isSecret);
    try {
      List<Verification> results = verify(session);
      SignedFile.write(junitFile, JunitReport.of(results), isSecret);
      return VerifyReport.exitCode(results);
    } catch (Fault fault) {
      SignedFile.write(junitFile, JunitReport.ofError(fault.getMessage()), isSecret);
      throw fault;
    }
  }

  private List<Verification> verify(Session session) throws IOException {
    Verifier.Digests digests = digests(session.host());
    List<Problem> problems = session.problems().select(orCurrent(problemNames));
    TestSeed seed = seedOption.secretSeed(session.host(), problems, session.console());
    List<Verification> results =
        new Verifier(
                session.machine(),
                seed,
                allTests ? Verifier.Depth.EVERY_TEST : Verifier.Depth.UNTIL_DECIDED,
                digests,
                noSkip ? Verifier.Unrunnable.FAIL : Verifier.Unrunnable.SKIP,
                incremental ? Verifier.Earlier.REUSE : Verifier.Earlier.IGNORE,
                Shard.parse(shard))
            .verifyAll(
                problems,
                result -> {
                  session.console().endTable(result.problem().name());
                  if (!json) {
                    session.console().print(VerifyReport.text(result, incremental));
                  }
                });
    if (json) {
      session.console().printJson(results.stream().map(VerifyJson::of).toList());
    }
    if (results.isEmpty()) {
      session.console().note("shard " + shard + " has no work: there are more shards than tasks");
    }
    return results;
  }

  private Verifier.Digests digests(Host host) {
    if (seedOption.isDefault(host)) {
      return updateDigests ? Verifier.Digests.UPDATE : Verifier.Digests.COMPARE;
    }
    if (updateDigests) {
      throw Fault.usage("--update-digests is for the default seed; drop --seed and CONTEST_SEED");
    }
    return Verifier.Digests.IGNORE;
  }
}
