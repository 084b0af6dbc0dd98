package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.trace.Trace;

/**
 * The inputs that first reached a branch of an accepted solution or a suspect, or came nearest to
 * equality in one of its comparisons. Thread-safe.
 */
final class Corpus {
  /** A branch that is taken more often counts as new only up to this number of times. */
  private static final long MOST_HITS = 32;

  private record Site(String program, long site) {}

  private record Branch(Site site, long hits) {}

  private record Nearest(Case input, long difference) {}

  private final Set<Branch> branches = new HashSet<>();
  private final List<Case> reaching = new ArrayList<>();
  private final Map<Site, Nearest> nearest = new LinkedHashMap<>();

  /**
   * Returns whether the input has reached a new branch, or has made two sides of a comparison equal
   * or neighbours for the first time.
   */
  synchronized boolean add(String program, Case input, Trace trace) {
    boolean isNew = false;
    for (Map.Entry<Long, Long> hit : trace.hits().entrySet()) {
      isNew |=
          branches.add(
              new Branch(
                  new Site(program, hit.getKey()),
                  Long.highestOneBit(Math.min(MOST_HITS, hit.getValue()))));
    }
    for (Map.Entry<Long, Long> compared : trace.differences().entrySet()) {
      Site site = new Site(program, compared.getKey());
      long difference = compared.getValue();
      nearest.merge(
          site,
          new Nearest(input, difference),
          (old, now) -> Math.abs(difference) < Math.abs(old.difference()) ? now : old);
      isNew |= Math.abs(difference) <= 1 && branches.add(new Branch(site, difference));
    }
    if (isNew) {
      reaching.add(input);
    }
    return isNew;
  }

  /** The latest come first, as they were the hardest to find. */
  synchronized List<Case> inputs() {
    List<Case> all = new ArrayList<>(reaching);
    Collections.reverse(all);
    return all;
  }

  /**
   * Edits one of the inputs. If a comparison has never seen equal sides, one number is moved by
   * their difference.
   */
  Optional<Case> edit(SearchContext context, long number) throws IOException {
    SplittableRandom random = new SplittableRandom(number);
    Optional<Nearest> parent = pick(random);
    if (parent.isEmpty() || context.edits().isEmpty()) {
      return Optional.empty();
    }
    return random.nextInt(3) == 0 || (parent.get().difference() == 0 && random.nextBoolean())
        ? context.near(parent.get().input(), -number)
        : context
            .edits()
            .get()
            .moved(parent.get().input(), Math.max(1, Math.abs(parent.get().difference())), number);
  }

  private synchronized Optional<Nearest> pick(SplittableRandom random) {
    List<Nearest> open = nearest.values().stream().filter(one -> one.difference() != 0).toList();
    if (!open.isEmpty() && random.nextBoolean()) {
      return Optional.of(open.get(random.nextInt(open.size())));
    }
    return reaching.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Nearest(
                reaching.get(
                    Math.max(random.nextInt(reaching.size()), random.nextInt(reaching.size()))),
                0));
  }
}
