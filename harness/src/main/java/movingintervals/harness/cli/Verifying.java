package movingintervals.harness.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import movingintervals.generators.Seed;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Problems;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.TestSet;
import movingintervals.harness.verify.Verification;
import movingintervals.harness.verify.Verifier;

/** Verifies problems one after another, for {@code verify} and {@code report}. */
record Verifying(Host host, Console console, RunOptions runOptions, Verifier.Options options) {
  static int exitCode(List<Verification> results) {
    return results.stream().allMatch(Verification::ok) ? 0 : Fault.EXAMINED_THING_FAILED;
  }

  List<Verification> run(
      Problems all, List<String> names, Seed seed, Consumer<Verification> onResult)
      throws IOException {
    List<Problem> problems = all.select(names);
    for (Problem problem : problems) {
      // A typo in the last problem should not wait for the first to be judged.
      List<PlannedTest> plan = problem.readPlan();
      problem.readSubmissions();
      new Oversights(problem, plan, console).warn();
    }
    List<Verification> results = new ArrayList<>();
    try (Workspace workspace = Caches.open(host)) {
      Bench bench = runOptions.open(host, all, workspace, List.of());
      if (!bench.sandbox().works()) {
        console.phase(
            "note: the jury's solutions run without a sandbox: " + bench.sandbox().description());
      }
      for (Problem problem : problems) {
        TestSet tests = TestSet.make(problem, seed, workspace.newFolder(), bench.jobs(), console);
        Verifier verifier =
            new Verifier(
                bench.judge(problem, console),
                bench.compiler(console),
                bench.languages(),
                workspace,
                options,
                console);
        Verification result = verifier.verify(tests, problem.readSubmissions());
        results.add(result);
        onResult.accept(result);
      }
      if (results.stream().anyMatch(Verification::lacksTime)) {
        bench.noteIfSlow(console);
      }
    }
    return results;
  }
}
