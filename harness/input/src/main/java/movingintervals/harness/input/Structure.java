package movingintervals.harness.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Learns the most likely shapes of a problem's inputs from valid examples and the validator. One
 * round has these steps:
 *
 * <ol>
 *   <li>{@link ShapeSearch} lists the shapes that fit a few of the examples, each with a cost.
 *   <li>The cheapest of the shapes that fit the most examples are kept. If no shape fits more than
 *       half of the examples, a shape that fits any input is used.
 *   <li>For each shape, each {@link Dimension} of an example is changed by one item. The dimension
 *       is proven if the validator accepts the result.
 *   <li>The shapes with the most proven dimensions win.
 * </ol>
 *
 * <p>The shortened inputs that the validator accepted are extra examples in the next round, so
 * every example is valid. There are at most three rounds. The shapes remain guesses, so callers
 * must validate every input that is made from them.
 */
public final class Structure {
  private static final int EXAMPLES_GUESSED_FROM = 3;
  private static final int GRAMMARS_TRIED = 10;
  private static final int EXAMPLES_TRIED = 2;
  private static final int ROUNDS = 3;
  private static final int IDEAL_BYTES = 1500;

  /** Says whether an input is valid. When its time is up, it may reject every input. */
  public interface Validator {
    boolean accepts(String input) throws IOException;
  }

  private record Tried(Grammar grammar, int cost, int proven, int unproven) {}

  private final List<Grammar> grammars;
  private final Validator validator;
  private final Map<String, Boolean> answers = new HashMap<>();
  private final Set<String> shortened = new LinkedHashSet<>();

  /**
   * Learns from the examples, which must be valid. A few examples fit many shapes by chance, so
   * later rounds use shortened inputs to tell those shapes apart.
   */
  public Structure(List<String> examples, Validator validator) throws IOException {
    this.validator = validator;
    List<Grammar> first = likeliestFor(examples);
    List<Grammar> last = first;
    int known = 0;
    for (int round = 1; round < ROUNDS && known < shortened.size(); round++) {
      known = shortened.size();
      last = likeliestFor(Stream.concat(examples.stream(), shortened.stream()).distinct().toList());
    }
    answers.clear();
    // Keep the first round's best shape too, because a weak validator may mislead later rounds.
    Map<Shape, Grammar> byShape = new LinkedHashMap<>();
    Stream.concat(last.stream(), first.stream().limit(1))
        .forEach(one -> byShape.putIfAbsent(one.shape(), one));
    grammars = List.copyOf(byShape.values());
  }

  /**
   * Runs one round. An unproven dimension may be real or a coincidence. So among the best shapes,
   * it keeps both the cheapest and the one with the fewest unproven dimensions.
   */
  private List<Grammar> likeliestFor(List<String> examples) throws IOException {
    List<Tried> tried = new ArrayList<>();
    for (Tried guess : guessesAbout(examples)) {
      tried.add(tryOut(guess));
    }
    Comparator<Tried> byProof = Comparator.comparingInt(one -> -one.proven());
    tried.sort(byProof.thenComparingInt(Tried::cost));
    // Keep a tie. Two lists of similar rows fit in either order, and only the inputs that are made
    // from each shape show which is right.
    Stream<Tried> tied =
        tried.stream()
            .limit(2)
            .filter(
                one -> one.proven() == tried.get(0).proven() && one.cost() == tried.get(0).cost());
    return Stream.concat(
            tied, tried.stream().min(byProof.thenComparingInt(Tried::unproven)).stream())
        .map(Tried::grammar)
        .distinct()
        .toList();
  }

  List<Grammar> grammars() {
    return grammars;
  }

  /**
   * Returns simpler forms of this input, the largest change first. Each is built on demand, and may
   * be invalid.
   */
  public List<Supplier<String>> simplifications(String input) {
    String[][] lines = Parser.split(input);
    List<Supplier<String>> steps = new ArrayList<>();
    for (Grammar known : grammars.stream().filter(one -> !one.examples().isEmpty()).toList()) {
      Parser.parse(known.shape(), lines)
          .ifPresent(node -> steps.addAll(new Simplifications(known, node).all()));
    }
    if (steps.isEmpty()) {
      guessesAbout(List.of(input)).stream()
          .limit(EXAMPLES_GUESSED_FROM)
          .map(Tried::grammar)
          .forEach(own -> steps.addAll(new Simplifications(own, own.examples().get(0)).all()));
    }
    steps.addAll(new ShapelessCuts(lines).all());
    return steps;
  }

  /** Returns the cheapest of the shapes that fit the most examples. */
  private static List<Tried> guessesAbout(List<String> examples) {
    List<String[][]> inputs = examples.stream().map(Parser::split).toList();
    Map<Shape, Integer> costs = new LinkedHashMap<>();
    examples.stream()
        .sorted(Comparator.comparingInt(text -> Math.abs(text.length() - IDEAL_BYTES)))
        .limit(EXAMPLES_GUESSED_FROM)
        .flatMap(text -> ShapeSearch.about(Parser.split(text)).stream())
        .forEach(guess -> costs.merge(guess.shape(), guess.cost(), Math::min));
    Map<Shape, Long> fits = new HashMap<>();
    costs
        .keySet()
        .forEach(
            shape ->
                fits.put(
                    shape,
                    inputs.stream()
                        .filter(lines -> Parser.parse(shape, lines).isPresent())
                        .count()));
    long most = fits.values().stream().max(Long::compare).orElse(0L);
    if (2 * most <= examples.size()) {
      return List.of(new Tried(new Grammar(ShapeSearch.anything(), inputs), 0, 0, 0));
    }
    return costs.keySet().stream()
        .filter(shape -> fits.getOrDefault(shape, 0L) >= most)
        .sorted(Comparator.comparing(costs::get))
        .limit(2L * GRAMMARS_TRIED)
        .map(shape -> new Grammar(shape, inputs))
        .map(
            grammar ->
                new Tried(
                    grammar,
                    costs.getOrDefault(grammar.shape(), 0) - 2 * grammar.explainedLengths(),
                    0,
                    0))
        .sorted(Comparator.comparingInt(Tried::cost))
        .limit(GRAMMARS_TRIED)
        .toList();
  }

  /**
   * Counts the proven dimensions. A dimension is proven if the input stays valid with one item more
   * or fewer.
   */
  private Tried tryOut(Tried guess) throws IOException {
    Map<String, Boolean> proven = new HashMap<>();
    for (Node example : guess.grammar().examples().stream().limit(EXAMPLES_TRIED).toList()) {
      Set<String> met = new HashSet<>();
      for (Dimension dimension : Dimension.allIn(guess.grammar(), example)) {
        if (dimension.countsItems()
            && dimension.size() > 0
            && met.add(dimension.name())
            && !proven.getOrDefault(dimension.name(), false)) {
          proven.put(dimension.name(), canChange(dimension));
        }
      }
    }
    int count = Collections.frequency(proven.values(), true);
    return new Tried(guess.grammar(), guess.cost(), count, proven.size() - count);
  }

  private boolean canChange(Dimension dimension) throws IOException {
    int size = dimension.size();
    List<Supplier<Node>> edits = new ArrayList<>();
    dimension.ways().forEach(way -> edits.add(() -> dimension.without(size - 1, size, way)));
    edits.add(() -> dimension.without(size / 2, size / 2 + 1, dimension.ways().get(0)));
    for (Supplier<Node> edit : edits) {
      String text = edit.get().render();
      if (isValid(text)) {
        shortened.add(text);
        return true;
      }
    }
    // Try one more item only if the list has a count, because a weak validator accepts extra data
    // at the end of any input.
    return dimension.anchor().isToken()
        && isValid(
            dimension
                .keeping(
                    IntStream.rangeClosed(0, size).map(i -> Math.min(i, size - 1)).toArray(),
                    Dimension.References.UNTOUCHED)
                .render());
  }

  private boolean isValid(String text) throws IOException {
    if (!answers.containsKey(text)) {
      answers.put(text, validator.accepts(text));
    }
    return answers.getOrDefault(text, false);
  }
}
