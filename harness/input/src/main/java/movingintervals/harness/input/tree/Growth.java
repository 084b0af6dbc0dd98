package movingintervals.harness.input.tree;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Alphabet;
import movingintervals.harness.input.description.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Makes large valid inputs from small ones, where a rule is unknown that large random inputs break:
 * circles that do not touch, say.
 *
 * <p>The input at hand is always valid. Each step proposes a larger one, and keeps it only if the
 * validator accepts it. A step joins two inputs ({@link Joining}), or adds rows to one list. A step
 * that fails is tried smaller, so the size doubles while it can, and then closes in on the bound.
 * While the input is small, edits between the steps make its parts differ. Thread-safe.
 */
public final class Growth {
  /** See {@link #sizeOf}. */
  private static final int MOST_SIZE = 1_200_000;

  private static final int LONGEST_EDITED = 3000;
  private static final int EDITS_A_STEP = 3;
  private static final int MOST_STEPS = 200;
  private static final int STEPS_WITH_EDITS = 12;
  private static final int FAILURES_IF_SMALL = 14;
  private static final int FAILURES_IF_LARGE = 5;
  private static final int JOININGS_TRIED = 4;
  private static final int JOININGS_AT_FIRST = 40;
  private static final int ADDITIONS_TRIED = 4;
  private static final List<Edit.Kind> EDITS =
      List.of(
          Edit.Kind.REDRAW,
          Edit.Kind.REDRAW_ALL,
          Edit.Kind.REDRAW_ALL,
          Edit.Kind.NUDGE,
          Edit.Kind.COPY,
          Edit.Kind.SWAP,
          Edit.Kind.HINT,
          Edit.Kind.COPY_ROW,
          Edit.Kind.REORDER);

  private final Roles roles;
  private final Hints hints;
  private final NavigableSet<Long> bounds;

  /** Those that have worked, once for each time. */
  private final List<Joining> joinings = new CopyOnWriteArrayList<>();

  private final AtomicInteger joiningsTried = new AtomicInteger();

  /**
   * The bounds are numbers that the validator names. A size stops at one of them, if it cannot pass
   * it.
   */
  public Growth(Roles roles, Hints hints, SortedSet<Long> bounds) {
    this.roles = roles;
    this.hints = hints;
    this.bounds = new TreeSet<>(bounds);
  }

  /**
   * Grows one of the pieces until it has about so many bytes, or can grow no more.
   *
   * @param pieces valid inputs
   * @return a valid input, or an empty text if no piece can be read
   */
  public String grow(List<String> pieces, long mostBytes, Validator validator, SeededRandom random)
      throws IOException {
    List<Node> read = pieces.stream().flatMap(piece -> roles.read(piece).stream()).toList();
    return read.isEmpty() ? "" : new Run(read, validator, random).until(mostBytes);
  }

  /** Each value counts as one, and each letter of a word as one more. */
  private static long sizeOf(Node input) {
    return input.values().stream().mapToLong(value -> 1 + value.word().length()).sum();
  }

  private final class Run {
    private final List<Node> pieces;
    private final Validator validator;
    private final SeededRandom random;
    private final Edit edit;

    /** Some runs keep the values of their pieces, which edits would make more regular. */
    private final boolean varies;

    /** Earlier states that may still be joined to the input, the largest last. */
    private final Deque<Node> earlier = new ArrayDeque<>();

    /** For each size, how many rows the next step adds. */
    private final Map<Variable, Integer> batches = new HashMap<>();

    private Node input;
    private String text;
    private @Nullable Variable lastGrown;

    Run(List<Node> pieces, Validator validator, SeededRandom random) {
      this.pieces = pieces;
      this.validator = validator;
      this.random = random;
      edit = new Edit(roles, hints, random);
      varies = !random.oneIn(3);
      input = any(pieces);
      text = roles.textOf(input);
    }

    String until(long mostBytes) throws IOException {
      boolean joined = !random.oneIn(3);
      for (int step = 0, failures = 0;
          step < MOST_STEPS
              && !validator.isSpent()
              && text.length() < mostBytes
              && failures < (isSmall() ? FAILURES_IF_SMALL : FAILURES_IF_LARGE);
          step++) {
        for (int i = 0;
            i < EDITS_A_STEP
                && isSmall()
                && (step < STEPS_WITH_EDITS || step % STEPS_WITH_EDITS == 0);
            i++) {
          vary();
        }
        Node before = input;
        boolean joins = failures > 0 ? random.oneIn(2) : joined;
        if (joins ? join() : addRows()) {
          joined = joins;
          earlier.addLast(before);
          earlier.addLast(input);
          failures = 0;
        } else {
          failures++;
        }
      }
      vary();
      vary();
      return text;
    }

    private boolean isSmall() {
      return text.length() <= LONGEST_EDITED;
    }

    private void vary() throws IOException {
      if (varies && !validator.isSpent()) {
        accept(edit.apply(input, isSmall() ? any(EDITS) : Edit.Kind.REDRAW_ALL, false));
      }
    }

    private boolean join() throws IOException {
      Node other =
          earlier.isEmpty() || (isSmall() && random.oneIn(2)) ? any(pieces) : earlier.removeLast();
      if (sizeOf(input) + sizeOf(other) > MOST_SIZE) {
        return false;
      }
      int tries =
          isSmall() && joinings.isEmpty() && joiningsTried.get() < JOININGS_AT_FIRST
              ? JOININGS_AT_FIRST
              : JOININGS_TRIED;
      for (int i = 0; i < tries && !validator.isSpent(); i++) {
        joiningsTried.incrementAndGet();
        // The latest one that worked is the likeliest. But a new one may have room where that has
        // none.
        Joining way =
            joinings.isEmpty() || i == JOININGS_TRIED - 1
                ? Joining.any(roles, random)
                : i == 0 && !isSmall() ? joinings.get(joinings.size() - 1) : any(joinings);
        Node joined = way.apply(roles, input, other, random);
        if (acceptIfLarger(joined) || (i == 0 && !joinings.isEmpty() && acceptAtABound(joined))) {
          joinings.add(way);
          return true;
        }
      }
      return false;
    }

    private boolean addRows() throws IOException {
      List<Dimension> lists =
          Dimension.allIn(roles, input).stream()
              .filter(one -> one.countsItems() && one.size() > 0)
              .toList();
      if (lists.isEmpty()) {
        return lengthenWords();
      }
      Dimension list =
          lists.stream()
              .filter(one -> one.variable().equals(lastGrown) && !random.oneIn(4))
              .findFirst()
              .orElseGet(() -> any(lists));
      // One size may count both rows and columns, so a row may add many values.
      long room =
          (MOST_SIZE - sizeOf(input))
              / Math.max(1, sizeOf(list.repeating(0, 1, 1)) - sizeOf(input));
      if (room < 1) {
        return false;
      }
      for (int i = 0; i < (isSmall() ? ADDITIONS_TRIED : 1); i++) {
        int batch =
            Math.min((int) Math.min(room, list.size()), batches.getOrDefault(list.variable(), 1));
        Node copied = list.repeating(list.size() - batch, batch, batch);
        Node longer = random.oneIn(ADDITIONS_TRIED) ? copied : edit.withNewValuesInCopies(copied);
        boolean isAdded = acceptIfLarger(longer) || acceptAtABound(longer);
        batches.put(list.variable(), isAdded ? 2 * batch : Math.max(1, batch / 4));
        if (isAdded) {
          lastGrown = list.variable();
          return true;
        }
      }
      return false;
    }

    /** Puts the same letters before or after every word, so that words which are alike stay so. */
    private boolean lengthenWords() throws IOException {
      List<Node> words =
          input.values().stream()
              .filter(value -> value.variable().kind() == Variable.Kind.WORD && value.number() > 0)
              .toList();
      if (words.isEmpty()) {
        return false;
      }
      Node model = any(words);
      int batch = batches.getOrDefault(model.variable(), 1);
      String letters =
          Alphabet.textOf(
              IntStream.range(0, batch)
                  .map(i -> model.word().charAt(random.index(model.word().length()))));
      boolean isBefore = random.oneIn(2);
      boolean isAdded =
          sizeOf(input) + (long) batch * words.size() <= MOST_SIZE
              && accept(
                  input.map(
                      value ->
                          value.variable().kind() != Variable.Kind.WORD
                              ? value
                              : value.with(
                                  isBefore ? letters + value.word() : value.word() + letters)));
      words.forEach(
          word -> batches.put(word.variable(), isAdded ? 2 * batch : Math.max(1, batch / 4)));
      return isAdded;
    }

    /** Cuts a size that has just passed one of the validator's numbers down to that number. */
    private boolean acceptAtABound(Node larger) throws IOException {
      List<Node> before = Joining.singlesOf(input);
      List<Node> after = Joining.singlesOf(larger);
      for (int i = 0; i < after.size(); i++) {
        Node size = after.get(i);
        Long bound = bounds.lower(size.number());
        if (bound != null
            && bound > before.get(i).number()
            && size.number() <= MOST_SIZE
            && acceptIfLarger(
                new Dimension(roles, larger, size)
                    .without(
                        bound.intValue(), (int) size.number(), Dimension.References.DROPPED))) {
          return true;
        }
      }
      return false;
    }

    private boolean acceptIfLarger(Node other) throws IOException {
      return sizeOf(other) > sizeOf(input) && accept(other);
    }

    private boolean accept(Node other) throws IOException {
      String proposed = roles.textOf(other);
      if (proposed.isEmpty() || proposed.equals(text) || !validator.accepts(proposed)) {
        return false;
      }
      text = proposed;
      // Reading gives each value its present range. A grown value may be beyond the guessed one,
      // though.
      input = roles.read(text).orElseGet(() -> other.map(value -> value.with(value.number())));
      return true;
    }

    private <T> T any(List<T> options) {
      return options.get(random.index(options.size()));
    }
  }
}
