package movingintervals.harness.verify;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import movingintervals.harness.document.Page;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.Logbook;
import movingintervals.harness.judge.Ruling;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.run.Dialogue;
import movingintervals.harness.testset.TestCase;
import org.jspecify.annotations.Nullable;

/**
 * One submission's results: those that are remembered, and those of this run. For one thread at a
 * time.
 */
final class Ledger implements Logbook {
  /** A result without the traces, which only the message of a failure shows. */
  private record Entry(
      Ruling untimed,
      @Nullable Ruling lateness,
      long cpuMs,
      long wallMs,
      long peakKiB,
      @Nullable Word word)
      implements Serializable {
    static Entry of(TestResult result) {
      return new Entry(
          result.untimed(),
          result.lateness().orElse(null),
          result.cpuMs(),
          result.wallMs(),
          result.peakKiB(),
          result
              .traces()
              .check()
              .map(check -> new Word(check.kind(), check.comment(), check.points().orElse(null)))
              .orElse(null));
    }

    TestResult result() {
      Optional<Check> check =
          Optional.ofNullable(word)
              .map(
                  said ->
                      new Check(said.kind(), said.comment(), Optional.ofNullable(said.points())));
      return new TestResult(
          untimed,
          Optional.ofNullable(lateness),
          cpuMs,
          wallMs,
          peakKiB,
          false,
          new TestResult.Traces("", "", Dialogue.NONE, check));
    }
  }

  private record Word(Check.Kind kind, String comment, Check.@Nullable Points points)
      implements Serializable {}

  /** What is kept: results by the conditions of a run and its test. */
  private record Book(Map<String, Entry> results) implements Serializable {
    Book() {
      this(new HashMap<>());
    }
  }

  private final Memory memory;
  private final String key;
  private final Book written = new Book();
  private Book remembered;
  private final Set<TestResult> handedOut = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> reused = new HashSet<>();
  private final Set<String> ran = new HashSet<>();

  Ledger(Memory memory, Problem problem, Submission submission, Build build) throws IOException {
    this.memory = memory;
    key =
        List.of(
                build instanceof Build.Program program ? program.fingerprint() : "",
                submission.expected(),
                problem.jury().fingerprintOfJudging(),
                problem.channels(),
                new TreeSet<>(problem.rules()),
                problem.name())
            .toString();
    remembered = memory.recall(Book.class, key).orElseGet(Book::new);
  }

  @Override
  public Page pageFor(Limits limits, Judge.Policy policy) {
    String conditions =
        List.of(limits, policy.thresholdMs(), policy.cutMs(), policy.cutAloneMs()).toString();
    return new Page() {
      @Override
      public Optional<TestResult> find(TestCase test) {
        Optional<TestResult> result =
            Optional.ofNullable(remembered.results().get(conditions + test.identity()))
                .map(Entry::result);
        result.ifPresent(handedOut::add);
        return result;
      }

      @Override
      public void write(Judgement.Run run, boolean standsAlone) {
        String identity = run.test().identity();
        if (standsAlone) {
          written.results().put(conditions + identity, Entry.of(run.result()));
        }
        (handedOut.contains(run.result()) ? reused : ran).add(identity);
      }
    };
  }

  Verification.Reuse reuse() {
    return new Verification.Reuse(
        (int) reused.stream().filter(test -> !ran.contains(test)).count(), ran.size());
  }

  /** From now on everything is run. Says whether anything was not. */
  boolean distrust() {
    boolean hasReused = !reused.isEmpty();
    remembered = new Book();
    reused.clear();
    return hasReused;
  }

  void close(boolean isInOrder) throws IOException {
    if (!isInOrder) {
      memory.forget(key);
    } else if (!written.equals(remembered)) {
      memory.keep(key, written);
    }
  }
}
