package movingintervals.harness.input.draw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.shape.Shape;
import movingintervals.harness.input.shape.Wish;

/**
 * The wishes of a shape for one test case, with the choices that the shape leaves open. After many
 * failed tries, the wishes give way.
 */
final class Wishes {
  /** From this try on, the shape's patterns and values are replaced by random ones. */
  static final int LOOSE = 4;

  /** From this try on, sizes shrink, as small inputs meet most conditions by chance. */
  private static final int SHRINKING = 8;

  private static final List<Wish.Numbers> USUAL_NUMBERS =
      List.of(
          Wish.Numbers.UNIFORM,
          Wish.Numbers.SMALL,
          Wish.Numbers.SMALL,
          Wish.Numbers.MAGNITUDES,
          Wish.Numbers.RELATED);

  private final Shape shape;
  private final Structure structure;
  private final SeededRandom random;
  private final int attempt;
  private final boolean isMixed;
  private final List<String> named;
  private final Sampler.RecentValues recent = new Sampler.RecentValues();
  private final Map<Variable, Sampler> sizes = new HashMap<>();
  private final Map<Variable, Lists> lists = new HashMap<>();
  private final Map<Class<?>, Optional<? extends Wish>> words = new HashMap<>();
  private final Map<Level, Boolean> dependentEnds = new HashMap<>();
  private final Optional<Wish.Numbers> common;

  Wishes(Shape shape, Structure structure, SeededRandom random, int attempt) {
    this.shape = shape;
    this.structure = structure;
    this.random = random;
    this.attempt = attempt;
    named = attempt >= SHRINKING ? List.of() : shape.named();
    isMixed = attempt >= LOOSE || shape.find(Wish.Mix.class).isPresent();
    // Values of different fields often have to be alike for anything to happen.
    common = isMixed && !random.oneIn(3) ? Optional.of(anyNumbers()) : Optional.empty();
  }

  Wishes forAttempt(int next) {
    return next <= attempt ? this : new Wishes(shape, structure, random, next);
  }

  Wishes forAnotherCase() {
    lists.values().forEach(Lists::forgetPalette);
    return isMixed ? new Wishes(shape, structure, random, attempt) : this;
  }

  boolean isMixed() {
    return isMixed;
  }

  boolean isLoose() {
    return attempt >= LOOSE;
  }

  /** The names that have a wish for their amount, in the shape's order. */
  List<String> named() {
    return named;
  }

  /**
   * Whether a field is to be least or greatest, which it can only be if earlier fields of its row
   * make way.
   */
  boolean wantsAnEndThatDependsOnTheRow(Level level) {
    return dependentEnds.computeIfAbsent(
        level,
        any ->
            attempt < SHRINKING
                && !structure.hasEdges(level)
                && level.fields.stream()
                    .anyMatch(
                        field ->
                            shape
                                .find(field.name(), Shape::isAboutAmounts)
                                .map(
                                    wish ->
                                        wish == Wish.Numbers.GREATEST
                                            ? field.most()
                                            : wish == Wish.Numbers.LEAST
                                                ? field.least()
                                                : Expression.ZERO)
                                .filter(end -> end.variables().stream().anyMatch(level::declares))
                                .isPresent()));
  }

  boolean wantsLeastSizes() {
    return shape.find(Shape.SIZES, Wish.Numbers.LEAST::equals).isPresent();
  }

  /** For a word, the size is its length. */
  long sizeOf(Variable variable, Interval possible) {
    Sampler sampler =
        sizes.computeIfAbsent(
            variable,
            any ->
                new Sampler(
                        shape
                            .find(variable.name(), Shape::isAboutAmounts)
                            .or(() -> shape.find(Shape.SIZES, Shape::isAboutAmounts))
                            .orElse(Wish.Numbers.GREATEST),
                        variable,
                        random,
                        recent)
                    .ofASize());
    long wanted = sampler.next(possible);
    if (attempt < SHRINKING) {
      return wanted;
    }
    long above =
        Math.max(
            3,
            Interval.difference(wanted, possible.least())
                >> Math.min(Long.SIZE - 1, 2 * (attempt - SHRINKING) + 1));
    return Interval.sum(
        possible.least(), random.between(attempt > 2 * SHRINKING ? 0 : above / 2, above));
  }

  /** For a word, the values are its letters. */
  Lists valuesOf(Variable variable) {
    Lists known = lists.get(variable);
    if (known == null) {
      boolean isWord = variable.kind() == Variable.Kind.WORD;
      Wish numbers =
          shape
              .find(variable.name(), Shape::isAboutAmounts)
              .filter(any -> !isWord && attempt < SHRINKING)
              .or(
                  () ->
                      shape
                          .find(
                              Shape.VALUES,
                              wish ->
                                  variable.isText()
                                      ? wish instanceof Wish.Numbers
                                      : Shape.isAboutAmounts(wish))
                          .filter(any -> !isLoose()))
              .or(() -> common)
              .orElseGet(() -> isMixed ? anyNumbers() : Wish.Numbers.UNIFORM);
      Wish order =
          shape
              .find(variable.name(), Wish.Order.class::isInstance)
              .or(() -> shape.find(Shape.VALUES, Wish.Order.class::isInstance))
              .filter(any -> !isLoose())
              .orElseGet(
                  () ->
                      isMixed && random.oneIn(2)
                          ? any(structure.vocabulary().suggested(Wish.Order.class))
                          : Wish.Order.RANDOM);
      known = new Lists(new Sampler(numbers, variable, random, recent), (Wish.Order) order, random);
      lists.put(variable, known);
    }
    return known;
  }

  /** The shape's word of this type. In a mixed shape without one, it is often a random word. */
  <T extends Wish> Optional<T> word(Class<T> type) {
    return words
        .computeIfAbsent(
            type,
            any ->
                shape
                    .find(type)
                    .filter(wish -> !isLoose() || wish instanceof Wish.Split)
                    .or(
                        () ->
                            isMixed && type.isEnum() && type != Wish.Split.class && random.oneIn(2)
                                ? Optional.of(any(List.of(type.getEnumConstants())))
                                    .filter(structure.vocabulary()::suggests)
                                : Optional.empty()))
        .map(type::cast);
  }

  /** Like {@link #word}, but only what the shape itself says. */
  <T extends Wish> Optional<T> stated(Class<T> type) {
    return shape.find(type).filter(any -> !isLoose());
  }

  Wish.Split split() {
    return word(Wish.Split.class).orElse(Wish.Split.EVEN);
  }

  private Wish.Numbers anyNumbers() {
    return any(random.oneIn(2) ? USUAL_NUMBERS : List.of(Wish.Numbers.values()));
  }

  private <T> T any(List<T> options) {
    return options.get(random.index(options.size()));
  }
}
