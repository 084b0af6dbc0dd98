package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.machine.MachineIdentity;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.Shard;

/** Decides whether problems are ready for a contest. */
public record Verifier(
    JudgingMachine machine,
    TestSeed seed,
    Depth depth,
    Digests digests,
    Unrunnable unrunnable,
    Earlier earlier,
    Shard shard) {
  /** How many runs each submission gets. */
  public enum Depth {
    UNTIL_DECIDED,
    EVERY_TEST
  }

  /** What to do about the digests that the package records. */
  public enum Digests {
    COMPARE,
    UPDATE,
    /** The recorded digests do not apply to a secret seed. */
    IGNORE
  }

  /** What to do about a submission or a check that this machine cannot run. */
  public enum Unrunnable {
    SKIP,
    FAIL
  }

  /** What to do with cached results that are still valid. */
  public enum Earlier {
    IGNORE,
    REUSE
  }

  public List<Verification> verifyAll(List<Problem> problems, Consumer<Verification> onResult)
      throws IOException {
    if (machine.sandbox().state() == Sandbox.State.MISSING) {
      machine
          .progress()
          .note(
              "only solutions that ship with the tool can run, as there is no sandbox: "
                  + machine.sandbox().description());
    }
    for (Problem problem : problems) {
      // Report a typo in the last problem now, and not after the first problem has been judged.
      problem.readPlan();
      problem.readSubmissions();
      problem.files().grading();
      problem.files().trials();
      if (digests == Digests.UPDATE && !problem.follows(Policy.MAY_RECORD_DIGESTS)) {
        throw Fault.usage(
            problem.folder()
                + ": --update-digests is for our own format; nothing is written into this package");
      }
      problem.files().warnings().forEach(machine.progress()::warn);
    }
    String fingerprint = new MachineIdentity(machine).fingerprint();
    Map<String, Part> parts = Part.of(problems, shard);
    List<Verification> results = new ArrayList<>();
    // While one problem waits for a result, the next uses the idle cores.
    try (Scheduler.Batch verifiers = machine.scheduler().newCoordinators(machine.jobs())) {
      for (Future<Verification> next :
          verifiers.startEach(
              problems.stream().filter(problem -> parts.containsKey(problem.name())).toList(),
              problem ->
                  new ProblemVerifier(
                          this,
                          fingerprint,
                          problem,
                          Objects.requireNonNull(parts.get(problem.name())))
                      .run())) {
        Verification result = Interrupts.await(next);

        result.checks().stream()
            .flatMap(check -> check.warnings().stream())
            .forEach(warning -> machine.progress().warn(result.problem().name() + ": " + warning));
        results.add(result);
        onResult.accept(result);
      }
    }
    if (results.stream().anyMatch(Verification::lacksTime)) {
      machine.noteIfSlow();
    }
    return results;
  }
}
