package movingintervals.harness.input.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.draw.Sampler;
import movingintervals.harness.input.shape.Wish;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Changes a valid input a little. The result often still meets rules that a new random input would
 * rarely meet.
 */
public record Edit(Roles roles, Hints hints, SeededRandom random) {
  /** The edits. The last three change the items of a list. */
  public enum Kind {
    REDRAW,
    NUDGE,
    COPY,
    SWAP,
    HINT,
    DISTANCE,
    REDRAW_ALL,
    SCALE,
    SHIFT,
    COPY_ROW,
    DROP,
    ADD,
    REORDER;

    public static final List<Kind> ALL = List.of(values());
  }

  private static final int MOST_ITEMS = 300;
  private static final int LONGEST_SMALL = 12;
  private static final List<Integer> NUDGES = List.of(-1, 1, -1, 1, -2, 2, -5, 5);

  /** In a small edit, values stay near zero and lists stay short. */
  public Node apply(Node input, Kind kind, boolean isSmall) {
    return kind == Kind.COPY_ROW
        ? withARowCopied(input)
        : kind.compareTo(Kind.DROP) >= 0
            ? resized(input, kind, isSmall)
            : revalued(input, kind, isSmall);
  }

  private Node withARowCopied(Node input) {
    List<Node> lists = new ArrayList<>();
    input.visit(
        node -> {
          if (node.part() instanceof Extent && node.children().size() > 1) {
            lists.add(node);
          }
        });
    if (lists.isEmpty()) {
      return revalued(input, Kind.COPY, true);
    }
    Node list = any(lists);
    List<Node> rows = new ArrayList<>(list.children());
    int from = random.index(rows.size());
    int to = random.index(rows.size());
    Collections.swap(rows, from, to);
    rows.set(from, rows.get(random.oneIn(3) ? from : to));
    return replaced(input, list, list.withChildren(rows));
  }

  private static Node replaced(Node node, Node old, Node fresh) {
    return node.equals(old)
        ? fresh
        : node.isValue()
            ? node
            : node.withChildren(
                node.children().stream().map(child -> replaced(child, old, fresh)).toList());
  }

  private Node resized(Node input, Kind kind, boolean isSmall) {
    List<Dimension> all =
        Dimension.allIn(roles, input).stream()
            .filter(one -> one.countsItems() && one.size() > 0)
            .toList();
    if (all.isEmpty()) {
      return revalued(input, Kind.REDRAW, isSmall);
    }
    Dimension dimension = any(all);
    int size = dimension.size();
    int from = random.index(size);
    int to = random.oneIn(3) ? (int) random.between(from + 1L, size) : from + 1;
    if (kind == Kind.DROP || size > (isSmall ? LONGEST_SMALL : MOST_ITEMS)) {
      return dimension.without(from, to, any(dimension.ways()));
    }
    if (kind == Kind.REORDER) {
      int[] order = IntStream.range(0, size).toArray();
      ArrayUtils.reverse(order, random.oneIn(2) ? 0 : from, size);
      return dimension.keeping(order, any(dimension.ways()));
    }
    Node longer =
        dimension.repeating(from, to - from, (to - from) * (isSmall ? 1 : 1 + random.index(8)));
    // An exact copy is often invalid, so some values that come twice now are changed.
    Set<Node> known = Collections.newSetFromMap(new IdentityHashMap<>());
    Kind change = random.oneIn(2) ? Kind.NUDGE : Kind.REDRAW;
    Wish.Numbers wish = anyWish(isSmall);
    return random.oneIn(3)
        ? longer
        : longer.map(
            value ->
                !known.add(value) && isFree(value) && !random.oneIn(3)
                    ? changed(value, change, wish)
                    : value);
  }

  /**
   * Draws anew each value that stands in the input for the second time, as it does after {@link
   * Dimension#repeating}. A word may become another word of the input.
   */
  public Node withNewValuesInCopies(Node input) {
    Set<Node> known = Collections.newSetFromMap(new IdentityHashMap<>());
    List<String> words =
        input.values().stream()
            .filter(value -> value.variable().kind() == Variable.Kind.WORD)
            .map(Node::word)
            .distinct()
            .toList();
    boolean reusesWords = !random.oneIn(3);
    return input.map(
        value ->
            known.add(value) || !isFree(value)
                ? value
                : reusesWords && value.variable().kind() == Variable.Kind.WORD
                    ? value.with(any(words))
                    : changed(value, Kind.REDRAW, Wish.Numbers.UNIFORM));
  }

  private Node revalued(Node input, Kind kind, boolean isSmall) {
    List<Node> values = input.values();
    List<Integer> places =
        IntStream.range(0, values.size()).filter(i -> isFree(values.get(i))).boxed().toList();
    if (places.isEmpty()) {
      return input;
    }
    // Half of the time, pick among variables and not among values. Otherwise a single parameter
    // would rarely change.
    Variable variable =
        random.oneIn(2)
            ? values.get(any(places)).variable()
            : any(places.stream().map(i -> values.get(i).variable()).distinct().toList());
    List<Integer> same =
        places.stream().filter(i -> values.get(i).variable().equals(variable)).toList();
    int place = any(same);
    int other =
        any(
            same.size() > 1 && !random.oneIn(4)
                ? same
                : places.stream()
                    .filter(i -> values.get(i).variable().kind() == variable.kind())
                    .toList());
    Node model = values.get(other);
    Wish.Numbers wish = anyWish(isSmall);
    if (kind == Kind.HINT && variable.kind() == Variable.Kind.WORD && random.oneIn(2)) {
      return withManyNamedWords(input);
    }
    return switch (kind) {
      case COPY -> input.changed(place, old -> like(old, random.oneIn(2) ? model : partOf(model)));
      case SWAP ->
          input
              .changed(place, old -> like(old, model))
              .changed(other, old -> like(old, values.get(place)));
      case DISTANCE ->
          input.changed(
              place,
              old ->
                  variable.isText()
                      ? changed(old, kind, wish)
                      : old.with(apartFrom(model.number(), old)));
      case REDRAW_ALL ->
          input.map(old -> old.variable().equals(variable) ? changed(old, Kind.REDRAW, wish) : old);
      case SCALE, SHIFT ->
          moved(
              input,
              kind,
              isSmall,
              random.oneIn(3)
                  ? variable::equals
                  : one ->
                      roles.description().variables().stream()
                          .noneMatch(
                              size ->
                                  roles.isCount(size) && roles.referencesTo(size).contains(one)));
      default -> input.changed(place, old -> changed(old, kind, wish));
    };
  }

  /** For a word, its start, its end, or a stretch inside it. */
  private Node partOf(Node value) {
    String word = value.word();
    if (value.variable().kind() != Variable.Kind.WORD
        || word.length() < 2
        || value.range().width() == 0) {
      return value;
    }
    int from = random.oneIn(2) ? 0 : random.index(word.length());
    return value.with(
        word.substring(
            from,
            from > 0 && random.oneIn(2)
                ? word.length()
                : (int) random.between(from + 1L, word.length())));
  }

  private static Node like(Node old, Node model) {
    return old.variable().kind() == Variable.Kind.WORD
        ? old.with(model.word())
        : old.with(model.number());
  }

  private Node changed(Node old, Kind kind, Wish.Numbers wish) {
    if (old.variable().kind() == Variable.Kind.WORD) {
      return old.with(kind == Kind.HINT ? withANamedWord(old) : edited(old));
    }
    return old.with(
        switch (kind) {
          case NUDGE ->
              Interval.sum(
                  old.number(), any(NUDGES) * (random.oneIn(2) ? old.variable().unit() : 1));
          case HINT ->
              old.range()
                  .clamp(
                      Interval.product(
                          special(old), old.range().least() < 0 && random.oneIn(2) ? -1 : 1));
          default -> Sampler.one(wish, old.variable(), old.range(), random);
        });
  }

  /** A power of two or a program's constant, or a neighbour of one. */
  private long special(Node value) {
    Interval range = new Interval(0, Math.max(value.range().most(), value.range().width()));
    List<Long> fitting =
        hints.numbers().stream()
            .map(number -> Interval.product(number, value.variable().unit()))
            .filter(range::contains)
            .toList();
    return fitting.isEmpty() || random.oneIn(3)
        ? Sampler.one(Wish.Numbers.POWERS_OF_TWO, value.variable(), range, random)
        : Interval.sum(any(fitting), random.oneIn(2) ? 0 : random.between(-1, 1));
  }

  private long apartFrom(long other, Node old) {
    long distance = special(old);
    return old.range()
        .clamp(
            Interval.sum(other, distance) > old.range().most()
                ? Interval.difference(other, distance)
                : Interval.sum(other, distance));
  }

  /**
   * Scales or shifts many values together, often up to their bound. Their relative positions stay
   * the same.
   */
  private Node moved(Node input, Kind kind, boolean isSmall, Predicate<Variable> variables) {
    Set<Variable> moving =
        input.values().stream()
            .filter(roles::isFreeNumber)
            .map(Node::variable)
            .distinct()
            .filter(variables)
            .collect(Collectors.toSet());
    long largest =
        input.values().stream()
            .filter(value -> moving.contains(value.variable()))
            .mapToLong(value -> Math.max(value.number(), -value.number()))
            .max()
            .orElse(0);
    long top = moving.stream().mapToLong(one -> one.hull().most()).max().orElse(0);
    long furthest =
        Math.max(
            1, kind == Kind.SCALE ? top / Math.max(1, largest) : Interval.difference(top, largest));
    long amount =
        isSmall
            ? random.between(1, 3)
            : random.oneIn(2)
                ? furthest
                : Math.max(1, Long.highestOneBit(furthest) >> random.index(LONGEST_SMALL));
    boolean goesDown = isSmall && random.oneIn(2);
    return input.map(
        value ->
            !moving.contains(value.variable())
                ? value
                : value.with(
                    kind == Kind.SHIFT
                        ? Interval.sum(value.number(), goesDown ? -amount : amount)
                        : goesDown
                            ? Interval.sum(value.number(), amount) / (amount + 1)
                            : Interval.product(value.number(), amount)));
  }

  private String edited(Node value) {
    String word = value.word();
    String alphabet = value.field().alphabet().letters();
    char letter = alphabet.charAt(random.index(alphabet.length()));
    if (word.isEmpty()) {
      return Character.toString(letter);
    }
    StringBuilder edited = new StringBuilder(word);
    int at = random.index(word.length());
    int other = random.index(word.length());
    switch (random.index(value.range().width() == 0 ? 4 : 8)) {
      case 0, 1 -> edited.setCharAt(at, letter);
      case 2 ->
          edited
              .replace(at, at + 1, word.substring(other, other + 1))
              .setCharAt(other, word.charAt(at));
      case 3 -> edited.deleteCharAt(at).insert(Math.min(at + 1, edited.length()), word.charAt(at));
      case 4 -> edited.insert(at + random.index(2), letter);
      case 5 -> edited.deleteCharAt(at);
      case 6 ->
          edited.insert(
              random.index(word.length() + 1),
              word.substring(Math.min(at, other), Math.max(at, other) + 1));
      default -> edited.delete(Math.min(at, other), Math.max(at, other));
    }
    return edited.isEmpty() ? word : edited.toString();
  }

  /**
   * A program may react only to several of its words together, or to one that stands twice in a
   * word.
   */
  private Node withManyNamedWords(Node input) {
    int rarity = (int) random.between(2, 4);
    return input.map(
        value -> {
          List<String> fitting =
              value.variable().kind() == Variable.Kind.WORD && random.oneIn(rarity)
                  ? namedWordsFor(value)
                  : List.of();
          return fitting.isEmpty() || value.range().width() == 0
              ? value
              : value.with(any(fitting).repeat(random.oneIn(5) ? 2 : 1));
        });
  }

  private List<String> namedWordsFor(Node value) {
    return hints.words().stream()
        .filter(word -> StringUtils.containsOnly(word, value.field().alphabet().letters()))
        .toList();
  }

  /** Puts in a word of the program, or a near miss of it, alone or among the other letters. */
  private String withANamedWord(Node value) {
    List<String> fitting = namedWordsFor(value);
    if (fitting.isEmpty()) {
      return edited(value);
    }
    String named = any(fitting);
    named = random.oneIn(2) ? named : edited(value.with(named));
    String word = value.word();
    int at = any(List.of(0, word.length() / 2, Math.max(0, word.length() - named.length())));
    boolean isFixed = value.range().width() == 0;
    return !isFixed && random.oneIn(2)
        ? named
        : StringUtils.left(
            StringUtils.overlay(word, named, at, isFixed ? at + named.length() : at),
            isFixed ? word.length() : Integer.MAX_VALUE);
  }

  private Wish.Numbers anyWish(boolean isSmall) {
    return isSmall && !random.oneIn(5) ? Wish.Numbers.SMALL : any(List.of(Wish.Numbers.values()));
  }

  private boolean isFree(Node value) {
    return !roles.isCount(value.variable());
  }

  private <T> T any(List<T> options) {
    return options.get(random.index(options.size()));
  }
}
