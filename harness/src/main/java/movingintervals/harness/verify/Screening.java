package movingintervals.harness.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import movingintervals.harness.fastpath.BatchRunner;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.warm.WarmPool;

/**
 * Takes Java solutions through the small tests in a warm JVM, where a process would spend nearly
 * all of its time starting. Only a quick pass counts: from the first test that is anything else, a
 * solution is left to the real judge, as it always is for the first test and the large ones.
 */
final class Screening {
  private static final int SMALL_BYTES = 64 << 10;

  /** The share of the time limit after which a test is not small for this solution. */
  private static final double PATIENCE = 0.2;

  private final List<TestCase> small = new ArrayList<>();
  private final Map<Build, List<Duration>> passed = new ConcurrentHashMap<>();

  Screening(Judge judge, WarmPool warm, List<TestCase> tests, List<Build> builds)
      throws IOException {
    Queue<Program> waiting = new ConcurrentLinkedQueue<>();
    for (Build build : builds) {
      if (build instanceof Program program && program.language().isJava()) {
        waiting.add(program);
      }
    }
    List<Case> cases = new ArrayList<>();
    for (TestCase test : tests.stream().skip(1).filter(any -> !waiting.isEmpty()).toList()) {
      if (Files.size(test.input()) + Files.size(test.answer()) <= SMALL_BYTES) {
        small.add(test);
        cases.add(Case.of(test.data(), true));
      }
    }
    Referee real = judge.referee();
    Referee impatient = new Referee(real.problem(), real.limits().scaled(PATIENCE), real.runner());
    judge
        .cores()
        .map(
            waiting.stream().limit(judge.jobs()).toList(),
            first -> {
              try (BatchRunner batch = new BatchRunner(impatient, warm)) {
                for (Program next = waiting.poll(); next != null; next = waiting.poll()) {
                  passed.put(next, batch.leadingPasses(next, cases));
                }
              }
              return first;
            });
  }

  /** The identities of the tests that the real judge need not run. */
  Set<String> sparedOf(Build build) {
    List<Duration> times = passed.getOrDefault(build, List.of());
    List<TestCase> done = new ArrayList<>(small.subList(0, times.size()));
    if (!small.isEmpty() && done.equals(small)) {
      // The figures come from real runs alone, and a small test can be the hardest.
      done.remove(times.indexOf(Collections.max(times)));
    }
    return done.stream().map(TestCase::identity).collect(Collectors.toSet());
  }

  /** What a screening holds for. To screen again is cheaper than a process for each new test. */
  static String conditionsOf(Limits limits, List<TestCase> tests) {
    Sha256 key = new Sha256().add(limits.toString());
    tests.forEach(test -> key.add(test.identity()));
    return key.hex();
  }

  /** The first test is always left. */
  static List<TestCase> without(Set<String> spared, List<TestCase> tests) {
    return tests.stream()
        .filter(test -> test.equals(tests.get(0)) || !spared.contains(test.identity()))
        .toList();
  }
}
