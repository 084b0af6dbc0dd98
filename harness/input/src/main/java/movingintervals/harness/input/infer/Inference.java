package movingintervals.harness.input.infer;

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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.tree.Dimension;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.input.tree.Roles;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.StringUtils;

/**
 * Infers descriptions from valid examples and the validator. They remain guesses, so the validator
 * must see every input that is made from them.
 *
 * <ol>
 *   <li>{@link OutlineSearch} lists the outlines that fit a few of the examples, each with a cost.
 *       The cheapest of those that fit the most examples are kept.
 *   <li>For each outline, each size of an example is changed by one item. The size is proven if the
 *       validator accepts the result. The outlines with the most proven sizes win. The shortened
 *       inputs are further examples in the next round, which rules out outlines that fit by chance.
 *   <li>{@link Probing} finds the ranges, and {@link Hypotheses} the conditions.
 * </ol>
 */
public final class Inference {
  static final int LONGEST_EXAMPLE = 20_000;
  private static final int EXAMPLES_GUESSED_FROM = 3;
  private static final int SKETCHES_TRIED = 10;
  private static final int EXAMPLES_TRIED = 2;
  private static final int ITEMS_TRIED = 4;
  private static final int ROUNDS = 3;
  private static final long MOST_BYTES_LEARNT = 600_000;
  private static final int LEAST_TESTS_LEARNT = 8;
  private static final int FAR_COSTLIER = 4;
  private static final int IDEAL_BYTES = 1500;

  /** Says whether an input is valid. */
  public interface Validator {
    boolean accepts(String input) throws IOException;

    /** Whether the time for questions is over. Every input is then refused. */
    default boolean isSpent() {
      return false;
    }
  }

  private record Tried(Sketch sketch, int cost, int proven, int unproven) {}

  private final Validator validator;
  private final Map<String, Boolean> answers = new HashMap<>();
  private final Set<String> shortened = new LinkedHashSet<>();
  private final List<Sketch> sketches;
  private final Map<Sketch, Hypotheses> hypotheses = new HashMap<>();
  private List<Sketch.Condition> unwritten = List.of();

  /** Finds the outlines. The examples must be valid. */
  public Inference(List<String> given, Validator validator) throws IOException {
    this.validator = validator;
    List<String> examples = new ArrayList<>();
    for (String example : given) {
      String tidy = tidied(example);
      examples.add(tidy.equals(example) || isValid(tidy) ? tidy : example);
    }
    List<Tried> first = likeliestFor(examples);
    List<Tried> last = first;
    for (int round = 1, known = 0; round < ROUNDS && known < shortened.size(); round++) {
      known = shortened.size();
      last = likeliestFor(Stream.concat(examples.stream(), shortened.stream()).distinct().toList());
    }
    // A weak validator may mislead later rounds, until only an outline that fits anything is left.
    // So the first round's best outline is kept too, and comes first if it is far simpler.
    List<Tried> kept = new ArrayList<>(last);
    first.stream()
        .limit(1)
        .forEach(
            best ->
                kept.add(
                    !kept.isEmpty() && kept.get(0).cost() > best.cost() + FAR_COSTLIER
                        ? 0
                        : kept.size(),
                    best));
    Map<Outline, Sketch> byOutline = new LinkedHashMap<>();
    kept.forEach(one -> byOutline.putIfAbsent(one.sketch().outline(), one.sketch()));
    sketches = List.copyOf(byOutline.values());
  }

  private static String tidied(String input) {
    return input
        .lines()
        .map(line -> StringUtils.normalizeSpace(line) + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Finds the ranges and the conditions. Large sizes come last, as they cost the most time.
   *
   * @param constants the numbers that the validator names, some of which are its bounds
   */
  public void refine(SortedSet<Long> constants, SeededRandom random) throws IOException {
    for (Sketch sketch : sketches) {
      Probing probing = new Probing(sketch, validator, constants, random);
      probing.tryDecimals();
      for (String example : sketch.inputs().stream().limit(2).toList()) {
        new Reordering(example, probing).tryAll();
      }
      probing.widenValues();
      Hypotheses conditions = new Hypotheses(sketch, probing, random);
      hypotheses.put(sketch, conditions);
      conditions.challenge();
      new SizeProbing(sketch, probing, conditions.held()).widenSmall();
      probing.lowerByDrawing(conditions.held());
      probing.raiseByDrawing(conditions.held());
      probing.widenValues();
      conditions.dropBroken(sketch.inputs());
      conditions.dropImplied();
    }
    for (Sketch sketch : sketches.stream().limit(1).toList()) {
      new SizeProbing(
              sketch, new Probing(sketch, validator, constants, random), conditionsOf(sketch))
          .widenLarge(constants);
      Objects.requireNonNull(hypotheses.get(sketch)).guessSums();
    }
  }

  /**
   * Widens the likeliest description to accept a valid input. Returns false if the input has
   * another outline.
   */
  public boolean admit(String input) {
    boolean fits = !sketches.isEmpty() && sketches.get(0).admit(input);
    if (fits) {
      Optional.ofNullable(hypotheses.get(sketches.get(0)))
          .ifPresent(conditions -> conditions.dropBroken(List.of(input)));
    }
    return fits;
  }

  /**
   * Widens the likeliest description to accept the jury's tests, and adds the rules that they all
   * keep. Returns those rules.
   */
  public List<String> followTheJury(List<Data> tests, boolean keepsRules) throws IOException {
    List<String> small = new ArrayList<>();
    List<Data> large = new ArrayList<>();
    long room = MOST_BYTES_LEARNT;
    for (Data test : tests) {
      if (test.size() <= room / LEAST_TESTS_LEARNT) {
        room -= test.size();
        small.add(test.text());
      } else {
        large.add(test);
      }
    }
    small.forEach(this::admit);
    unwritten =
        sketches.isEmpty() || !keepsRules
            ? List.of()
            : UnwrittenRules.of(sketches.get(0), small, large);
    return unwritten.stream().map(Sketch.Condition::text).toList();
  }

  /** Whether an input keeps the rules of {@link #followTheJury}, as far as that can be told. */
  public Predicate<String> testOfTheRules() {
    return unwritten.isEmpty()
        ? any -> true
        : sketches.get(0).testOf(unwritten).or(sketches.get(0).testOf(List.of()).negate());
  }

  private List<Sketch.Condition> conditionsOf(Sketch sketch) {
    return Stream.concat(
            Optional.ofNullable(hypotheses.get(sketch)).stream()
                .flatMap(known -> known.held().stream()),
            unwritten.stream().filter(any -> sketch.equals(sketches.get(0))))
        .toList();
  }

  /** The likeliest description. It is empty if no example is printable ASCII. */
  public Optional<Description> likeliest() {
    return sketches.stream()
        .findFirst()
        .flatMap(sketch -> sketch.parsed(Sketch.Detail.ALL, conditionsOf(sketch)));
  }

  /**
   * For each likely outline, its full description and one with any sizes and without conditions.
   */
  public List<Description> all() {
    return sketches.stream()
        .flatMap(
            sketch ->
                Stream.of(
                    sketch.parsed(Sketch.Detail.ALL, conditionsOf(sketch)),
                    sketch.parsed(Sketch.Detail.LIMITS, List.of())))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Descriptions that accept this input, and that are wide enough to simplify it. */
  public List<Description> fitting(String input) {
    List<Description> known =
        sketches.stream()
            .filter(sketch -> sketch.fits(input))
            .flatMap(
                sketch ->
                    new Sketch(
                            sketch.outline(),
                            Stream.concat(
                                    sketch.inputs().stream().limit(SKETCHES_TRIED),
                                    Stream.of(input))
                                .toList())
                        .parsed(Sketch.Detail.LIMITS, List.of()).stream())
            .toList();
    return known.isEmpty() ? guessesFrom(input) : known;
  }

  /** The likeliest descriptions of one input, without a validator. */
  public static List<Description> guessesFrom(String input) {
    return guessesAbout(List.of(input)).stream()
        .limit(EXAMPLES_GUESSED_FROM)
        .flatMap(guess -> guess.sketch().parsed(Sketch.Detail.LIMITS, List.of()).stream())
        .toList();
  }

  /**
   * Runs one round. An unproven size may be real or a coincidence. So among the best outlines, it
   * keeps both the cheapest and the one with the fewest unproven sizes.
   */
  private List<Tried> likeliestFor(List<String> examples) throws IOException {
    List<Tried> tried = new ArrayList<>();
    for (Tried guess : guessesAbout(examples)) {
      tried.add(tryOut(guess));
    }
    Comparator<Tried> byProof = Comparator.comparingInt(one -> -one.proven());
    tried.sort(byProof.thenComparingInt(Tried::cost));
    // Keep a tie. Two lists of similar rows fit in either order, and only the inputs that are made
    // from each outline show which is right.
    Stream<Tried> tied =
        tried.stream()
            .limit(2)
            .filter(
                one -> one.proven() == tried.get(0).proven() && one.cost() == tried.get(0).cost());
    return Stream.concat(
            tied, tried.stream().min(byProof.thenComparingInt(Tried::unproven)).stream())
        .distinct()
        .toList();
  }

  /** Returns the cheapest of the outlines that fit the most examples. */
  private static List<Tried> guessesAbout(List<String> examples) {
    Map<Outline, Integer> costs = new LinkedHashMap<>();
    examples.stream()
        .sorted(Comparator.comparingInt(text -> Math.abs(text.length() - IDEAL_BYTES)))
        .limit(EXAMPLES_GUESSED_FROM)
        .flatMap(text -> OutlineSearch.about(text).stream())
        .forEach(guess -> costs.merge(guess.outline(), guess.cost(), Math::min));
    List<Outline> best = new ArrayList<>();
    long most = examples.size() / 2 + 1L;
    for (Outline outline :
        costs.keySet().stream().sorted(Comparator.comparing(costs::get)).toList()) {
      long fits =
          most == examples.size() && best.size() == 2 * SKETCHES_TRIED
              ? 0
              : examples.stream().filter(new Sketch(outline)::fits).count();
      if (fits > most) {
        best.clear();
        most = fits;
      }
      if (fits == most && best.size() < 2 * SKETCHES_TRIED) {
        best.add(outline);
      }
    }
    return (best.isEmpty() ? OutlineSearch.anything() : best)
        .stream()
            .map(outline -> new Sketch(outline, examples))
            .filter(sketch -> !sketch.inputs().isEmpty())
            .map(
                sketch ->
                    new Tried(
                        sketch,
                        costs.getOrDefault(sketch.outline(), 0)
                            - 2
                                * (int)
                                    sketch.facts().values().stream()
                                        .filter(word -> sketch.lengthOf(word).isPresent())
                                        .count(),
                        0,
                        0))
            .sorted(Comparator.comparingInt(Tried::cost))
            .limit(SKETCHES_TRIED)
            .toList();
  }

  /** Weighs the proofs of its sizes. */
  private Tried tryOut(Tried guess) throws IOException {
    Map<Variable, Integer> proofs = new HashMap<>();
    for (Roles roles :
        guess
            .sketch()
            .parsed(Sketch.Detail.LIMITS, List.of())
            .map(description -> new Roles(description, false))
            .stream()
            .toList()) {
      for (Node example :
          guess.sketch().inputs().stream()
              .limit(EXAMPLES_TRIED)
              .flatMap(input -> roles.read(input).stream())
              .toList()) {
        Set<Variable> met = new HashSet<>();
        for (Dimension dimension : Dimension.allIn(roles, example)) {
          if (dimension.countsItems()
              && dimension.size() > 0
              && met.add(dimension.variable())
              && proofs.getOrDefault(dimension.variable(), 0) == 0) {
            proofs.put(dimension.variable(), proofOf(dimension));
          }
        }
      }
    }
    return new Tried(
        guess.sketch(),
        guess.cost(),
        proofs.values().stream().mapToInt(Integer::intValue).sum(),
        Collections.frequency(proofs.values(), 0));
  }

  /** 2 if the list can lose an item, 1 if it can only gain one, and otherwise 0. */
  private int proofOf(Dimension dimension) throws IOException {
    int size = dimension.size();
    List<Supplier<Node>> edits = new ArrayList<>();
    dimension.ways().forEach(way -> edits.add(() -> dimension.without(size - 1, size, way)));
    // Under a strict rule only some items can go.
    IntStream.concat(IntStream.of(size / 2), IntStream.range(0, Math.min(size, ITEMS_TRIED)))
        .distinct()
        .forEach(at -> edits.add(() -> dimension.without(at, at + 1, dimension.ways().get(0))));
    for (Supplier<Node> edit : edits) {
      String text = dimension.roles().textOf(edit.get());
      if (!text.isEmpty() && isValid(text) && !isValidByChance(dimension, text)) {
        shortened.add(text);
        return 2;
      }
    }
    // Try one more item only if the list has a count, because a weak validator accepts extra data
    // at the end of any input.
    return dimension.variable().kind() != Variable.Kind.LENGTH
            && isValid(dimension.roles().textOf(dimension.repeating(size - 1, 1, 1)))
        ? 1
        : 0;
  }

  /**
   * If a validator takes any space for a line end, an input without its first count may be valid
   * only because the next value happens to count the rest. A list without a count can also gain an
   * item.
   */
  private boolean isValidByChance(Dimension dimension, String shorter) throws IOException {
    return dimension.variable().kind() == Variable.Kind.LENGTH
        && isValid(shorter.replace(' ', '\n') + "\n")
        && !isValid(dimension.roles().textOf(dimension.repeating(dimension.size() - 1, 1, 1)));
  }

  private boolean isValid(String text) throws IOException {
    if (!answers.containsKey(text)) {
      answers.put(text, validator.accepts(text));
    }
    return answers.getOrDefault(text, false);
  }
}
