package movingintervals.harness.input.description;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.validators.CharacterClass;
import movingintervals.validators.DecimalToken;
import movingintervals.validators.InputCursor;
import movingintervals.validators.IntegerTokens;
import movingintervals.validators.InvalidInputException;
import movingintervals.validators.Range;
import movingintervals.validators.TextTokens;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads one input by a description. Strict reading allows only one spelling. Loose reading takes
 * any spacing, and writes down that spelling.
 */
final class InputParser {
  private static final int LONGEST_QUOTE = 30;
  private static final int VALUES_SHOWN = 6;

  private final Description description;
  private final byte[] input;
  private final InputCursor cursor;
  private final Values values;
  private final Map<Alphabet, CharacterClass> classes = new HashMap<>();

  private final Map<Field, Boolean> dependsOnTheIndex = new HashMap<>();

  /** Whether the current line has an item yet, so that the next one needs a space. */
  private boolean needsSpace;

  InputParser(Description description, byte[] input, boolean strict) {
    this.description = description;
    this.input = input;
    cursor = new InputCursor(input, strict);
    values = new Values(description);
  }

  Values readAll() {
    cursor.requireAscii();
    try {
      block(description.root());
    } catch (Undefined undefined) {
      throw cursor.fault(
          cursor.position(),
          "values with which the description can be computed",
          String.valueOf(undefined.getMessage()));
    }
    cursor.requireEnd();
    return values;
  }

  String canonical() {
    return cursor.canonical();
  }

  private void block(Block block) {
    values.begin(block);
    for (int i = 0; i < block.parts().size(); i++) {
      Part part = block.parts().get(i);
      if (part instanceof Part.Line line) {
        line(line);
      } else if (part instanceof Part.Require require) {
        require(require);
      } else if (part instanceof Part.Either either) {
        either(either);
      } else {
        repeat((Part.Repeat) part, block.parts().subList(i, block.parts().size()));
      }
    }
  }

  private void repeat(Part.Repeat repeat, List<Part> rest) {
    Extent extent = repeat.extent();
    Optional<Field> open = extent.open();
    int end =
        open.isEmpty()
            ? 0
            : startOfLastLines(rest.stream().filter(Part.Line.class::isInstance).count());
    Interval counts = open.isPresent() ? open.get().range(values) : Interval.of(countOf(extent));
    long done = 0;
    while (done < counts.most() && (done < counts.least() || cursor.startToken() < end)) {
      values.of(extent.index()).setOnly(++done);
      values.spend(1);
      block(repeat.body());
    }
    endOpen(extent, done);
  }

  /** Where the last lines of the input start. Loose reading does not count blank lines. */
  private int startOfLastLines(long lines) {
    int at = input.length;
    for (long left = lines; left > 0 && at > 0; left--) {
      do {
        at--;
      } while (!cursor.strict && at > 0 && input[at] <= ' ');
      while (at > 0 && input[at - 1] != '\n') {
        at--;
      }
    }
    return at;
  }

  private void endOpen(Extent extent, long count) {
    if (extent.open().isPresent()) {
      Field length = extent.open().get();
      if (!length.range(values).contains(count)) {
        throw cursor.fault(
            cursor.position(),
            length.name() + " in " + length.wording().text(),
            Long.toString(count));
      }
      values.of(length.variable()).add(count);
    }
  }

  private long countOf(Extent extent) {
    long count = extent.count().value(values);
    if (count < 0) {
      throw cursor.fault(
          cursor.lastValueStart(),
          "a count " + extent.wording().text() + " of 0 or more",
          Long.toString(count));
    }
    return count;
  }

  private void line(Part.Line line) {
    needsSpace = false;
    for (Item item : line.items()) {
      if (item instanceof Field field && field.list().isPresent()) {
        list(field, field.list().get());
        continue;
      }
      if (needsSpace && !cursor.separator(' ')) {
        throw noSpaceBefore(
            item instanceof Field field ? field.name() : "'" + ((Item.Literal) item).text() + "'");
      }
      needsSpace = true;
      if (item instanceof Field field) {
        value(field, field.least().value(values), field.most().value(values), 0, 0);
      } else {
        choice(List.of(((Item.Literal) item).text()), "");
      }
    }
    if (!cursor.separator('\n')) {
      throw cursor.fault(cursor.position(), "the end of the line (LF)");
    }
  }

  private InvalidInputException noSpaceBefore(String what) {
    return cursor.fault(cursor.position(), "a space and then " + what);
  }

  private void list(Field field, Extent extent) {
    boolean isOpen = extent.open().isPresent();
    Interval counts = isOpen ? extent.open().get().range(values) : Interval.of(countOf(extent));
    boolean varies =
        dependsOnTheIndex.computeIfAbsent(field, any -> field.rangeMentions(extent.index()));
    Column index = values.of(extent.index());
    int shownCount = (int) Math.min(Integer.MAX_VALUE, counts.most());
    Interval range = Interval.ANY;
    int done = 0;
    while (done < counts.most() && (done < counts.least() || !atLineEnd())) {
      if (++done == 1 || varies) {
        index.setOnly(done);
        range = field.range(values);
      }
      if (needsSpace && !cursor.separator(' ')) {
        throw noSpaceBefore(
            field.name() + " (number " + done + " of " + extent.wording().text() + ")");
      }
      needsSpace = true;
      value(field, range.least(), range.most(), isOpen ? 0 : done, shownCount);
      values.spend(1);
    }
    endOpen(extent, done);
  }

  private boolean atLineEnd() {
    if (!cursor.strict && !needsSpace) {
      cursor.startToken();
    }
    return InputCursor.endsLine(
        cursor.at(cursor.strict ? cursor.position() : cursor.afterBlanks()));
  }

  private void value(Field field, long least, long most, int ordinal, int count) {
    Column column = values.of(field.variable());
    if (field.kind() == Variable.Kind.CHOICE) {
      int chosen = choice(field.choices(), field.name() + " as ");
      column.add(chosen, field.choices().get(chosen));
    } else if (field.kind() == Variable.Kind.WORD) {
      String word = word(field, least, most);
      column.add(word.length(), word);
    } else {
      column.add(
          field.variable().places() == 0
              ? IntegerTokens.read(cursor, field.name(), ordinal, count, least, most)
              : decimal(field, least, most));
    }
    column.locateLast(cursor.lastValueStart());
  }

  private long decimal(Field field, long least, long most) {
    int places = field.variable().places();
    DecimalToken token = DecimalToken.read(cursor, field.name(), field.fewestPlaces(), places);
    try {
      long value =
          Long.parseLong(
              (token.negative() ? "-" : "")
                  + token.whole()
                  + StringUtils.rightPad(token.decimals(), places, '0'));
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException beyondEveryRange) {
      // refused below
    }
    throw cursor.fault(
        cursor.lastValueStart(),
        field.name() + " between " + field.spell(least) + " and " + field.spell(most));
  }

  private String word(Field field, long least, long most) {
    if (least > most) {
      throw cursor.fault(
          cursor.position(),
          "the word " + field.name() + " of " + least + " to " + most + " characters");
    }
    // Loose reading would take the next line's first token for a word that is empty.
    if (!cursor.strict
        && least == 0
        && InputCursor.endsLine(cursor.at(cursor.afterBlanks()))
        && !cursor.isAtLineStart()) {
      return "";
    }
    CharacterClass letters = classes.computeIfAbsent(field.alphabet(), Alphabet::toClass);
    return field.alphabet().hasSpace()
        ? TextTokens.line(cursor, field.name(), letters, new Range(least, most))
        : TextTokens.word(cursor, field.name(), letters, new Range(least, most));
  }

  private int choice(List<String> words, String label) {
    int start = words.equals(List.of("")) ? cursor.position() : cursor.startToken();
    for (int i = 0; i < words.size(); i++) {
      if (hasWordAt(start, words.get(i))) {
        cursor.accept(start, start + words.get(i).length(), words.get(i));
        return i;
      }
    }
    throw cursor.fault(
        start,
        label
            + words.stream()
                .map(word -> word.isEmpty() ? "nothing" : "'" + word + "'")
                .collect(Collectors.joining(" or ")));
  }

  private boolean hasWordAt(int start, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (cursor.at(start + i) != word.charAt(i)) {
        return false;
      }
    }
    return InputCursor.endsToken(cursor.at(start + word.length()));
  }

  /** If no line fits, the fault is that of the line that got furthest. */
  private void either(Part.Either either) {
    InputCursor.Mark start = cursor.mark();
    InvalidInputException best = null;
    int furthest = -1;
    for (int i = 0; i < either.blocks().size(); i++) {
      if (either.line(i).items().get(0) instanceof Item.Literal tag
          && !tag.text().isEmpty()
          && !hasWordAt(cursor.startToken(), tag.text())) {
        cursor.reset(start);
        continue;
      }
      Block block = either.blocks().get(i);
      int[] sizes = values.sizesIn(block);
      try {
        block(block);
        if (!cursor.strict && !InputCursor.endsLine(cursor.at(cursor.afterBlanks()))) {
          throw cursor.fault(cursor.afterBlanks(), "the end of the line (LF)");
        }
        values.of(either.taken()).add(i);
        return;
      } catch (InvalidInputException misfit) {
        best = cursor.position() > furthest ? misfit : best;
        furthest = Math.max(furthest, cursor.position());
        values.restore(block, sizes);
        cursor.reset(start);
      }
    }
    throw best != null
        ? best
        : cursor.fault(
            cursor.startToken(),
            IntStream.range(0, either.blocks().size())
                .mapToObj(i -> "'" + ((Item.Literal) either.line(i).items().get(0)).text() + "'")
                .distinct()
                .collect(Collectors.joining(" or ")));
  }

  private void require(Part.Require require) {
    values.blame = null;
    String found;
    try {
      if (require.condition().holds(values)) {
        return;
      }
      found = values.blame == null ? valuesIn(require.condition()) : values.blame.found();
    } catch (Undefined undefined) {
      found = undefined.getMessage();
    }
    Values.Blame blame = values.blame;
    int at =
        blame == null || blame.at() < 0
            ? cursor.lastValueStart()
            : blame.column().offset(blame.at()).orElse(cursor.lastValueStart());
    throw cursor.fault(at, require.wording().text(), String.valueOf(found));
  }

  /** The values of the names and sums that a condition compares. */
  private String valuesIn(Expression condition) {
    List<String> shown =
        leavesOf(condition)
            .distinct()
            .limit(VALUES_SHOWN)
            .flatMap(
                leaf -> {
                  if (leaf instanceof Expression.Name name) {
                    Variable variable = name.variable();
                    return Stream.of(
                        variable
                            + " = "
                            + (variable.isText()
                                ? "'"
                                    + StringUtils.abbreviate(name.word(values), LONGEST_QUOTE)
                                    + "'"
                                : variable.decimal(name.value(values)).toPlainString()));
                  }
                  return leaf instanceof Aggregate sum
                          && sum.operator() == Operator.PLUS
                          && sum.inputs().stream().allMatch(one -> one.places() == 0)
                      ? Stream.of("a total of " + sum.exact(values))
                      : Stream.empty();
                })
            .toList();
    return shown.isEmpty() ? "that it is false" : String.join(", ", shown);
  }

  private static Stream<Expression> leavesOf(Expression expression) {
    return expression instanceof Operation || expression instanceof WordOperation
        ? expression.operands().stream().flatMap(InputParser::leavesOf)
        : Stream.of(expression);
  }
}
