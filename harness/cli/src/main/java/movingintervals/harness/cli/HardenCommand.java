package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.format.CommandLinePrograms;
import movingintervals.harness.harden.HardenOptions;
import movingintervals.harness.harden.HardenResult;
import movingintervals.harness.harden.NewTest;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestKeeper;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find wrong solutions that the tests accept, and a few tests that reject them.",
    footer = "%nExample: contest harden PROBLEM suspect.cpp --time 300 --write")
final class HardenCommand extends RunningCommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "Solutions that may be wrong, or folders of them.")
  private List<Path> files = new ArrayList<>();

  @Mixin private SeedOption seedOption;
  @Mixin private DescribeOption description;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "For the whole run (default: 120).")
  private double seconds = 120;

  @Option(names = "--write", description = "Add the new tests to the problem.")
  private boolean write;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description =
          "The subtask for the new tests (default: the widest in our format, else the last).")
  private @Nullable String group;

  @Option(
      names = "--max-tests",
      paramLabel = "N",
      description = "Add at most N tests (default: 100).")
  private int mostTests = 100;

  @Option(
      names = "--break-unwritten-rules",
      description = "Allow inputs that break a rule which all tests keep, and the validator lacks.")
  private boolean breaksUnwrittenRules;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  int run(Session session) throws IOException {
    TimeBudget budget = Clock.SYSTEM.budget(BudgetOptions.duration("--time", seconds));
    if (seconds == 0 || mostTests < 1) {
      throw Fault.usage((seconds == 0 ? "--time" : "--max-tests") + " must be more than 0");
    }
    session.hide(files);
    Problem problem =
        description.applyTo(
            new CommandLinePrograms(session.problems().context()),
            session.problems().get(problemName));
    JudgingMachine machine = session.machine();
    Optional<String> subtask = Optional.ofNullable(group);
    TestAdditions additions =
        write
            ? TestKeeper.checked(problem, subtask, "hardened", machine.workspace()).additions()
            : problem.files().additions(subtask);
    HardenResult result =
        new HardenOptions(
                problem,
                Candidates.read(machine, problem, files),
                subtask,
                additions,
                !breaksUnwrittenRules,
                seedOption.seed(session.host()),
                SeedOption.publicSeed(),
                mostTests,
                budget)
            .run(machine);
    List<NewTest> added = write ? result.tests() : List.of();
    List<String> names = new ArrayList<>();
    for (NewTest test : added) {
      names.add(
          additions.add(test.name(), test.purpose(), test.test().data(), test.generatorCall()));
    }
    Problem now = added.isEmpty() ? problem : session.problems().get(problemName);
    HardenReport report =
        new HardenReport(problem, subtask, result, added, renumbered(names, added, now));
    if (json) {
      session.console().printJson(HardenJson.of(report));
    } else {
      session.console().print(report.text());
    }
    if (result.interrupted()) {
      return Contest.INTERRUPTED;
    }
    if (subtask.isEmpty()) {
      result.strengthWith(added).remember(machine, now, seedOption.seed(session.host()));
    }
    if (!added.isEmpty()) {
      session
          .console()
          .note("run verify: only the accepted solutions were run on all the new tests");
    }
    return result.gapsWith(added).isEmpty() ? 0 : Fault.EXAMINED_THING_FAILED;
  }

  /** The current names of the added tests. Adding a test may have renumbered an earlier one. */
  private static List<String> renumbered(List<String> names, List<NewTest> added, Problem now)
      throws IOException {
    List<String> current = new ArrayList<>(names);
    for (PlannedTest planned : now.readPlan()) {
      for (int i = 0; i < added.size(); i++) {
        if (planned.name().endsWith(added.get(i).name())) {
          current.set(i, planned.name());
        }
      }
    }
    return current;
  }
}
