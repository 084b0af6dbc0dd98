package movingintervals.harness.harden;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.testset.TestCache;

/**
 * How many of the wrong programs the tests reject. The result for a whole problem is cached until
 * its tests or its submissions change.
 *
 * @param open wrong programs that the tests accept
 * @param unsettled programs that may also be wrong and accepted, but that there was no time to
 *     check
 */
public record TestStrength(int killed, int open, int unsettled, List<String> unreachedLines)
    implements Serializable {
  private record Key(
      TestCache.Key tests, Limits limits, List<Map.Entry<Expected, String>> submissions)
      implements CacheKey.Value<TestStrength> {}

  public static Optional<TestStrength> recall(
      JudgingMachine machine, Problem problem, TestSeed seed) throws IOException {
    return machine.workspace().cache().get(keyOf(machine, problem, seed));
  }

  public void remember(JudgingMachine machine, Problem problem, TestSeed seed) throws IOException {
    machine.workspace().cache().put(keyOf(machine, problem, seed), this);
  }

  /**
   * Describes the score. Unsettled programs count as accepted and the percentage is rounded down,
   * so 100% means that every program is rejected.
   */
  public String inWords() {
    int all = killed + open + unsettled;
    if (all == 0) {
      return "no wrong program was made";
    }
    return (unsettled == 0 ? "" : "at least ")
        + 100L * killed / all
        + "%, "
        + killed
        + " of "
        + all
        + " wrong programs rejected"
        + (unsettled == 0 ? "" : "; " + unsettled + " of the others were not fully checked");
  }

  private static Key keyOf(JudgingMachine machine, Problem problem, TestSeed seed)
      throws IOException {
    List<Map.Entry<Expected, String>> submissions = new ArrayList<>();
    for (Submission submission : problem.readSubmissions()) {
      if (problem.languageOf(submission.file(), machine.languages()).isPresent()) {
        submissions.add(
            Map.entry(
                submission.expected(),
                problem.sourceOf(submission.file(), machine.languages()).digest()));
      }
    }
    return new Key(TestCache.keyOf(problem, seed), problem.limits(), submissions);
  }
}
