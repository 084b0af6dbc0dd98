package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.support.TimeBudget;

/**
 * An endless source that keeps its latest cases, so that all programs get the same ones. Validating
 * and answering an input costs more than running a mutant on it. Thread-safe.
 */
final class SharedCases {
  private static final int SMALL_KEPT = 500;
  private static final int LARGE_KEPT = 6;

  /** A source that gives no valid input still gets some time, because it may learn. */
  private static final double LEAST_WORTH = 0.1;

  /** The position of one reader in the sequence of cases. */
  static final class Cursor {
    private long next;
  }

  private final CaseSource source;
  private final AtomicLong asked = new AtomicLong();
  private final Deque<Case> latest = new ArrayDeque<>();
  private long made;

  SharedCases(CaseSource source) {
    this.source = source;
  }

  CaseSource source() {
    return source;
  }

  synchronized long made() {
    return made;
  }

  /**
   * Returns a factor for the source's share of time. It is 1 if at least half of the attempts give
   * a case, and lower otherwise.
   */
  synchronized double worth() {
    return Math.max(LEAST_WORTH, Math.min(1, 2.0 * (made + 1) / (asked.get() + 1)));
  }

  /** Returns the latest cases, the newest first. */
  synchronized List<Case> latest(int count) {
    return latest.stream().limit(count).toList();
  }

  /** Tries to make another case. Some attempts give none. */
  Optional<Case> draw() throws IOException {
    source.preparation().run();
    Optional<Case> drawn =
        source.cases().apply(asked.getAndIncrement()).filter(one -> !one.isStored());
    drawn.ifPresent(this::keep);
    return drawn;
  }

  /**
   * Returns at most {@code count} cases that this reader has not seen. A reader that falls far
   * behind misses some cases.
   */
  List<Case> after(Cursor bookmark, int count, TimeBudget budget) throws IOException {
    for (int lacking = Math.min(count, room()) - unread(bookmark);
        lacking > 0 && budget.hasTime();
        lacking--) {
      draw();
    }
    return take(bookmark, count);
  }

  private int room() {
    return source.isLarge() ? LARGE_KEPT : SMALL_KEPT;
  }

  private synchronized int unread(Cursor bookmark) {
    return (int) Math.min(latest.size(), made - bookmark.next);
  }

  private synchronized List<Case> take(Cursor bookmark, int count) {
    int unread = unread(bookmark);
    int left = Math.max(0, unread - count);
    bookmark.next = made - left;
    return latest.stream().limit(unread).skip(left).toList();
  }

  private synchronized void keep(Case drawn) {
    made++;
    latest.addFirst(drawn);
    if (latest.size() > room()) {
      latest.removeLast();
    }
  }
}
