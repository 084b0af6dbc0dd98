package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.format.CommandLinePrograms;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.DescriptionText;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.Destination;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.output.OutputFolder;
import movingintervals.harness.plan.Planner;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.PlanEntry;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ShapePlan;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.search.CaseSupply;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestKeeper;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    customSynopsis = "contest plan [PROBLEM] [OPTION...]",
    description = "Derive hidden tests from the description of the input.",
    footer = {
      "%nExample: contest plan PROBLEM --write",
      "     or: contest plan --describe input.txt --out tests"
    })
final class PlanCommand extends RunningCommand {
  private static final int MOST_TESTS = 1000;
  private static final int LEAST_FOR_A_GROUP = 3;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROBLEM",
      description = PROBLEM + " With --describe, it is optional.")
  private @Nullable String problemName;

  @Mixin private DescribeOption description;
  @Mixin private SeedOption seedOption;

  @Option(
      names = "--write",
      description = "Add the tests to the problem, in place of those that plan wrote before.")
  private boolean write;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write the inputs into this folder, each with its answer if there is a problem.")
  private @Nullable Path out;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "With --describe, or in another format: the subtask for the tests.")
  private @Nullable String group;

  @Option(
      names = "--max-tests",
      paramLabel = "N",
      description = "For all groups together (default: 60).")
  private int mostTests = 60;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Try fewer small inputs if they take longer than this (default: 120).")
  private double seconds = 120;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  /** One test in the output of --json. It has a shape or an input. */
  record Entry(
      String name,
      @Nullable String group,
      @Nullable String shape,
      @Nullable String input,
      String purpose,
      long bytes) {}

  record Json(List<Entry> tests, List<String> warnings, boolean written) {}

  @Override
  int run(Session session) throws IOException {
    Duration time = BudgetOptions.duration("--time", seconds);
    Problem problem = problemOf(session, time);
    Optional<ShapePlan> own =
        description.file().isPresent() ? Optional.empty() : problem.files().shapePlan();
    if (own.isPresent() && group != null) {
      throw Fault.usage(
          "--group is not for a problem with its own description, whose groups are all planned");
    }
    Optional<String> subtask = Optional.ofNullable(group);
    Optional<TestAdditions> additions =
        problemName == null || own.isPresent()
            ? Optional.empty()
            : Optional.of(
                write
                    ? TestKeeper.checked(problem, subtask, "planned", session.machine().workspace())
                        .additions()
                    : problem.files().additions(subtask));
    List<TestOptions> groups =
        own.map(ShapePlan::groups)
            .orElse(List.of(additions.map(TestAdditions::options).orElse(TestOptions.NONE)));
    if (mostTests < LEAST_FOR_A_GROUP * groups.size() || mostTests > MOST_TESTS) {
      throw Fault.usage(
          "--max-tests must be from " + LEAST_FOR_A_GROUP * groups.size() + " to " + MOST_TESTS);
    }
    // A plan of shapes serves every seed, and its digests are those of the default one.
    TestSeed seed =
        out == null && additions.map(TestAdditions::keepsCalls).orElse(own.isPresent())
            ? SeedOption.publicSeed()
            : seedOption.seed(session.host());
    JudgingMachine machine = session.machine();
    CaseSupply supply =
        new CaseSupply(
            machine,
            TimeLimit.settle(
                machine, problem, () -> new TestCache(machine).getAnyway(problem, seed)),
            seed,
            Optional.empty(),
            Optional.empty());
    if (!supply.canMakeInputs()) {
      throw Fault.jury(
          problem.name() + ": no test can be planned, as not every validator runs here");
    }
    List<PlannedTest> kept = own.isPresent() ? own.get().kept() : problem.readPlan();
    Planner.Plan plan =
        new Planner(
                supply,
                problem.jury().described().orElseThrow(),
                groups,
                kept,
                mostTests,
                Clock.SYSTEM.budget(time))
            .run();
    // A plan that leaves out the inputs on which the jury fails would hide that failure.
    if (supply.doubt().isPresent()) {
      throw supply.doubt().get();
    }
    if (plan.tests().isEmpty()) {
      throw Fault.usage(
          problem.name()
              + ": no new input was found that the description and the validator both accept; make the tests with a generator");
    }
    store(session, problem, plan, own, additions);
    print(session.console(), plan);
    return 0;
  }

  private Problem problemOf(Session session, Duration time) throws IOException {
    if (write && out != null) {
      throw Fault.usage("give either --write or --out");
    }
    CommandLinePrograms loose = new CommandLinePrograms(session.problems().context());
    if (problemName == null) {
      if (description.file().isEmpty() || write || group != null) {
        throw Fault.usage("name a PROBLEM; without one, give --describe, and --out for the inputs");
      }
      return description.applyTo(
          loose,
          loose.unanswered(
              StringUtils.substringBeforeLast(FileTrees.name(description.file().get()), ".")));
    }
    Problem problem = description.applyTo(loose, session.problems().get(problemName));
    if (write
        && problem.folder().toAbsolutePath().startsWith(session.lazyMachine().workspace().root())) {
      throw Fault.usage(problem.name() + ": nothing is written into a zip; unpack it first");
    }
    if (problem.jury().described().isPresent()) {
      return problem;
    }
    if (!problem.jury().validator().isComplete()) {
      throw Fault.usage(
          problem.name()
              + ": has no description, and no validator to infer one from; give one with --describe");
    }
    Description inferred =
        DescribeCommand.infer(
                session, problem, Optional.ofNullable(group), Clock.SYSTEM.budget(time))
            .description();
    session
        .console()
        .note(
            "the problem has no description, so this guess is used; correct it, and give it with --describe:\n"
                + inferred.text().indent(2).stripTrailing());
    return problem.withJury(
        problem
            .jury()
            .describedBy(
                DescribedInput.parse(
                    new DescriptionText(inferred.text(), "the inferred description"),
                    Map.of(),
                    Constants.NONE)));
  }

  private void store(
      Session session,
      Problem problem,
      Planner.Plan plan,
      Optional<ShapePlan> own,
      Optional<TestAdditions> additions)
      throws IOException {
    if (out != null) {
      Bundle files = new Bundle();
      for (Planner.Planned one : plan.tests()) {
        files.add(one.entry().name() + ".in", one.test().input().bytes());
        if (problemName != null) {
          files.add(one.entry().name() + ".ans", one.test().answer().bytes());
        }
      }
      Destination destination = seedOption.destination(out, session.host());
      String receipt = "." + problem.name() + ".planned";
      destination.keepFromGit(
          Stream.concat(Stream.of(receipt), Destination.entriesOf(problem.name(), files)).toList());
      new OutputFolder(out.resolve(problem.name()), out.resolve(receipt), files)
          .write(destination.isSecret());
      session.console().phase(out.resolve(problem.name()) + ": " + plan.tests().size() + " tests");
    } else if (write && own.isPresent()) {
      List<FileDigest> digests = new ArrayList<>();
      for (Planner.Planned one : plan.tests()) {
        digests.add(
            new FileDigest("secret/" + one.entry().name() + ".in", one.test().input().digest()));
        digests.add(
            new FileDigest("secret/" + one.entry().name() + ".ans", one.test().answer().digest()));
      }
      Path file =
          own.get().replace(plan.tests().stream().map(Planner.Planned::entry).toList(), digests);
      session
          .console()
          .phase(
              file
                  + ": "
                  + plan.tests().size()
                  + " tests are planned; check them with 'contest verify'");
    } else if (write) {
      for (Planner.Planned one : plan.tests()) {
        additions
            .orElseThrow()
            .add(
                one.entry().name(),
                one.entry().purpose(),
                one.test(),
                one.call().filter(any -> additions.orElseThrow().keepsCalls()));
      }
      session
          .console()
          .phase(
              problem.name()
                  + ": "
                  + plan.tests().size()
                  + " tests are added"
                  + (additions.orElseThrow().keepsCalls()
                      ? ""
                      : " as data, which is as public as the package")
                  + "; check them with 'contest verify'");
    }
  }

  private void print(Console console, Planner.Plan plan) throws IOException {
    plan.warnings().forEach(console::warn);
    List<Entry> entries = new ArrayList<>();
    for (Planner.Planned one : plan.tests()) {
      PlanEntry entry = one.entry();
      entries.add(
          new Entry(
              entry.name(),
              entry.group().orElse(null),
              entry.shape().orElse(null),
              entry.shape().isPresent() ? null : entry.input(),
              entry.purpose(),
              one.test().input().size()));
    }
    if (json) {
      console.printJson(new Json(entries, plan.warnings(), write));
    } else {
      console.print(
          plan.tests().stream()
              .map(one -> "  " + one.entry().line() + "\n")
              .collect(Collectors.joining("", "tests:\n", "")));
    }
    long written = entries.stream().filter(entry -> entry.shape() == null).count();
    if (written > 0) {
      console.note(
          written
              + " of the "
              + entries.size()
              + " tests are written out, so no seed keeps them secret");
    }
    if (!write && out == null && problemName != null) {
      console.note("nothing was changed; --write adds these tests to the problem");
    }
  }
}
