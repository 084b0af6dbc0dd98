package movingintervals.harness.mutate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.mutate.Mutation.Fate;
import movingintervals.harness.mutate.Mutation.Mutant;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.search.Shrinker;
import movingintervals.harness.search.Shrunk;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import movingintervals.harness.testset.TestCase;

/** Runs each slip of some solutions on the tests, and those that pass on the search's cases. */
public final class Mutator {
  private static final Duration SHRINK_TIME = Duration.ofSeconds(2);
  private static final Duration ALL_SHRINK_TIME = Duration.ofSeconds(10);
  private static final int SLIPS_A_TASK = 8;

  /** No busy machine makes a run take this many times its CPU time. */
  private static final int BEYOND_NOISE = 10;

  private final Hunt hunt;
  private final Progress progress;
  private final List<Case> tests;
  private final List<Case> searched;

  public Mutator(Hunt hunt, List<TestCase> testFiles, int runs) throws IOException {
    this.hunt = hunt;
    progress = hunt.supply().machine().progress();
    tests = Case.smallestFirst(testFiles);
    searched = CaseSource.draw(hunt.ownSources(), runs, hunt.judge().cores());
  }

  public Mutation mutate(List<Original> originals) throws IOException {
    Problem problem = hunt.supply().problem();
    List<Mutant> mutants = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    try (Sieves sieves = new Sieves(hunt)) {
      for (Original original : originals) {
        original.breed(
            program -> sieves.first().batch().judged(program, tests.get(0), 1).isEmpty());
        requireSound(sieves, original);
        progress.phase(
            problem.name()
                + ": trying "
                + original.slips().size()
                + " slips of "
                + original.name());
        Map<Slip, Mutant> ends = new ConcurrentHashMap<>();
        follow(sieves, original, original.slips(), ends, false);
        repeatTimeOuts(sieves, original, ends);
        Deadline shrinking = Clock.SYSTEM.budget(ALL_SHRINK_TIME);
        for (Slip slip : original.slips().stream().filter(ends::containsKey).toList()) {
          Mutant end = Objects.requireNonNull(ends.get(slip));
          if (end.fate() == Fate.HOLE && shrinking.isAhead()) {
            Shrunk shrunk =
                new Shrinker(
                        hunt,
                        sieves.first().batch().runnerOf(original.programOf(slip).orElseThrow()),
                        end.failure().orElseThrow())
                    .shrink(SHRINK_TIME);
            shrunk.fault().ifPresent(faults::add);
            end = new Mutant(original.name(), slip, Fate.HOLE, Optional.of(shrunk.failure()));
          }
          mutants.add(end);
        }
      }
    }
    int slips = originals.stream().mapToInt(original -> original.slips().size()).sum();
    return new Mutation(
        problem, mutants, slips - mutants.size(), searched.size(), faults.stream().findFirst());
  }

  /** Small cases come first, as they cost little and kill most. */
  private void follow(
      Sieves sieves, Original original, List<Slip> slips, Map<Slip, Mutant> ends, boolean alone)
      throws IOException {
    List<Slip> alive = slips;
    for (Fate fate : List.of(Fate.KILLED, Fate.HOLE)) {
      for (boolean large : List.of(false, true)) {
        List<Case> cases =
            (fate == Fate.KILLED ? tests : searched)
                .stream().filter(one -> one.isLarge() == large).toList();
        Map<Sieve, List<Case>> orders = new ConcurrentHashMap<>();
        boolean oneByOne = alone || (!large && fate == Fate.KILLED);
        alive =
            sieves
                .map(
                    oneByOne ? Cores.inParts(alive, SLIPS_A_TASK) : Sieve.groupsOf(original, alive),
                    (sieve, part) -> {
                      progress.status(
                          ends.size() + " of " + original.slips().size() + " slips have failed");
                      List<Case> order =
                          orders.computeIfAbsent(sieve, any -> new ArrayList<>(cases));
                      Sieve.Witness judge =
                          (slip, killer, seen) -> {
                            Optional<Failure> failure =
                                sieve
                                    .batch()
                                    .judged(
                                        original.programOf(slip).orElseThrow(),
                                        killer,
                                        timeLimitsFor(fate));
                            failure.ifPresent(
                                any ->
                                    ends.put(
                                        slip, new Mutant(original.name(), slip, fate, failure)));
                            return failure.isPresent();
                          };
                      return oneByOne
                          ? sieve.oneByOne(original, part, order, Deadline.NEVER, judge)
                          : sieve.together(original, part, order, Deadline.NEVER, judge);
                    })
                .stream()
                .flatMap(List::stream)
                .toList();
      }
    }
    alive.forEach(
        slip ->
            ends.put(
                slip, new Mutant(original.name(), slip, Fate.NOT_TOLD_APART, Optional.empty())));
  }

  /** A mutant that is only a little slow is no more wrong than an accepted solution is. */
  private static int timeLimitsFor(Fate fate) {
    return fate == Fate.KILLED ? 1 : Limits.MARGIN;
  }

  private void repeatTimeOuts(Sieves sieves, Original original, Map<Slip, Mutant> ends)
      throws IOException {
    for (Mutant end : List.copyOf(ends.values())) {
      Optional<Failure> timeOut =
          end.failure().filter(failure -> !failure.result().failedApartFromTime());
      if (timeOut.isPresent()
          && timeOut.get().result().cpuMs()
              < Math.max(
                  hunt.judge().referee().limits().timeMs(),
                  BEYOND_NOISE * sieves.first().baseline(original, timeOut.get().failing()).ms())) {
        progress.status("repeating the time-out of line " + end.slip().line() + " alone");
        Program program = original.programOf(end.slip()).orElseThrow();
        if (sieves
            .first()
            .batch()
            .judged(program, timeOut.get().failing(), timeLimitsFor(end.fate()))
            .isEmpty()) {
          follow(sieves, original, List.of(end.slip()), ends, true);
        }
      }
    }
  }

  /** Mutants of a solution that fails would all count as killed, or as holes. */
  private void requireSound(Sieves sieves, Original original) throws IOException {
    List<Case> cases = Stream.concat(tests.stream(), searched.stream()).toList();
    List<Boolean> passed =
        sieves.map(cases, (sieve, tried) -> sieve.baseline(original, tried).passed());
    Optional<Failure> failure = Optional.empty();
    for (int i = 0; i < cases.size() && failure.isEmpty(); i++) {
      failure =
          passed.get(i)
              ? failure
              : sieves.first().batch().judged(original.program(), cases.get(i), 1);
    }
    if (failure.isPresent()) {
      throw Fault.jury(
          original.name()
              + (original.name().equals(hunt.supply().problem().reference())
                  ? ": the reference"
                  : ": this accepted solution")
              + " itself gets "
              + failure.get().result().verdict()
              + " on "
              + failure.get().failing().origin()
              + " ("
              + failure.get().result().message()
              + ")");
    }
  }
}
