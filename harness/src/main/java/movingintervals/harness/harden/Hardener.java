package movingintervals.harness.harden;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.language.Source;
import movingintervals.harness.mutate.Originals;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.mutate.Sieves;
import movingintervals.harness.mutate.Slip;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Workers;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.function.FailableRunnable;

/**
 * One run of {@code harden}: make mutants, hunt for inputs that break whatever the tests accept,
 * pick few of those, and confirm them. Each phase has a share of the time.
 */
public final class Hardener {
  private static final int SLIPS_A_TASK = 16;

  /** The launcher waits ten seconds for an interrupted command. */
  private static final Duration AFTER_AN_INTERRUPT = Duration.ofSeconds(4);

  private static final Duration TO_SETTLE_A_HOLE = Duration.ofMillis(400);
  private static final Duration TO_SETTLE_ANY = Duration.ofSeconds(5);

  /**
   * What is asked for.
   *
   * @param options those of the group that new tests would join
   * @param publicSeed that under which the digests of tests are recorded
   */
  public record Request(
      List<Source> suspects,
      TestOptions options,
      TestSeed publicSeed,
      int mostTests,
      boolean limitIsInferred,
      Deadline deadline) {}

  private final Hunt hunt;
  private final Request request;
  private final Progress progress;
  private final String problem;
  private final Findings findings = new Findings();
  private final Panel panel;
  private final List<Brood> broods = new ArrayList<>();
  private long cases;
  private boolean interrupted;

  public Hardener(Hunt hunt, Originals accepted, Request request) {
    this.hunt = hunt;
    this.request = request;
    progress = hunt.supply().machine().progress();
    problem = hunt.supply().problem().name();
    panel = new Panel(hunt, accepted.all(), request.limitIsInferred(), request.options());
  }

  public Hardening run(List<TestCase> tests) throws IOException {
    Deadline end = request.deadline();
    List<Suspect> suspects =
        new Suspects(hunt.supply().machine(), hunt.supply().problem(), tests)
            .amongThese(request.suspects(), end.share(0.2));
    // Together they get twice the time of all mutants.
    double weight = Math.max(1, 2.0 * panel.members().size() / Math.max(1, suspects.size()));
    List<Pursuit> pursuits =
        suspects.stream()
            .map(suspect -> new Pursuit(hunt, suspect, weight, panel, findings))
            .toList();
    try (Sieves sieves = new Sieves(hunt)) {
      unlessInterrupted(
          () -> {
            // What people suspect matters most, and most of it falls to the first cases.
            Deadline opening = end.share(0.15);
            chase(sieves, List.copyOf(pursuits), () -> opening);
            breed(sieves, Case.smallestFirst(tests), end.share(0.35));
            progress.phase(
                problem
                    + ": hunting "
                    + suspects.size()
                    + " suspects and "
                    + alive()
                    + " mutants; the tests have killed "
                    + findings.killedByTests());
            Duration all = end.left();
            chase(
                sieves,
                Stream.<Quarry>concat(pursuits.stream(), broods.stream()).toList(),
                () -> new Deadline(end.nanos() - timeToSettle(all).toNanos()));
          });
      pursuits.forEach(Pursuit::finish);
      Confirmation confirmation = settle(sieves);
      List<Hole> holes = confirmation.holes();
      List<Hole> disputes = panel.disputes(interrupted ? Deadline.after(Duration.ZERO) : end);
      long unconfirmed =
          findings.holes().stream().filter(hole -> hole.suspect().isMutant()).count()
              - holes.stream().filter(hole -> hole.suspect().isMutant()).count();
      return new Hardening(
          holes,
          disputes,
          suspects.stream()
              .filter(suspect -> holes.stream().map(Hole::suspect).noneMatch(suspect::equals))
              .toList(),
          confirmation.tests(),
          new Hardening.Mutants(findings.killedByTests(), alive(), (int) unconfirmed),
          cases,
          interrupted);
    }
  }

  private Confirmation settle(Sieves sieves) throws IOException {
    Deadline end = request.deadline();
    Cover cover =
        new Cover(
            sieves, new Calls(hunt, panel, request.publicSeed(), request.options()), findings);
    Confirmation confirmation = new Confirmation(sieves, panel, request.mostTests());
    List<NewTest> reinforcements = new ArrayList<>();
    Supplier<List<NewTest>> proposed =
        () -> Stream.concat(cover.tests().stream(), reinforcements.stream()).toList();
    if (!findings.holes().isEmpty()) {
      progress.phase(
          problem + ": choosing and confirming tests for " + findings.holes().size() + " programs");
      unlessInterrupted(
          () -> {
            Deadline last =
                end.left().compareTo(AFTER_AN_INTERRUPT) > 0
                    ? end
                    : Deadline.after(AFTER_AN_INTERRUPT);
            cover.pick(request.mostTests(), last.share(0.4));
            reinforcements.addAll(
                new Reinforcement(sieves, panel, findings)
                    .beside(cover.tests(), request.mostTests(), last.share(0.4)));
            confirmation.run(proposed.get(), last);
          });
    }
    if (interrupted) {
      confirmation.run(proposed.get(), Deadline.after(AFTER_AN_INTERRUPT));
    }
    return confirmation;
  }

  /** Takes the slips of all solutions in turn, and those that need a compiler's process last. */
  private void breed(Sieves sieves, List<Case> tests, Deadline deadline) throws IOException {
    List<Case> small = tests.stream().filter(test -> !test.isLarge()).toList();
    List<Case> large = tests.stream().filter(Case::isLarge).toList();
    Deadline forDearWork = deadline.share(0.6);
    broods.addAll(
        sieves.map(
            List.copyOf(panel.members()),
            (sieve, original) -> {
              if (forDearWork.isAhead()) {
                original.breed(
                    program ->
                        sieve.batch().judged(program, tests.get(0), Limits.MARGIN).isEmpty());
              }
              panel.require(sieve, original, small);
              return new Brood(original, panel, findings, large);
            }));
    if (panel.members().isEmpty()) {
      throw Fault.jury(problem + ": no accepted solution passes the tests here");
    }
    record Task(Brood brood, List<Slip> slips, boolean isDear, int turn) {}
    List<Task> tasks = new ArrayList<>();
    for (Brood brood :
        broods.stream().filter(one -> panel.members().contains(one.original())).toList()) {
      List<Slip> slips = new ArrayList<>(brood.original().slips());
      Collections.shuffle(slips, new Random(hunt.supply().seed().number("slips")));
      slips.stream()
          .collect(Collectors.partitioningBy(brood.original()::isCheap))
          .forEach(
              (isCheap, some) -> {
                List<List<Slip>> parts = Workers.inParts(some, isCheap ? SLIPS_A_TASK : 1);
                IntStream.range(0, parts.size())
                    .forEach(turn -> tasks.add(new Task(brood, parts.get(turn), !isCheap, turn)));
              });
    }
    tasks.sort(Comparator.comparing(Task::isDear).thenComparingInt(Task::turn));
    Map<Sieve, List<Case>> orders = new ConcurrentHashMap<>();
    sieves.map(
        tasks,
        (sieve, task) -> {
          task.brood()
              .admit(
                  sieve,
                  task.slips(),
                  orders.computeIfAbsent(sieve, any -> new ArrayList<>(small)),
                  task.isDear() ? forDearWork : deadline);
          progress.status(
              findings.killedByTests() + " mutants killed by the tests, " + alive() + " alive");
          return task;
        });
  }

  private void chase(Sieves sieves, List<Quarry> quarries, Supplier<Deadline> deadline)
      throws IOException {
    Chase chase = new Chase(quarries, hunt.sharedSources(), findings);
    try {
      sieves.map(
          Collections.nCopies(hunt.judge().jobs(), chase),
          (sieve, shared) -> {
            shared.run(
                sieve,
                deadline,
                () ->
                    progress.status(
                        String.format(
                            Locale.ROOT,
                            "%,d cases, %d holes, %d mutants alive, %d s left",
                            cases + shared.cases(),
                            findings.holes().size(),
                            alive(),
                            request.deadline().left().toSeconds())));
            return shared;
          });
    } finally {
      cases += chase.cases();
    }
  }

  private Duration timeToSettle(Duration all) {
    int holes = findings.holes().size();
    return holes == 0
        ? all.dividedBy(50)
        : ObjectUtils.min(
            all.multipliedBy(2).dividedBy(5),
            TO_SETTLE_A_HOLE
                .multipliedBy(holes)
                .dividedBy(hunt.judge().jobs())
                .plus(TO_SETTLE_ANY));
  }

  private int alive() {
    return broods.stream().mapToInt(Brood::alive).sum();
  }

  private void unlessInterrupted(FailableRunnable<IOException> work) throws IOException {
    try {
      if (!interrupted) {
        work.run();
      }
    } catch (InterruptedIOException | ClosedByInterruptException e) {
      Thread.interrupted(); // what was found so far is still worth keeping
      interrupted = true;
    }
  }
}
