package movingintervals.harness.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Screen;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Language;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.warm.FastPath;
import movingintervals.harness.warm.WarmPool;
import movingintervals.harness.warm.WarmProcess;
import movingintervals.harness.worker.Exchange;

/**
 * Takes solutions through the small tests in a resident worker, where a process would spend nearly
 * all of its time starting. Only a pass that is far from the limits counts: from the first test
 * that is anything else, a solution is left to the real judge, as it always is for the large tests.
 */
final class Screening implements Screen, AutoCloseable {
  private static final int SMALL_BYTES = 64 << 10;

  /** The share of the time limit after which a test is not small for this solution. */
  private static final double PATIENCE = 0.2;

  /** For a worker that serves one program, which is any but a JVM. */
  private static final int TESTS_THAT_PAY = 8;

  private record Pass(TestCase test, Check check, long nanos) {}

  private final Judge judge;
  private final Limits limits;
  private final WarmPool warm;
  private final Map<Language, Queue<WarmProcess>> idleJvms = new ConcurrentHashMap<>();

  Screening(Judge judge, WarmPool warm) {
    this.judge = judge;
    this.warm = warm;
    limits = judge.referee().limits();
  }

  @Override
  public Map<String, TestResult> passesAmong(Program program, List<TestCase> tests)
      throws IOException {
    List<TestCase> small = new ArrayList<>();
    for (TestCase test : tests) {
      if (Files.size(test.input()) + Files.size(test.answer()) <= SMALL_BYTES
          && !test.options().reachTheSolution()) {
        small.add(test);
      }
    }
    if (small.size() < (program.language().isJava() ? 1 : TESTS_THAT_PAY)
        || !judge.referee().problem().runsPlainly()
        || !program.working().isEmpty()) {
      return Map.of();
    }
    List<Pass> passes = judge.cores().onOne(() -> leadingPasses(program, small));
    if (passes.size() == small.size()) {
      // The figures come from real runs alone, and a small test can be the hardest.
      passes.remove(Collections.max(passes, Comparator.comparingLong(Pass::nanos)));
    }
    return passes.stream()
        .collect(
            Collectors.toMap(
                pass -> pass.test().identity(), pass -> TestResult.unmeasured(pass.check())));
  }

  private List<Pass> leadingPasses(Program program, List<TestCase> tests) throws IOException {
    WarmProcess worker = workerFor(program);
    try {
      if (!worker.fastPath().keepsTheProgramLoaded()) {
        return List.of();
      }
      List<Pass> passes = new ArrayList<>();
      for (TestCase test : tests) {
        Optional<Pass> pass = attempt(worker, program, test);
        if (pass.isEmpty()) {
          break;
        }
        passes.add(pass.get());
      }
      return passes;
    } finally {
      if (program.language().isJava()) {
        idleJvmsFor(program).add(worker);
      } else {
        worker.close();
      }
    }
  }

  private WarmProcess workerFor(Program program) throws IOException {
    WarmProcess worker = program.language().isJava() ? idleJvmsFor(program).poll() : null;
    if (worker != null) {
      worker.switchTo(program);
      return worker;
    }
    FastPath fastPath = warm.fastPathFor(program.given(List.of()), limits.memoryMiB());
    fastPath.keepToItsOwnInterpreter();
    return new WarmProcess(fastPath, judge.referee().runner());
  }

  private Queue<WarmProcess> idleJvmsFor(Program program) {
    return idleJvms.computeIfAbsent(program.language(), any -> new ConcurrentLinkedQueue<>());
  }

  private Optional<Pass> attempt(WarmProcess worker, Program program, TestCase test)
      throws IOException {
    Exchange request =
        new Exchange(program.arguments(), Files.readAllBytes(test.input()), Map.of());
    long patienceMs = limits.scaled(PATIENCE).timeMs();
    worker.prepare();
    long began = System.nanoTime();
    WarmProcess.Reply reply = worker.run(request, patienceMs);
    long nanos = System.nanoTime() - began;
    // A JVM reports no memory, as its heap has the same cap as in a real run.
    if (!(reply instanceof WarmProcess.Ended ended)
        || ended.status() != 0
        || !ended.files().isEmpty()
        || nanos > patienceMs * 1_000_000
        || ended.peakKiB() * Limits.MARGIN > limits.memoryKiB()) {
      return Optional.empty();
    }
    try {
      return Optional.of(judge.referee().check(test.data(), ended.output()))
          .filter(Check::isOk)
          .map(check -> new Pass(test, check, nanos));
    } catch (Fault ofTheChecker) {
      return Optional.empty(); // the judge will meet it too, if it gets as far as this test
    }
  }

  @Override
  public void close() throws IOException {
    for (WarmProcess worker : idleJvms.values().stream().flatMap(Queue::stream).toList()) {
      worker.close();
    }
  }
}
