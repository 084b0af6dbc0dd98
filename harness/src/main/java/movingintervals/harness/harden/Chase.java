package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.support.Deadline;

/**
 * Shares the cores' time among the quarries, and that of each among the sources of cases. What has
 * killed one program is tried on all others.
 */
final class Chase {
  private static final long STEP_NANOS = 500_000_000;
  private static final int LARGEST_BATCH = 500;

  /** Small cases go first for this long, as they leave fewer programs for the dear ones. */
  private static final long HEAD_START_NANOS = 500_000_000;

  private static final int SMALL_NUMBERS = 100;

  /** One kind of work for one quarry. */
  private static final class Account {
    private final Quarry quarry;
    private final DoubleSupplier weight;
    private final Step step;
    private long spentNanos;
    private int batch = 1;
    private boolean isOver;

    Account(Quarry quarry, DoubleSupplier weight, long spentNanos, Step step) {
      this.quarry = quarry;
      this.weight = weight;
      this.spentNanos = spentNanos;
      this.step = step;
    }
  }

  private interface Step {
    /** Says whether more is left. */
    boolean take(Sieve sieve, int batch, Deadline deadline) throws IOException;
  }

  private final List<Account> accounts = new ArrayList<>();
  private final AtomicLong cases = new AtomicLong();

  Chase(List<Quarry> quarries, Inputs inputs, Findings findings) {
    for (Quarry quarry : quarries) {
      for (CaseSource source : inputs.finite()) {
        AtomicLong next = new AtomicLong();
        open(
            quarry,
            source,
            () -> 1,
            (sieve, batch, deadline) -> draw(quarry, source, next, sieve, batch, deadline));
      }
      for (SharedCases shared : inputs.endless()) {
        SharedCases.Bookmark bookmark = new SharedCases.Bookmark();
        open(
            quarry,
            shared.source(),
            shared::worth,
            (sieve, batch, deadline) -> {
              quarry.tryOn(sieve, shared.after(bookmark, batch, deadline), deadline);
              return true;
            });
      }
      AtomicInteger replayed = new AtomicInteger();
      accounts.add(
          new Account(
              quarry,
              () -> 2,
              0,
              (sieve, batch, deadline) -> {
                List<Case> killers = findings.killers();
                int from =
                    replayed.getAndUpdate(
                        done -> Math.max(done, Math.min(killers.size(), done + batch)));
                quarry.tryOn(
                    sieve,
                    killers.subList(
                        Math.min(from, killers.size()), Math.min(killers.size(), from + batch)),
                    deadline);
                return true;
              }));
      accounts.add(
          new Account(
              quarry,
              () -> 2,
              HEAD_START_NANOS,
              (sieve, batch, deadline) -> quarry.doChore(sieve, deadline)));
    }
  }

  private void open(Quarry quarry, CaseSource source, DoubleSupplier worth, Step step) {
    double weight = source.numbers() <= SMALL_NUMBERS ? 1.5 : 1;
    accounts.add(
        new Account(
            quarry,
            () -> weight * worth.getAsDouble(),
            source.isLarge() ? HEAD_START_NANOS : 0,
            step));
  }

  /** Those of the finite sources. */
  long cases() {
    return cases.get();
  }

  /** One core's part. The deadline comes nearer as more is found that will need confirming. */
  void run(Sieve sieve, Supplier<Deadline> deadline, Runnable afterEachStep) throws IOException {
    for (Optional<Account> next = mostOwed();
        next.isPresent() && deadline.get().isAhead();
        next = mostOwed()) {
      long began = System.nanoTime();
      int batch = next.get().batch;
      boolean more = next.get().step.take(sieve, batch, deadline.get());
      settle(next.get(), batch, System.nanoTime() - began, more);
      afterEachStep.run();
    }
  }

  private boolean draw(
      Quarry quarry, CaseSource source, AtomicLong next, Sieve sieve, int batch, Deadline deadline)
      throws IOException {
    source.preparation().run();
    List<Case> drawn = new ArrayList<>();
    for (int i = 0; i < batch && deadline.isAhead(); i++) {
      long number = next.getAndIncrement();
      if (number < source.count()) {
        source.cases().apply(number).filter(made -> !made.isStored()).ifPresent(drawn::add);
      }
    }

    cases.addAndGet(drawn.size());
    quarry.tryOn(sieve, drawn, deadline);
    return next.get() < source.count();
  }

  /** A step is charged in advance, so that the cores take different ones. */
  private synchronized Optional<Account> mostOwed() {
    // By quarry first, or one whose every step is long would get a step for each of its accounts.
    Map<Quarry, Long> spent =
        accounts.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.quarry, Collectors.summingLong(one -> one.spentNanos)));
    Optional<Account> chosen =
        accounts.stream()
            .filter(one -> !one.isOver && one.quarry.weight() > 0)
            .min(
                Comparator.<Account>comparingDouble(
                        one -> spent.getOrDefault(one.quarry, 0L) / one.quarry.weight())
                    .thenComparingDouble(one -> one.spentNanos / one.weight.getAsDouble()));
    chosen.ifPresent(account -> account.spentNanos += STEP_NANOS);
    return chosen;
  }

  private synchronized void settle(Account account, int batch, long nanos, boolean more) {
    // An idle step costs something too, or it would be taken for ever.
    account.spentNanos += Math.max(nanos, STEP_NANOS / 50) - STEP_NANOS;
    account.batch =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.min(LARGEST_BATCH, 4L * batch), batch * STEP_NANOS / Math.max(1, nanos)));
    account.isOver |= !more;
  }
}
