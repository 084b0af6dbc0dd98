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
 * The likeliest forms of a problem's inputs. Examples suggest them, and the validator picks among
 * those.
 */
public final class Structure {
  private static final int EXAMPLES_GUESSED_FROM = 3;
  private static final int GRAMMARS_TRIED = 10;
  private static final int EXAMPLES_TRIED = 2;
  private static final int ROUNDS = 3;
  private static final int IDEAL_BYTES = 1500;

  /** Tells valid inputs. Once time is up, it may refuse all. */
  public interface Validator {
    boolean accepts(String input) throws IOException;
  }

  private record Tried(Grammar grammar, int cost, int proven, int unproven) {}

  private final List<Grammar> grammars;
  private final Validator validator;
  private final Map<String, Boolean> answers = new HashMap<>();
  private final Set<String> shortened = new LinkedHashSet<>();

  /**
   * The examples are valid. A few of them fit many shapes by coincidence, so the shorter inputs
   * that the validator accepts on the way join them, and tell those shapes apart in the next round.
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
    // A lax validator may have misled the later rounds.
    Map<Shape, Grammar> byShape = new LinkedHashMap<>();
    Stream.concat(last.stream(), first.stream().limit(1))
        .forEach(one -> byShape.putIfAbsent(one.shape(), one));
    grammars = List.copyOf(byShape.values());
  }

  /**
   * A dimension that no edit proves may be real, or a coincidence, so one of each opinion is kept.
   */
  private List<Grammar> likeliestFor(List<String> examples) throws IOException {
    List<Tried> tried = new ArrayList<>();
    for (Tried guess : guessesAbout(examples)) {
      tried.add(tryOut(guess));
    }
    Comparator<Tried> byProof = Comparator.comparingInt(one -> -one.proven());
    tried.sort(byProof.thenComparingInt(Tried::cost));
    // Two lists of like rows fit in either order, and only the inputs made from each can tell.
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
   * Inputs like this one but simpler, the boldest first, and each built only when asked for. They
   * may be invalid.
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
    steps.addAll(new BlindCuts(lines).all());
    return steps;
  }

  /** Those that fit the most examples. */
  private static List<Tried> guessesAbout(List<String> examples) {
    List<String[][]> inputs = examples.stream().map(Parser::split).toList();
    Map<Shape, Integer> costs = new LinkedHashMap<>();
    examples.stream()
        .sorted(Comparator.comparingInt(text -> Math.abs(text.length() - IDEAL_BYTES)))
        .limit(EXAMPLES_GUESSED_FROM)
        .flatMap(text -> Guesses.about(Parser.split(text)).stream())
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
      return List.of(new Tried(new Grammar(Guesses.anything(), inputs), 0, 0, 0));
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

  /** A dimension is proven if the input stays valid with one item more or less. */
  private Tried tryOut(Tried guess) throws IOException {
    Map<String, Boolean> proven = new HashMap<>();
    for (Node example : guess.grammar().examples().stream().limit(EXAMPLES_TRIED).toList()) {
      Set<String> met = new HashSet<>();
      for (Dimension dimension : Dimension.allIn(guess.grammar(), example)) {
        if (dimension.isSpeltOut()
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
    // A lax validator takes more at the end of anything, so that proves no list without a count.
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
