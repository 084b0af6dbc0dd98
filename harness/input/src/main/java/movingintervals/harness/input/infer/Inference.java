package movingintervals.harness.input.infer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.tree.Validator;
import movingintervals.harness.support.Data;

/**
 * Infers descriptions from valid examples and the validator. They remain guesses, so the validator
 * must see every input that is made from them.
 *
 * <p>{@link OutlineChoice} finds the lines and lists, {@link Probing} the ranges, {@link
 * WordProbing} the words, {@link SizeProbing} the sizes, and {@link Hypotheses} the conditions.
 */
public final class Inference {
  static final int LONGEST_EXAMPLE = 20_000;

  private static final long MOST_BYTES_LEARNT = 600_000;
  private static final int LEAST_TESTS_LEARNT = 8;

  private static final int IDEAL_BYTES = 1500;

  /** The best examples come first: long enough to rule out chance, and still quick to study. */
  static final Comparator<String> BY_USEFULNESS =
      Comparator.comparingInt(text -> Math.abs(text.length() - IDEAL_BYTES));

  private final Validator validator;

  private final List<Sketch> sketches;
  private final Map<Sketch, Hypotheses> hypotheses = new HashMap<>();
  private List<Sketch.Condition> unwritten = List.of();

  /** Finds the outlines. The examples must be valid. */
  public Inference(List<String> given, Validator validator) throws IOException {
    this.validator = validator;
    sketches = new OutlineChoice(validator).likeliest(given);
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

  /** Like {@link #testOfTheRules}, but it also refuses an input for which that cannot be told. */
  public Predicate<String> strictTestOfTheRules() {
    return unwritten.isEmpty() ? any -> true : sketches.get(0).testOf(unwritten);
  }

  /** Whether an input keeps the rules of {@link #followTheJury}, as far as that can be told. */
  public Predicate<String> testOfTheRules() {
    return unwritten.isEmpty()
        ? any -> true
        : strictTestOfTheRules().or(sketches.get(0).testOf(List.of()).negate());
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
                                    sketch.inputs().stream().limit(OutlineChoice.SKETCHES_TRIED),
                                    Stream.of(input))
                                .toList())
                        .parsed(Sketch.Detail.LIMITS, List.of()).stream())
            .toList();
    return known.isEmpty() ? guessesFrom(input) : known;
  }

  /** The likeliest descriptions of one input, without a validator. */
  public static List<Description> guessesFrom(String input) {
    return OutlineChoice.guessesFrom(input).stream()
        .flatMap(guess -> guess.parsed(Sketch.Detail.LIMITS, List.of()).stream())
        .toList();
  }
}
