package movingintervals.harness.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import movingintervals.harness.document.Prose;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.testset.TestSet;

/** Decides whether problems are ready for a contest. */
public record Verifier(
    JudgingMachine machine, TestSeed seed, Depth depth, Digests digests, Unrunnable unrunnable) {
  /** How many runs each submission gets. */
  public enum Depth {
    /** Small tests may be passed in a warm JVM, which gives no figures. */
    SCREENED,
    UNTIL_DECIDED,
    EVERY_TEST
  }

  /** What to do about the digests that the package records. */
  public enum Digests {
    COMPARE,
    UPDATE,
    /** They say nothing about a secret seed. */
    IGNORE
  }

  /** What to do about a submission that this machine cannot run. */
  public enum Unrunnable {
    SKIP,
    FAIL
  }

  public List<Verification> verifyAll(List<Problem> problems, Consumer<Verification> onResult)
      throws IOException {
    if (!machine.sandbox().works()) {
      machine
          .progress()
          .phase(
              "note: the jury's solutions run without a sandbox: "
                  + machine.sandbox().description());
    }
    for (Problem problem : problems) {
      // A typo in the last problem should not wait for the first to be judged.
      problem.readPlan();
      problem.readSubmissions();
      problem.files().grading();
      if (digests == Digests.UPDATE && !problem.follows(Rule.HOUSE_STANDARDS)) {
        throw Fault.usage(
            problem.folder()
                + ": --update-digests is for our own format; nothing is written into this package");
      }
      problem.files().warnings().forEach(machine.progress()::warn);
    }
    List<Verification> results = new ArrayList<>();
    for (Problem problem : problems) {
      Path folder = machine.workspace().newFolder();
      Verification result =
          verify(problem, TestSet.make(problem, seed, folder, machine.jobs(), machine.progress()));
      FileTrees.remove(folder);
      result
          .checks()
          .forEach(
              check ->
                  check
                      .warnings()
                      .forEach(
                          warning -> machine.progress().warn(problem.name() + ": " + warning)));
      results.add(result);
      onResult.accept(result);
    }
    if (results.stream().anyMatch(Verification::lacksTime)) {
      machine.noteIfSlow();
    }
    return results;
  }

  private Verification verify(Problem problem, TestSet tests) throws IOException {
    BoundCoverage coverage = new BoundCoverage(problem, tests);
    SubmissionsCheck submissions = new SubmissionsCheck(machine, problem, depth);
    int bruteForced = (int) tests.made().stream().filter(TestSet.Made::bruteForced).count();
    boolean house = problem.follows(Rule.HOUSE_STANDARDS);
    List<CheckResult> checks =
        new ArrayList<>(List.of(new CheckResult("tests-valid").failEach(tests.unfit())));
    if (house) {
      checks.add(new CheckResult("tests-distinct").failEach(tests.duplicates()));
    }
    // Any other word on an incomplete set of tests would only mislead.
    if (tests.isComplete()) {
      machine.progress().status("checking the validator and the checker");
      UnaryOperator<CheckResult> byOurStandards = result -> house ? result : result.asWarnings();
      checks.add(byOurStandards.apply(coverage.check(machine.jobs())));
      checks.add(byOurStandards.apply(new ValidatorCheck(problem, tests, machine.jobs()).run()));
      CheckResult checker =
          byOurStandards.apply(new CheckerCheck(problem, tests, machine.jobs()).run());
      checks.add(checker);
      checks.add(new JuryTrials(problem, seed, machine.jobs()).run());
      if (house) {
        checks.add(new PinnedDigests(problem).check(tests.checksums(), digests));
        checks.addAll(List.of(bruteForceCheck(problem, bruteForced), statementCheck(problem)));
      }
      checks.add(
          submissions.run(
              checker.failures().isEmpty() ? problem.readSubmissions() : List.of(),
              tests,
              unrunnable));
      machine.progress().status("checking the generators");
      GeneratorChecks generators = new GeneratorChecks(problem, tests, machine.jobs());
      checks.addAll(List.of(byOurStandards.apply(generators.repeatable()), generators.seeded()));
    }
    return new Verification(
        problem,
        submissions.limits(),
        tests.made().stream().map(TestSet.Made::planned).toList(),
        bruteForced,
        coverage.extremes(),
        submissions.rows(),
        submissions.skipped(),
        checks);
  }

  private static CheckResult bruteForceCheck(Problem problem, int bruteForced) {
    CheckResult result = new CheckResult("brute-force");
    problem
        .jury()
        .answers()
        .bruteForceName()
        .filter(name -> bruteForced == 0)
        .ifPresent(
            name ->
                result.fail(
                    "the brute force "
                        + name
                        + " confirmed no answer: it has to finish some small test within the time limit"));
    return result;
  }

  /** It never fails: tests are often ready before their statement. */
  private static CheckResult statementCheck(Problem problem) throws IOException {
    CheckResult result = new CheckResult("statement");
    try {
      if (Files.exists(problem.folder().resolve(Prose.STATEMENT))) {
        Prose.statementOf(problem);
      }
    } catch (Fault defect) {
      // Other faults are the machine's: verifying must not need a JDK that can draw text.
      if (defect.exitCode() != Fault.JURY_OR_TOOL) {
        result.warn(defect.getMessage() + "; 'statement' and 'export' will refuse it");
      }
    }
    return result;
  }
}
