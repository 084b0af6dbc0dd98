package movingintervals.harness.mutate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import movingintervals.harness.fastpath.BatchRunner;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Source;
import movingintervals.harness.mutate.Mutation.Fate;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.search.Shrinker;
import movingintervals.harness.search.Shrunk;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Workers;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.warm.WarmPool;

/** Runs each slip of the reference on the tests, and those that pass on the search's cases. */
public record Mutator(
    Judge judge, Compiler compiler, Workspace workspace, WarmPool warm, Progress progress) {
  private static final Duration SHRINK_TIME = Duration.ofSeconds(5);

  private record Built(Slip slip, Program program) {}

  public Mutation mutate(Source reference, List<TestCase> testFiles, Hunt hunt, int runs)
      throws IOException {
    Problem problem = judge.referee().problem();
    Program original = compileOriginal(reference);
    List<Case> tests = smallestFirst(testFiles);
    requireSound(reference, original, tests);

    List<Slip> slips = Slips.of(reference.text(), reference.file());
    progress.phase(
        problem.name() + ": trying " + slips.size() + " slips of " + problem.reference());
    List<Built> built = compileAll(original, reference, slips);
    List<Case> searched = CaseSource.draw(hunt.ownSources(), runs, judge.jobs());
    requireSound(reference, original, searched);

    Queue<Fault> faults = new ConcurrentLinkedQueue<>();
    AtomicInteger taken = new AtomicInteger();
    Mutation.Mutant[] mutants = new Mutation.Mutant[built.size()];
    Workers.map(
        judge.jobs(),
        Collections.nCopies(judge.jobs(), original),
        first -> {
          try (BatchRunner batch = new BatchRunner(first, judge.referee(), warm)) {
            for (int i = taken.getAndIncrement(); i < mutants.length; i = taken.getAndIncrement()) {
              progress.status("mutant " + (i + 1) + "/" + mutants.length);
              batch.switchTo(built.get(i).program());
              mutants[i] = fateOf(built.get(i).slip(), batch, tests, searched, hunt, faults);
            }
          } finally {
            taken.set(mutants.length); // whatever stops one core stops them all
          }
          return first;
        });
    try (BatchRunner alone = new BatchRunner(original, judge.referee(), warm)) {
      for (int i = 0; i < mutants.length; i++) {
        Optional<Failure> timeOut =
            mutants[i].failure().filter(failure -> !failure.result().failedApartFromTime());
        if (timeOut.isPresent()) {
          progress.status("repeating the time-out of mutant " + (i + 1) + " alone");
          alone.switchTo(built.get(i).program());
          int timeLimits = mutants[i].fate() == Fate.KILLED ? 1 : Limits.MARGIN;
          if (alone.judged(timeOut.get().failing(), timeLimits).isEmpty()) {
            mutants[i] = fateOf(built.get(i).slip(), alone, tests, searched, hunt, faults);
          }
        }
      }
    }
    return new Mutation(
        problem,
        List.of(mutants),
        slips.size() - built.size(),
        searched.size(),
        Optional.ofNullable(faults.peek()));
  }

  private Mutation.Mutant fateOf(
      Slip slip,
      BatchRunner batch,
      List<Case> tests,
      List<Case> searched,
      Hunt hunt,
      Queue<Fault> faults)
      throws IOException {
    Optional<Failure> onTest = batch.firstFailure(tests, 1);
    if (onTest.isPresent()) {
      return new Mutation.Mutant(slip, Fate.KILLED, onTest);
    }
    // A mutant that is only a little slow is no more wrong than an accepted solution is.
    Optional<Failure> found = batch.firstFailure(searched, Limits.MARGIN);
    if (found.isEmpty()) {
      return new Mutation.Mutant(slip, Fate.NOT_TOLD_APART, found);
    }
    Shrunk shrunk = new Shrinker(hunt, batch.runner(), found.get()).shrink(SHRINK_TIME);
    shrunk.fault().ifPresent(faults::add);
    return new Mutation.Mutant(slip, Fate.HOLE, Optional.of(shrunk.failure()));
  }

  private Program compileOriginal(Source reference) throws IOException {
    if (!reference.language().isJava()) {
      throw Fault.usage(reference.file() + ": only a reference in Java can be mutated");
    }
    return compiler.compile(reference).orFault(reference.file());
  }

  /** Mutants of a reference that fails would all count as killed, or as holes. */
  private void requireSound(Source reference, Program original, List<Case> cases)
      throws IOException {
    try (BatchRunner batch = new BatchRunner(original, judge.referee(), warm)) {
      Optional<Failure> failure = batch.firstFailure(cases, 1);
      if (failure.isPresent()) {
        throw Fault.jury(
            reference.file()
                + ": the reference itself gets "
                + failure.get().result().verdict()
                + " on "
                + failure.get().failing().origin()
                + " ("
                + failure.get().result().message()
                + ")");
      }
    }
  }

  private List<Built> compileAll(Program original, Source reference, List<Slip> slips)
      throws IOException {
    List<Built> built = new ArrayList<>();
    try (MutantCompiler mutants = new MutantCompiler(original, reference.helpers(), workspace)) {
      if (mutants.compile(reference.text()).isEmpty()) {
        throw Fault.jury("the reference does not compile with this JDK's default options");
      }
      for (Slip slip : slips) {
        Workers.requireNoInterrupt();
        progress.status("compiling the slips of line " + slip.line());
        mutants
            .compile(slip.mutatedSource())
            .ifPresent(program -> built.add(new Built(slip, program)));
      }
    }
    return built;
  }

  private static List<Case> smallestFirst(List<TestCase> tests) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (TestCase test : tests) {
      cases.add(Case.of(test.data(), true));
    }
    cases.sort(Comparator.comparingInt(test -> test.input().length()));
    return cases;
  }
}
