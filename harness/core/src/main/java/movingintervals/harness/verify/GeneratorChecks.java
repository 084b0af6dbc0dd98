package movingintervals.harness.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.InputSource.Seeding;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestSet;

/**
 * Checks that a generator makes the same test from the same seed, and a different test from a
 * different seed.
 */
record GeneratorChecks(Problem problem, TestSet tests, Scheduler scheduler) {
  private static final int OTHER_SEEDS = 4;

  /** After this time, a generator that reads the clock in seconds gets a different value. */
  private static final Duration CLOCK_TICK = Duration.ofMillis(1100);

  static CheckFindings repeatable(Subject subject) throws IOException {
    return new GeneratorChecks(subject.problem(), subject.newTests(), subject.scheduler())
        .checkRepeats();
  }

  static CheckFindings seeded(Subject subject) throws IOException {
    return new GeneratorChecks(subject.problem(), subject.newTests(), subject.scheduler())
        .checkSeeds();
  }

  /** Makes each call again, and compares. */
  private CheckFindings checkRepeats() throws IOException {
    List<TestSet.Made> calls = firstOfEachCall();
    for (TestSet.Made made : calls) {
      Instant due = Files.getLastModifiedTime(made.test().input()).toInstant().plus(CLOCK_TICK);
      LockSupport.parkNanos(
          callOf(made).seeding() == Seeding.STREAM
              ? 0
              : Math.min(CLOCK_TICK.toNanos(), Duration.between(Instant.now(), due).toNanos()));
    }
    List<Boolean> repeated =
        scheduler.map(
            calls, made -> repeats(TestSet.draw(problem, made.planned(), tests.seed()), made));
    CheckFindings result = new CheckFindings();
    if (calls.isEmpty()) {
      return result.notApplicable("no test is made by a generator");
    }
    result.examined(calls.size());
    Set<String> blamed = new HashSet<>();
    for (int i = 0; i < calls.size(); i++) {
      InputSource.Call call = callOf(calls.get(i));
      if (!repeated.get(i) && blamed.add(call.generator())) {
        result.fail(
            call.place()
                + ": the generator "
                + call.generator()
                + " is not repeatable: with the same arguments it gave two different inputs for "
                + calls.get(i).test().name()
                + ". Take all its randomness from a seed in its arguments");
      }
    }
    return result;
  }

  /**
   * A single call may have almost no randomness, so a generator fails only if none of its calls
   * depends on the seed.
   */
  private CheckFindings checkSeeds() throws IOException {
    Map<String, List<TestSet.Made>> byGenerator = new TreeMap<>();
    firstOfEachCall().stream()
        .filter(made -> callOf(made).seeding().isArgument())
        .forEach(
            made ->
                byGenerator
                    .computeIfAbsent(callOf(made).generator(), name -> new ArrayList<>())
                    .add(made));
    CheckFindings result = new CheckFindings();
    if (byGenerator.isEmpty()) {
      return result.notApplicable("no generator gets our seed as an argument");
    }
    for (List<TestSet.Made> calls : byGenerator.values()) {
      result.examined(1);
      if (!anyVaries(calls)) {
        InputSource.Call call = callOf(calls.get(0));
        result.fail(
            call.place()
                + ": the generator "
                + call.generator()
                + " ignores its seed: "
                + OTHER_SEEDS
                + " other seeds gave the same input for "
                + calls.get(0).test().name()
                + ", so no seed can keep it secret");
      }
    }
    return result;
  }

  private boolean anyVaries(List<TestSet.Made> calls) throws IOException {
    for (int other = 0; other < OTHER_SEEDS; other++) {
      for (TestSet.Made made : calls) {
        DrawnInput draw =
            made.planned().source().draw(tests.seed(), problem.name() + "/another seed/" + other);
        if (!repeats(draw, made)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<TestSet.Made> firstOfEachCall() {
    // Another tool's package has a call for each test, so one call of each generator is enough.
    Function<InputSource.Call, Object> kind =
        call -> problem.follows(Policy.STRICT_CHECKS) ? call : call.generator();
    Set<Object> seen = new HashSet<>();
    return tests.made().stream()
        .filter(made -> made.planned().source().call().map(kind).filter(seen::add).isPresent())
        .toList();
  }

  private static InputSource.Call callOf(TestSet.Made made) {
    return made.planned().source().call().orElseThrow();
  }

  private static boolean repeats(DrawnInput draw, TestSet.Made made) throws IOException {
    boolean isSame = draw.input().isContentOf(made.test().input());
    draw.input().release();
    return isSame;
  }
}
