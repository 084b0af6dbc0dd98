package movingintervals.harness.input.description;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The names that the parser knows at the current line. */
final class Scope {
  static final int MOST_VARIABLES = 300;
  static final String INDEX = "index";
  static final Set<String> KEYWORDS =
      Set.of("repeat", "either", "require", "as", "and", "or", "not", INDEX);

  /**
   * What "index" means outside any list or repeat. It is a mistake unless an aggregate binds it.
   */
  static final Variable NO_INDEX = new Variable(-1, INDEX, Variable.Kind.INDEX, 0, Interval.ANY);

  final List<Variable> variables = new ArrayList<>();

  /** The depth of the block in which each field stands. */
  final Map<Variable, Integer> depths = new HashMap<>();

  /** Each name as an expression would use it here. */
  Map<String, Expression.Name> names =
      new TreeMap<>(Map.of(INDEX, Expression.Name.single(NO_INDEX)));

  Variable declare(Tokens line, String name, Variable.Kind kind, int places, Interval hull) {
    if (variables.size() == MOST_VARIABLES) {
      throw line.mistake(
          line.peek().start(),
          "a description has at most " + MOST_VARIABLES + " names, lists and blocks");
    }
    // In a group, a line that is never read may have an empty range.
    Variable variable =
        new Variable(
            variables.size(),
            name,
            kind,
            places,
            hull.isEmpty() ? Interval.of(hull.least()) : hull);
    variables.add(variable);
    return variable;
  }

  /** Leaves a block. The names that it declared become lists in the block of this depth. */
  void leave(Map<String, Expression.Name> before, int depth) {
    Map<String, Expression.Name> inside = names;
    names = new TreeMap<>(before);
    inside.forEach(
        (name, meaning) -> {
          if (!meaning.equals(before.get(name))
              && meaning.variable().kind() != Variable.Kind.INDEX) {
            names.put(name, new Expression.Name(meaning.variable(), depth));
          }
        });
  }
}
