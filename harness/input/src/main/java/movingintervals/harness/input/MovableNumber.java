package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * One number of an input that can be moved to other values. A decimal is counted in units of its
 * last digit.
 *
 * @param from the current value
 * @param to the value to move towards
 * @param inputAt gives the input with another value; that input may be invalid
 */
public record MovableNumber(long from, long to, LongFunction<String> inputAt) {
  /**
   * Picks a number. All columns are equally likely, because otherwise a single parameter would
   * rarely be picked.
   */
  static Optional<MovableNumber> in(Node input, Grammar grammar, Choices choices, Numbers numbers) {
    List<Node> tokens = input.tokens();
    Map<String, List<Integer>> places = new LinkedHashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      String name = tokens.get(i).column();
      Column column = grammar.column(name);
      if (!grammar.isCount(name)
          && column.isNumeric()
          && column.valueOf(tokens.get(i).text()) != Node.NO_NUMBER) {
        places.computeIfAbsent(name, any -> new ArrayList<>()).add(i);
      }
    }
    if (places.isEmpty()) {
      return Optional.empty();
    }
    int place = choices.any(choices.any(List.copyOf(places.values())));
    Node token = tokens.get(place);
    Column column = grammar.column(token.column());
    Numbers.Range range = numbers.rangeOf(token.column(), Edit.latestBefore(tokens, place));
    return Optional.of(
        new MovableNumber(
            column.valueOf(token.text()),
            choices.any(
                List.of(range.least(), range.most(), choices.between(range.least(), range.most()))),
            value -> input.with(Map.of(place, column.spell(value))).render()));
  }
}
