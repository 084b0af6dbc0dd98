package movingintervals.harness.input.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Block;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A part of an input that is drawn in rows: the whole input, a repeat, a list, an either or one of
 * its lines. A row's own fields are drawn first, and then its children in order. Lists of equal
 * length that follow each other are one level. A field whose range depends on a list starts a child
 * with a single row, which holds the rest of the block.
 */
final class Level {
  /** Two fields that may be the ends of an edge or of a range, or a point. */
  record Pair(Field first, Field second) {}

  final @Nullable Level parent;

  /** Absent if the level always has one row. */
  final Optional<Extent> extent;

  final Optional<Block> block;
  final List<Variable> indices = new ArrayList<>();
  final List<Field> fields = new ArrayList<>();
  final List<Level> children = new ArrayList<>();

  /** Present for an either, of whose children only one is drawn. */
  Optional<Variable> taken = Optional.empty();

  /** Conditions on the values of one row, given all that comes before it. */
  final List<Part.Require> rowConditions = new ArrayList<>();

  /** Conditions that can be checked only when the row and its children are drawn. */
  final List<Part.Require> finalConditions = new ArrayList<>();

  /** Conditions on exactly the rows of this level. */
  final List<ListCondition> listConditions = new ArrayList<>();

  /**
   * Conditions under which no two rows may be equal. They may span the rows of an outer level too.
   */
  final List<ListCondition> uniqueIn = new ArrayList<>();

  /**
   * The conditions in {@link #uniqueIn} of inner levels that start anew with each row of this one.
   */
  final List<ListCondition> uniqueFromHere = new ArrayList<>();

  /** Limits on sums over the inner levels of one row. */
  final List<Sum> sums = new ArrayList<>();

  Level(@Nullable Level parent, Optional<Extent> extent, Optional<Block> block) {
    this.parent = parent;
    this.extent = extent;
    this.block = block;
    extent.ifPresent(own -> indices.add(own.index()));
  }

  Level addChild(Optional<Extent> childExtent, Optional<Block> childBlock) {
    Level child = new Level(this, childExtent, childBlock);
    children.add(child);
    return child;
  }

  Expression count() {
    return extent.map(Extent::count).orElse(Expression.ONE);
  }

  Stream<Level> subtree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Level::subtree));
  }

  /** This level and those around it, the innermost first. */
  List<Level> chain() {
    List<Level> chain = new ArrayList<>();
    for (Level level = this; level != null; level = level.parent) {
      chain.add(level);
    }
    return chain;
  }

  Optional<Field> fieldOf(Variable variable) {
    for (Field field : fields) {
      if (field.variable().equals(variable)) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  boolean hasWords() {
    return fields.stream().anyMatch(field -> field.kind() == Variable.Kind.WORD);
  }

  boolean declares(Variable variable) {
    return fieldOf(variable).isPresent();
  }

  boolean declaresBelow(Variable variable) {
    return subtree().anyMatch(level -> level.declares(variable));
  }

  /** Whether an expression may have another value in each row. */
  boolean varies(Expression expression) {
    return expression.variables().stream()
        .anyMatch(
            one -> subtree().anyMatch(level -> level.declares(one) || level.indices.contains(one)));
  }

  boolean varies(Field field) {
    return varies(field.least()) || varies(field.most());
  }

  /** Whether the expression's value is fixed before the first row. */
  boolean knowsBefore(Expression expression) {
    int first =
        subtree()
            .flatMap(level -> level.fields.stream())
            .mapToInt(field -> field.variable().id())
            .min()
            .orElse(0);
    return !varies(expression)
        && expression.variables().stream()
            .allMatch(
                one -> one.id() < first || chain().stream().anyMatch(outer -> outer.declares(one)));
  }

  /** The levels that have exactly one row, or none, for each row of this one. */
  Stream<Level> sameRow() {
    return Stream.concat(
        Stream.of(this),
        children.stream().filter(child -> child.extent.isEmpty()).flatMap(Level::sameRow));
  }

  Stream<ListCondition> conditions(ListCondition.Kind... kinds) {
    return listConditions.stream().filter(one -> List.of(kinds).contains(one.kind()));
  }
}
