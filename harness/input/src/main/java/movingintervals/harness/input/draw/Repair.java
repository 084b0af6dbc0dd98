package movingintervals.harness.input.draw;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Aggregate;
import movingintervals.harness.input.description.Alphabet;
import movingintervals.harness.input.description.Column;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Operator;
import movingintervals.harness.input.description.Undefined;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.description.WordOperation;
import org.apache.commons.lang3.StringUtils;

/** Changes a few letters or items that were just drawn, so that a condition on them holds. */
record Repair(Structure structure, Values values, SeededRandom random) {
  private static final int TRIES = 24;

  /** The condition may still be false afterwards. */
  void meet(Expression condition) {
    try {
      if (condition instanceof ListCondition letters) {
        arrangeLetters(letters);
      } else if (!(condition instanceof Operation comparison
          && (recount(comparison, comparison.left()) || recount(comparison, comparison.right())))) {
        changeOneValue(condition);
      }
    } catch (Undefined outside) {
      // The row is drawn again.
    }
  }

  boolean holds(Expression condition) {
    try {
      return condition.holds(values);
    } catch (Undefined undefined) {
      return false;
    }
  }

  private Field fieldOf(Variable variable) {
    return structure.description().fields().stream()
        .filter(field -> field.variable().equals(variable))
        .findFirst()
        .orElseThrow();
  }

  private void arrangeLetters(ListCondition condition) {
    Expression.Name word = condition.lists().get(0);
    if (word.isList() || word.variable().kind() != Variable.Kind.WORD) {
      return;
    }
    long[] spare = fieldOf(word.variable()).alphabet().letters().chars().asLongStream().toArray();
    random.shuffle(spare);
    IntStream letters = word.word(values).chars();
    if (condition.kind() != ListCondition.Kind.SORTED) {
      letters =
          IntStream.concat(letters, LongStream.of(spare).mapToInt(letter -> (int) letter))
              .distinct()
              .limit(word.value(values));
    }
    String arranged =
        Alphabet.textOf(
            condition.kind() == ListCondition.Kind.DISTINCT ? letters : letters.sorted());
    values
        .of(word.variable())
        .set(values.of(word.variable()).size() - 1, arranged.length(), arranged);
  }

  /** The letters that this expression counts in a word or a list of words, if it does. */
  static Optional<WordOperation> countIn(Expression side) {
    return Optional.of(
            side instanceof Aggregate sum && sum.operator() == Operator.PLUS ? sum.term() : side)
        .filter(
            one ->
                one instanceof WordOperation count
                    && count.kind() == WordOperation.Kind.COUNT
                    && count.subject() instanceof Expression.Name name
                    && name.variable().kind() == Variable.Kind.WORD)
        .map(WordOperation.class::cast);
  }

  /**
   * Adds or removes the letters that one side of a comparison counts. Returns false if that side is
   * no count.
   */
  private boolean recount(Operation comparison, Expression side) {
    return recount(comparison, side, false)
        && (holds(comparison) || recount(comparison, side, true));
  }

  private boolean recount(Operation comparison, Expression side, boolean isSecondTry) {
    Optional<WordOperation> count = countIn(side);
    if (count.isEmpty()
        || !List.of(Operator.AT_MOST, Operator.LESS, Operator.EQUAL)
            .contains(comparison.operator())) {
      return false;
    }
    boolean isLeft = side.equals(comparison.left());
    long wanted =
        Interval.sum(
            (isLeft ? comparison.right() : comparison.left()).value(values),
            comparison.operator() != Operator.LESS ? 0 : isLeft ? -1 : 1);
    // If the other side counts letters too, it moves as far the other way.
    long missing =
        Interval.difference(wanted, side.value(values))
            / (countIn(isLeft ? comparison.right() : comparison.left())
                        .filter(other -> other.subject().equals(count.get().subject()))
                        .isPresent()
                    && !isSecondTry
                ? 2
                : 1);
    Expression.Name name = (Expression.Name) count.get().subject();
    Field field = fieldOf(name.variable());
    String counted = count.get().argument().word(values);
    String alphabet = field.alphabet().letters();
    String others = StringUtils.replaceChars(alphabet, counted, "");
    String replacements =
        missing > 0
            ? StringUtils.replaceChars(alphabet, others, "")
            : StringUtils.defaultIfEmpty(
                StringUtils.replaceChars(structure.usualLetters(field), counted, ""), others);
    Column column = values.of(name.variable());
    int start = name.isList() ? name.start(values) : column.size() - 1;
    char[] letters =
        IntStream.range(start, column.size())
            .mapToObj(column::word)
            .collect(Collectors.joining())
            .toCharArray();
    // A letter that is rare may have been placed for another condition.
    String changeable =
        missing > 0
            ? StringUtils.replaceChars(structure.usualLetters(field), counted, "")
            : counted;
    long[] places =
        IntStream.range(0, letters.length)
            .filter(i -> changeable.indexOf(letters[i]) >= 0)
            .asLongStream()
            .toArray();
    random.shuffle(places);
    for (int i = 0; i < places.length && i < Math.abs(missing) && !replacements.isEmpty(); i++) {
      letters[(int) places[i]] = replacements.charAt(random.index(replacements.length()));
    }
    for (int at = start, offset = 0; at < column.size(); offset += (int) column.number(at++)) {
      column.set(at, column.number(at), new String(letters, offset, (int) column.number(at)));
    }
    return true;
  }

  /** Tries other values for a letter or an item that the condition looks at. */
  private void changeOneValue(Expression condition) {
    List<Expression> spots =
        condition
            .parts()
            .filter(
                part ->
                    part instanceof Expression.Element
                        || (part instanceof WordOperation letter
                            && letter.kind() == WordOperation.Kind.LETTER
                            && letter.subject() instanceof Expression.Name word
                            && !word.isList())
                        || (part instanceof Aggregate all && all.operator() != Operator.AND))
            .filter(
                spot ->
                    spot instanceof Aggregate
                        || spot.operands()
                            .get(1)
                            .names()
                            .allMatch(
                                name -> !name.isList() && values.of(name.variable()).size() > 0))
            .toList();
    for (int tries = 0; tries < TRIES && !spots.isEmpty() && !holds(condition); tries++) {
      Expression spot = spots.get(random.index(spots.size()));
      Expression.Name name =
          (Expression.Name) spot.operands().get(spot instanceof Aggregate ? 1 : 0);
      Field field = fieldOf(name.variable());
      Column column = values.of(name.variable());
      if (spot instanceof WordOperation letter) {
        changeLetter(field, column, letter.argument().value(values));
      } else if (name.length(values) > 0 && isIndependent(field)) {
        int at =
            spot instanceof Expression.Element element
                ? element.at(values)
                : name.start(values) + random.index(name.length(values));
        Interval range = field.range(values);
        Expression side = condition.operands().get(random.index(condition.operands().size()));
        long old = column.number(at);
        column.set(
            at,
            range.clamp(
                switch (random.index(3)) {
                  case 0 -> Interval.sum(old, random.between(-2, 2));
                  case 1 ->
                      side instanceof Expression.Constant
                              || (side instanceof Expression.Name single && !single.isList())
                          ? side.value(values)
                          : old;
                  default -> random.varied(range.least(), range.most());
                }));
        if (!holds(condition)) {
          column.set(at, old);
        }
      }
    }
  }

  private void changeLetter(Field field, Column column, long position) {
    StringBuilder word = new StringBuilder(column.word(column.size() - 1));
    String alphabet = field.alphabet().letters();
    if (position >= 1 && position <= word.length() && !alphabet.isEmpty()) {
      word.setCharAt((int) position - 1, alphabet.charAt(random.index(alphabet.length())));
      column.set(column.size() - 1, word.length(), word.toString());
    }
  }

  /** Whether the items of a list can change without any effect on a count or on a range. */
  private boolean isIndependent(Field field) {
    Level top = structure.top;
    Description description = structure.description();
    return field.kind() == Variable.Kind.NUMBER
        && !structure.isVarying(field)
        && Stream.of(field.least(), field.most())
            .flatMap(Expression::names)
            .allMatch(
                name ->
                    top.declares(name.variable())
                        || top.subtree()
                            .anyMatch(
                                level ->
                                    level.declares(name.variable())
                                        && level.children.stream()
                                            .anyMatch(child -> child.fields.contains(field))))
        && description.fields().stream().noneMatch(other -> other.rangeMentions(field.variable()))
        && description.extents().stream()
            .noneMatch(extent -> extent.count().mentions(field.variable()));
  }
}
