package movingintervals.harness.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Decides which case comes next. Finite sources go first. Then each endless source gets its share
 * of the time, so that cheap cases do not wait behind dear ones, nor the other way round. With a
 * fixed number of runs the time is estimated, not measured, which makes the cases the same on any
 * machine.
 */
final class Schedule {
  /** Small cases find most faults. Where each needs a process, they get this many shares. */
  private static final int SMALL_SHARE = 3;

  /** A candidate is charged no more than this: one that is nearly too slow deserves more. */
  private static final long MOST_CHARGED_NANOS = 400_000_000;

  static final int SMALL_NUMBERS = 100;

  /** A finite source goes first, but hundreds of large tests must not take all the time. */
  private static final long HEAD_START_NANOS = 3_000_000_000L;

  private static final int FINITE_SHARE = 8;
  private static final long NANOS_PER_NUMBER = 2_000;
  private static final long NANOS_PER_MEASURED_RUN = 50_000_000;

  /** How a small case is started, with an estimate of what that costs. */
  enum Start {
    WARM(200_000),
    NATIVE(1_500_000),
    RUNTIME(50_000_000);

    private final long nanos;

    Start(long nanos) {
      this.nanos = nanos;
    }
  }

  /** A case to try; a lower order was handed out earlier. */
  record Ticket(long order, int source, long number, long chargedNanos) {}

  /** What one source has had so far. */
  record Share(String name, long cases, long nanos, boolean varies) {}

  private static final class Account {
    private final CaseSource source;
    private final long estimateNanos;
    private long nextNumber;
    private long chargedNanos;
    private long tickets;
    private long settledNanos;
    private long done;
    private long spentNanos;
    private OptionalLong firstChecksum = OptionalLong.empty();
    private boolean varies;

    Account(CaseSource source, long startNanos) {
      this.source = source;
      this.estimateNanos =
          source.numbers() * NANOS_PER_NUMBER
              + (source.isLarge() ? NANOS_PER_MEASURED_RUN : startNanos);
    }
  }

  private final List<Account> accounts = new ArrayList<>();
  private final Budget budget;
  private final boolean measured;
  private final int smallShare;
  private long handedOut;
  private long checksum;

  Schedule(List<CaseSource> sources, Budget budget, Start start) {
    sources.forEach(source -> accounts.add(new Account(source, start.nanos)));
    this.budget = budget;
    this.smallShare = start == Start.WARM ? 1 : SMALL_SHARE;
    this.measured = budget.runs().isEmpty();
  }

  synchronized Optional<Ticket> next() {
    while (handedOut < budget.runs().orElse(Long.MAX_VALUE)) {
      int index = mostOwed();
      if (index < 0) {
        break;
      }
      Account account = accounts.get(index);
      long number = account.nextNumber++;
      boolean ours = number % budget.shards() == budget.shard();
      long charge = ours || !measured ? cost(account) : 0;
      account.chargedNanos += charge;
      handedOut++;
      if (ours) {
        return Optional.of(new Ticket(handedOut, index, number, charge));
      }
    }
    return Optional.empty();
  }

  /** The checksum is that of the input, if the ticket gave a case. */
  synchronized void done(
      Ticket ticket, long juryNanos, long candidateNanos, OptionalLong inputChecksum) {
    Account account = accounts.get(ticket.source());
    long charge = juryNanos + Math.min(candidateNanos, MOST_CHARGED_NANOS);
    account.tickets++;
    if (account.firstChecksum.isEmpty()) {
      account.firstChecksum = inputChecksum;
    }
    account.varies |= inputChecksum.isPresent() && !inputChecksum.equals(account.firstChecksum);
    account.done += inputChecksum.isPresent() ? 1 : 0;
    account.spentNanos += juryNanos + candidateNanos;
    account.settledNanos += charge;
    account.chargedNanos += measured ? charge - ticket.chargedNanos() : 0;
    checksum += inputChecksum.orElse(0);
  }

  synchronized List<Share> shares() {
    return accounts.stream()
        .map(one -> new Share(one.source.name(), one.done, one.spentNanos, one.varies))
        .toList();
  }

  synchronized long runs() {
    return accounts.stream().mapToLong(account -> account.done).sum();
  }

  synchronized long checksum() {
    return checksum;
  }

  /** Counting the next case's cost in advance lets the small sources go first. */
  private int mostOwed() {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < accounts.size(); i++) {
      Account account = accounts.get(i);
      int share = account.source.numbers() <= SMALL_NUMBERS ? smallShare : 1;
      boolean finite = account.source.count() != CaseSource.ENDLESS;
      long after =
          finite && account.chargedNanos < HEAD_START_NANOS
              ? 0
              : (account.chargedNanos + cost(account)) / (finite ? FINITE_SHARE : share);
      if (account.nextNumber < account.source.count() && after < least) {
        best = i;
        least = after;
      }
    }
    return best;
  }

  private long cost(Account account) {
    return measured && account.tickets > 0
        ? account.settledNanos / account.tickets
        : account.estimateNanos;
  }
}
