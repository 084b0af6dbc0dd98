package movingintervals.harness.input.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Variable;

/**
 * Which numbers of a description count items, and which refer to items, as the ends of an edge do.
 * Immutable.
 */
public final class Roles {
  /** A count that is factor * variable + offset. */
  record Linear(Variable variable, int factor, int offset) {
    long of(long value) {
      return factor * value + offset;
    }
  }

  private static final int LARGEST_TERM = 100;

  private final Description description;
  private final boolean isExact;
  private final Set<Variable> counts = new HashSet<>();
  private final Map<Variable, Set<Variable>> references = new HashMap<>();
  private final IdentityHashMap<Object, Linear> lengths = new IdentityHashMap<>();

  /** The ranges of an inferred description may be too narrow, so edits are not held to them. */
  public Roles(Description description, boolean isExact) {
    this.description = description;
    this.isExact = isExact;
    for (Extent extent : description.extents()) {
      counts.addAll(extent.count().variables());
      linear(extent.count()).ifPresent(length -> lengths.put(extent, length));
    }
    for (Field field : description.fields()) {
      if (field.kind() == Variable.Kind.WORD && field.least().equals(field.most())) {
        counts.addAll(field.most().variables());
        linear(field.most()).ifPresent(length -> lengths.put(field, length));
      }
    }
    for (Field field : description.fields()) {
      if (field.kind() == Variable.Kind.NUMBER
          && field.variable().places() == 0
          && field.hull().least() >= 0
          && !isCount(field.variable())) {
        linear(field.most())
            .filter(most -> most.factor() == 1 && Math.abs(most.offset()) <= 1)
            .flatMap(most -> sizeBehind(most.variable()))
            .ifPresent(
                size ->
                    references.computeIfAbsent(size, any -> new HashSet<>()).add(field.variable()));
      }
    }
  }

  /**
   * A range that ends at an index, or at another reference, refers to the same items as that one.
   */
  private Optional<Variable> sizeBehind(Variable limit) {
    if (limit.kind() == Variable.Kind.INDEX) {
      return description.extents().stream()
          .filter(extent -> extent.index().equals(limit))
          .findFirst()
          .flatMap(this::lengthOf)
          .map(Linear::variable);
    }
    return references.keySet().stream()
        .filter(size -> referencesTo(size).contains(limit))
        .findFirst()
        .or(() -> Optional.of(limit));
  }

  private static Optional<Linear> linear(Expression expression) {
    List<Variable> used = expression.variables();
    if (used.size() != 1
        || expression.names().anyMatch(Expression.Name::isList)
        || used.get(0).isText()) {
      return Optional.empty();
    }
    long[] at =
        LongStream.of(0, 1, LARGEST_TERM)
            .map(value -> expression.interval(any -> Interval.of(value)).least())
            .toArray();
    long factor = at[1] - at[0];
    return Optional.of(new Linear(used.get(0), (int) factor, (int) at[0]))
        .filter(
            line ->
                factor > 0
                    && factor < LARGEST_TERM
                    && at[0] > -LARGEST_TERM
                    && at[0] < LARGEST_TERM
                    && line.of(LARGEST_TERM) == at[2]);
  }

  public Description description() {
    return description;
  }

  public Optional<Node> read(String input) {
    return Node.read(description, input);
  }

  /**
   * The text of an edited input. It is empty if the description shows that the input is invalid.
   */
  public String textOf(Node input) {
    String text = Refit.textOf(description, input, isExact);
    return !isExact || description.tryRead(text).isPresent() ? text : "";
  }

  /** Whether the variable gives a number of items or of letters. */
  public boolean isCount(Variable variable) {
    return counts.contains(variable);
  }

  /** Whether the node is a number that can change without any change of a list. */
  boolean isFreeNumber(Node value) {
    return value.variable().kind() == Variable.Kind.NUMBER && !isCount(value.variable());
  }

  Set<Variable> referencesTo(Variable size) {
    return references.getOrDefault(size, Set.of());
  }

  /** The length of an {@link Extent}, or of the word of a {@link Field}. */
  Optional<Linear> lengthOf(Object part) {
    return Optional.ofNullable(lengths.get(part));
  }
}
