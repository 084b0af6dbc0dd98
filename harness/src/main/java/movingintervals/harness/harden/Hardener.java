package movingintervals.harness.harden;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Originals;
import movingintervals.harness.mutate.Sieves;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Progress;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.function.FailableRunnable;

/**
 * One run of {@code harden}: make mutants, hunt for inputs that break whatever the tests accept,
 * pick few of those, and confirm them. Each phase has a share of the time.
 */
final class Hardener {

  /** The launcher waits ten seconds for an interrupted command. */
  private static final Duration AFTER_AN_INTERRUPT = Duration.ofSeconds(4);

  private static final double MOST_TO_SETTLE = 0.55;
  private static final Duration TO_SETTLE_A_HOLE = Duration.ofMillis(400);
  private static final Duration TO_SETTLE_ANY = Duration.ofSeconds(5);

  private final Hunt hunt;
  private final Order order;
  private final List<TestCase> tests;
  private final Progress progress;
  private final String problem;
  private final Findings findings;
  private final Inputs inputs;
  private final Panel panel;
  private final List<Brood> broods = new ArrayList<>();
  private long cases;
  private boolean interrupted;

  Hardener(Hunt hunt, Originals accepted, Order order, List<TestCase> tests) {
    this.hunt = hunt;
    this.order = order;
    this.tests = tests;
    progress = hunt.supply().machine().progress();
    problem = hunt.supply().problem().name();
    findings = new Findings(tests.size());
    inputs = new Inputs(hunt, findings);
    panel = new Panel(hunt, accepted.all(), order.options(), order.deadline());
  }

  Hardening run() throws IOException {
    Deadline end = order.deadline();
    Suspects.Sorted sorted =
        new Suspects(hunt.supply().machine(), hunt.supply().problem(), tests)
            .amongThese(order.suspects(), end.share(0.2));
    List<Suspect> suspects = sorted.passing();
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
            new Breeding(hunt, sieves, panel, findings, broods)
                .run(Case.smallestFirst(tests), end.share(0.3));
            progress.phase(
                problem
                    + ": hunting "
                    + suspects.size()
                    + " suspects and "
                    + alive()
                    + " mutants; the tests have killed "
                    + findings.killedByTests());
            Duration all = end.left();
            Deadline earliest = end.share(1 - MOST_TO_SETTLE);
            chase(
                sieves,
                Stream.<Quarry>concat(pursuits.stream(), broods.stream()).toList(),
                // A step that begins before the first hole must not run into the time for many.
                () -> earliest.left().toMillis() > 1 ? earliest : end.keeping(timeToSettle(all)));
          });
      pursuits.forEach(Pursuit::finish);
      Confirmation confirmation = settle(sieves);
      List<Hole> holes =
          Stream.concat(unsettled(confirmation).stream(), confirmation.holes().stream()).toList();
      List<Hole> disputes = new ArrayList<>();
      unlessInterrupted(() -> disputes.addAll(panel.disputes(end)));
      long unconfirmed =
          findings.holes().stream().filter(hole -> hole.suspect().isMutant()).count()
              - holes.stream().filter(hole -> hole.suspect().isMutant()).count();
      List<Suspect> unresolved =
          suspects.stream()
              .filter(suspect -> holes.stream().map(Hole::suspect).noneMatch(suspect::equals))
              .toList();

      return new Hardening(
          holes,
          disputes,
          unresolved,
          survivors(unresolved, sorted),
          sorted.unjudged(),
          confirmation.tests(),
          mutants((int) unconfirmed),
          cases + inputs.made(),
          interrupted);
    }
  }

  /** There are none if one group is hardened: a wrong solution may be meant to pass it. */
  private List<Suspect> survivors(List<Suspect> unresolved, Suspects.Sorted sorted) {
    return unresolved.stream()
        .filter(
            suspect -> order.group().isEmpty() && sorted.filedAsWrong().contains(suspect.program()))
        .toList();
  }

  private Hardening.Mutants mutants(int unconfirmed) {
    int hardlyTried = broods.stream().mapToInt(Brood::hardlyTried).sum();
    return new Hardening.Mutants(
        findings.killedByTests(),
        alive() - hardlyTried,
        unconfirmed,
        findings.untried() + hardlyTried + broods.stream().mapToInt(Brood::waiting).sum(),
        findings.unmutated());
  }

  private Confirmation settle(Sieves sieves) throws IOException {
    Deadline end = order.deadline();
    Cover cover =
        new Cover(
            sieves, new Calls(hunt, panel, order.publicSeed(), order.options()), findings, inputs);
    Confirmation confirmation = new Confirmation(sieves, panel, order.mostTests());
    List<NewTest> reinforcements = new ArrayList<>();
    Supplier<List<NewTest>> proposed =
        () ->
            Stream.concat(cover.within(order.mostTests()).stream(), reinforcements.stream())
                .toList();
    if (!findings.holes().isEmpty()) {
      progress.phase(
          problem + ": choosing and confirming tests for " + findings.holes().size() + " programs");
      unlessInterrupted(
          () -> {
            Deadline last =
                end.left().compareTo(AFTER_AN_INTERRUPT) > 0
                    ? end
                    : Clock.SYSTEM.budget(AFTER_AN_INTERRUPT);
            int most = order.mostTests();
            Selection selection = new Selection(hunt, sieves, panel, findings, inputs);
            Deadline chosen = last.share(0.4);
            if (findings.showThinTests()) {
              chosen = leavingTimeToConfirm(last);
              selection.breed(most, chosen.share(0.85));
            }
            cover.pick(most, selection.strongestBeside(List.of(), 3 * most), chosen);
            List<NewTest> covering = cover.within(most);
            reinforcements.addAll(selection.strongestBeside(covering, most - covering.size()));
            confirmation.run(proposed.get(), last, Deadline.NEVER);
            // The test that a suspect was left to may have been refused.
            unsettled(confirmation)
                .forEach(
                    hole ->
                        reinforcements.add(
                            NewTest.writtenOut(hole.killer()).killing(List.of(hole))));
            confirmation.run(proposed.get(), last, Deadline.NEVER);
          });
    }
    if (interrupted) {
      Deadline soon = Clock.SYSTEM.budget(AFTER_AN_INTERRUPT);
      confirmation.run(proposed.get(), soon, soon);
    }
    return confirmation;
  }

  /**
   * Every accepted solution has to run on every new test, which is timed on the first that was
   * found.
   */
  private Deadline leavingTimeToConfirm(Deadline end) throws IOException {
    long began = System.nanoTime();
    panel.confirm(
        findings.killers().stream()
            .filter(one -> !one.isLarge())
            .findFirst()
            .orElse(findings.killers().get(0)));
    double forTests = 1.5 * (System.nanoTime() - began) * order.mostTests() / hunt.judge().jobs();
    return end.share(Math.max(0.3, 0.85 - forTests / Math.max(1, end.left().toNanos())));
  }

  /** People's suspects that the real judge has seen fail, but not yet on a new test. */
  private List<Hole> unsettled(Confirmation confirmation) {
    List<Suspect> settled = confirmation.holes().stream().map(Hole::suspect).toList();
    return findings.holes().stream()
        .filter(
            hole ->
                !hole.suspect().isMutant() && !hole.isDear() && !settled.contains(hole.suspect()))
        .toList();
  }

  private void chase(Sieves sieves, List<Quarry> quarries, Supplier<Deadline> deadline)
      throws IOException {
    Chase chase = new Chase(quarries, inputs, findings);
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
                            cases + shared.cases() + inputs.made(),
                            findings.holes().size(),
                            alive(),
                            order.deadline().left().toSeconds())));
            return shared;
          });
    } finally {
      cases += chase.cases();
    }
  }

  private Duration timeToSettle(Duration all) {
    int holes = findings.holes().size();
    Duration most = Duration.ofNanos(Math.round(all.toNanos() * MOST_TO_SETTLE));
    if (findings.showThinTests()) {
      return most;
    }
    return holes == 0
        ? all.dividedBy(50)
        : ObjectUtils.min(
            most,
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
