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
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.Seed;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.tree.Dimension;
import movingintervals.harness.input.tree.Edit;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.input.tree.Roles;
import movingintervals.harness.input.tree.Validator;
import org.apache.commons.lang3.StringUtils;

/**
 * Chooses the likeliest outlines of some examples.
 *
 * <ol>
 *   <li>{@link OutlineSearch} lists the outlines that fit a few of the examples, each with a cost.
 *       The cost rises where an outline disagrees with the {@link Nudges}. The cheapest of those
 *       that fit the most examples are kept.
 *   <li>For each outline, each size of an example is changed by one item. The size is proven if the
 *       validator accepts the result. An unproven size raises the cost. The changed inputs are
 *       further examples in the next round, which rules out outlines that fit by chance.
 * </ol>
 */
final class OutlineChoice {
  static final int EXAMPLES_GUESSED_FROM = 3;
  static final int SKETCHES_TRIED = 14;
  private static final int OUTLINES_COMPARED = 60;
  private static final int EXAMPLES_TRIED = 2;
  private static final int ITEMS_TRIED = 4;
  private static final int ROUNDS = 3;
  private static final int FAR_COSTLIER = 4;
  private static final int DISAGREEMENT_COST = 2;

  /** For a list without a count whose length cannot change. It is rather a few separate lines. */
  private static final int FIXED_LENGTH_COST = 6;

  /** For a count that cannot change. */
  private static final int UNPROVEN_COST = 3;

  private static final int ADDITIONS_TRIED = 6;

  private static final Seed SEED = new Seed("outlines");

  private record Tried(Sketch sketch, int cost, int unproven) {}

  private final Validator validator;
  private final Map<String, Boolean> answers = new HashMap<>();
  private final Map<String, List<OutlineSearch.Guess>> searched = new HashMap<>();
  private final Set<String> resized = new LinkedHashSet<>();

  OutlineChoice(Validator validator) {
    this.validator = validator;
  }

  /** The likeliest comes first. The examples must be valid. */
  List<Sketch> likeliest(List<String> given) throws IOException {
    List<String> examples = new ArrayList<>();
    for (String example : given) {
      String tidy = tidied(example);
      examples.add(tidy.equals(example) || isValid(tidy) ? tidy : example);
    }
    Nudges asked = new Nudges(examples, this::isValid);
    // When the time is over, a refusal says nothing about an input.
    Nudges nudges = validator.isSpent() ? new Nudges() : asked;
    List<Tried> first = round(examples, nudges);
    List<Tried> last = first;
    for (int round = 1, known = 0;
        round < ROUNDS && !validator.isSpent() && known < resized.size();
        round++) {
      known = resized.size();
      last = round(Stream.concat(examples.stream(), resized.stream()).distinct().toList(), nudges);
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
    return List.copyOf(byOutline.values());
  }

  /** The likeliest outlines of one input, without a validator. */
  static List<Sketch> guessesFrom(String input) {
    return new OutlineChoice(any -> false)
        .guessesAbout(List.of(input), new Nudges()).stream()
            .limit(EXAMPLES_GUESSED_FROM)
            .map(Tried::sketch)
            .toList();
  }

  private static String tidied(String input) {
    return input
        .lines()
        .map(line -> StringUtils.normalizeSpace(line) + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Runs one round. An unproven size may be real or a coincidence. So among the best outlines, it
   * keeps both the cheapest and the one with the fewest unproven sizes.
   */
  private List<Tried> round(List<String> examples, Nudges nudges) throws IOException {
    List<Tried> tried = new ArrayList<>();
    for (Tried guess : guessesAbout(examples, nudges)) {
      Tried outcome = validator.isSpent() ? guess : tryOut(guess);
      if (!validator.isSpent() || tried.isEmpty()) {
        tried.add(outcome);
      }
    }

    tried.sort(Comparator.comparingInt(Tried::cost));
    // Keep a tie. Two lists of similar rows fit in either order, and only the inputs that are made
    // from each outline show which is right.
    Stream<Tried> tied = tried.stream().limit(2).filter(one -> one.cost() == tried.get(0).cost());
    return Stream.concat(
            tied, tried.stream().min(Comparator.comparingInt(Tried::unproven)).stream())
        .distinct()
        .toList();
  }

  /** Returns the cheapest of the outlines that fit the most examples. */
  private List<Tried> guessesAbout(List<String> examples, Nudges nudges) {
    Map<Outline, Integer> costs = new LinkedHashMap<>();
    examples.stream()
        .sorted(Inference.BY_USEFULNESS)
        .limit(EXAMPLES_GUESSED_FROM)
        .flatMap(text -> searched.computeIfAbsent(text, OutlineSearch::about).stream())
        .forEach(guess -> costs.merge(guess.outline(), guess.cost(), Math::min));
    List<Outline> best = new ArrayList<>();
    long most = examples.size() / 2 + 1L;
    for (Outline outline :
        costs.keySet().stream().sorted(Comparator.comparing(costs::get)).toList()) {
      long fits =
          most == examples.size() && best.size() == OUTLINES_COMPARED
              ? 0
              : examples.stream().filter(new Sketch(outline)::fits).count();
      if (fits > most) {
        best.clear();
        most = fits;
      }
      if (fits == most && best.size() < OUTLINES_COMPARED) {
        best.add(outline);
      }
    }
    return (best.isEmpty() ? OutlineSearch.anything() : best)
        .stream()
            .map(outline -> new Sketch(outline, examples))
            .filter(sketch -> !sketch.inputs().isEmpty())
            .map(sketch -> priced(sketch, costs.getOrDefault(sketch.outline(), 0), nudges))
            .sorted(Comparator.comparingInt(Tried::cost))
            .limit(SKETCHES_TRIED)
            .toList();
  }

  /** An outline is likelier if it explains the lengths of its words. */
  private static Tried priced(Sketch sketch, int cost, Nudges nudges) {
    int disagreements = nudges.disagreementsWith(sketch);
    nudges.refuteDigitStrings(sketch);
    long explained =
        sketch.facts().values().stream().filter(word -> sketch.lengthOf(word).isPresent()).count();
    return new Tried(sketch, cost + DISAGREEMENT_COST * disagreements - 2 * (int) explained, 0);
  }

  /** Adds the cost of each size that is not proven. */
  private Tried tryOut(Tried guess) throws IOException {
    Map<String, Integer> costs = new HashMap<>();
    // Words may have the length of a count by chance, so the second round keeps them as they are.
    for (Sketch.Detail detail : List.of(Sketch.Detail.LIMITS, Sketch.Detail.OUTLINE)) {
      for (Roles roles :
          guess
              .sketch()
              .parsed(detail, List.of())
              .map(description -> new Roles(description, false))
              .stream()
              .toList()) {
        for (Node example :
            guess.sketch().inputs().stream()
                .limit(EXAMPLES_TRIED)
                .flatMap(input -> roles.read(input).stream())
                .toList()) {
          trySizes(Dimension.allIn(roles, example), costs);
        }
      }
    }
    return new Tried(
        guess.sketch(),
        guess.cost() + costs.values().stream().mapToInt(Integer::intValue).sum(),
        costs.size() - Collections.frequency(costs.values(), 0));
  }

  /** Tries each size of one example that is not proven yet, and records its cost by its name. */
  private void trySizes(List<Dimension> dimensions, Map<String, Integer> costs) throws IOException {
    Set<String> met = new HashSet<>();
    for (Dimension dimension : dimensions) {
      boolean isOpen = dimension.variable().kind() == Variable.Kind.LENGTH;
      String name = dimension.variable().name() + dimension.variable().id();
      if (dimension.countsItems()
          && dimension.size() > 0
          && met.add(name)
          && costs.getOrDefault(name, 1) > 0) {
        costs.put(
            name,
            canShrink(dimension) || (!isOpen && canGrow(dimension))
                ? 0
                : isOpen ? FIXED_LENGTH_COST : UNPROVEN_COST);
      }
    }
  }

  private boolean canShrink(Dimension dimension) throws IOException {
    int size = dimension.size();
    List<Supplier<Node>> edits = new ArrayList<>();
    dimension.ways().forEach(way -> edits.add(() -> dimension.without(size - 1, size, way)));
    // Under a strict rule only some items can go.
    IntStream.concat(IntStream.of(size / 2), IntStream.range(0, Math.min(size, ITEMS_TRIED)))
        .distinct()
        .forEach(at -> edits.add(() -> dimension.without(at, at + 1, dimension.ways().get(0))));
    for (Supplier<Node> edit : edits) {
      String text = dimension.roles().textOf(edit.get());
      if (changesItems(dimension, text) && isValid(text) && !isValidByChance(dimension, text)) {
        resized.add(text);
        return true;
      }
    }
    return false;
  }

  /**
   * Only for a list with a count, because a weak validator accepts extra data at the end of any
   * input.
   */
  private boolean canGrow(Dimension dimension) throws IOException {
    Edit edit = new Edit(dimension.roles(), Hints.NONE, SEED.stream("grow"));
    Node copied = dimension.repeating(dimension.size() - 1, 1, 1);
    for (int i = 0; i < ADDITIONS_TRIED; i++) {
      String text = dimension.roles().textOf(i == 0 ? copied : edit.withNewValuesInCopies(copied));
      if (changesItems(dimension, text) && isValid(text)) {
        resized.add(text);
        return true;
      }
    }
    return false;
  }

  /**
   * An edit proves nothing if only numbers have changed, as when the list stands in a block without
   * rounds.
   */
  private static boolean changesItems(Dimension dimension, String edited) {
    String before = dimension.roles().textOf(dimension.input());
    return !edited.isEmpty()
        && (StringUtils.split(edited).length != StringUtils.split(before).length
            || dimension.roles().description().fields().stream()
                .anyMatch(
                    field ->
                        field.kind() == Variable.Kind.WORD
                            && field.rangeMentions(dimension.variable())));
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
