package movingintervals.harness.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.Aims;
import movingintervals.harness.input.InputModel;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.input.Proposer;
import movingintervals.harness.input.Scale;
import movingintervals.harness.input.Selection;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.shape.Shape;
import movingintervals.harness.input.shape.Wish;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.MovableNumber;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Thresholds;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * Finds the small tests of a plan. It tries hundreds of inputs, and picks the shapes whose inputs
 * and answers differ most. An input is written out only if it has something that no shape is likely
 * to give, such as a rare answer.
 */
final class SmallTests {
  private static final List<Scale> SCALES =
      List.of(Scale.SMALL, Scale.EXTREME, Scale.SMALL, Scale.EXTREME, Scale.SMALL, Scale.MEDIUM);
  private static final int BATCH = 48;
  private static final int LEAST_ANSWERS = 4;
  private static final int DRAWS_OF_A_SHAPE = 4;
  private static final int LONGEST_WRITTEN = 300;

  /** The shares of the time that is left for the first two steps. */
  private static final double EXPLORING = 0.35;

  private static final double REPEATING = 0.8;

  private static final double MOST_FOR_A_PATTERN = 4;

  /** A written test is public, so it has to be worth this many times as much as a shape. */
  private static final double PRICE_OF_WRITING = 2.5;

  /** If this share of uniform inputs repeat, there are too few inputs for any to be secret. */
  private static final int REPEATS_IN = 50;

  private final Trials trials;
  private final Hints hints;

  private final Scheduler scheduler;
  private final Map<String, Trials.Tried> inputs = new LinkedHashMap<>();
  private final Map<String, Choice> shapes = new LinkedHashMap<>();
  private final Map<String, String> thresholds = new HashMap<>();
  private final AnswerKinds kinds;

  /** The effort is about the number of inputs to try. */
  SmallTests(Trials trials, Hints hints, int effort, TimeBudget budget) throws IOException {
    this.trials = trials;
    this.hints = hints;

    scheduler = trials.supply().machine().scheduler();
    Proposer proposer =
        new Proposer(
            InputModel.of(trials.structure()),
            List.of(),
            input -> false,
            new TreeSet<>(),
            hints,
            trials.random("start"));
    List<Proposer.Proposal> drawn = explore(proposer, effort / 2, budget.share(EXPLORING));
    kinds = new AnswerKinds(inputs.values().stream().map(Trials.Tried::answer).toList());
    repeatShapes(drawn, effort / 2 / DRAWS_OF_A_SHAPE, budget.share(REPEATING));
    findThresholds(proposer, effort / 16, budget);
  }

  AnswerKinds kinds() {
    return kinds;
  }

  /**
   * Proposes in batches, so that the result does not depend on the number of cores. Returns the
   * valid proposals.
   */
  private List<Proposer.Proposal> explore(Proposer proposer, int count, TimeBudget budget)
      throws IOException {
    List<Proposer.Proposal> valid = new ArrayList<>();
    for (int first = 0; first < count && (first == 0 || budget.hasTime()); first += BATCH) {
      List<Proposer.Proposal> batch =
          IntStream.range(first, first + BATCH)
              .mapToObj(
                  i ->
                      proposer.propose(
                          SCALES.get(i % SCALES.size()), trials.random("proposal/" + i)))
              .toList();
      // A slow reference must not hold up a whole batch, but a few answers are always needed.
      int needed = first == 0 ? LEAST_ANSWERS : 0;
      List<Optional<Trials.Tried>> results =
          scheduler.map(
              IntStream.range(0, BATCH).boxed().toList(),
              i -> budget.hasTime() || i < needed ? answer(batch.get(i).text()) : Optional.empty());
      for (int i = 0; i < batch.size(); i++) {
        proposer.learn(batch.get(i), results.get(i).map(Trials.Tried::answer));
        if (results.get(i).isPresent()) {
          inputs.putIfAbsent(batch.get(i).text(), results.get(i).get());
          valid.add(batch.get(i));
        }
      }
    }
    return valid;
  }

  private Optional<Trials.Tried> answer(String input) throws IOException {
    return inputs.containsKey(input)
        ? Optional.of(inputs.get(input))
        : trials.answer(input, "an input for the plan", true);
  }

  /** Draws the most promising shapes again, to see what they give under other seeds. */
  private void repeatShapes(List<Proposer.Proposal> valid, int count, TimeBudget budget)
      throws IOException {
    Selection<Proposer.Proposal> selection = new Selection<>();
    valid.stream()
        .filter(one -> one.shape().isPresent())
        .forEach(
            one ->
                selection.offer(
                    one, featuresOf(List.of(Objects.requireNonNull(inputs.get(one.text())))), 1));
    List<String> promising =
        Stream.concat(
                Stream.generate(selection::take)
                    .limit(count)
                    .flatMap(Optional::stream)
                    .map(one -> one.shape().orElseThrow().text()),
                new PlanShapes(trials.structure()).patterns().stream())
            .distinct()
            .toList();
    for (List<String> part : Scheduler.inParts(promising, BATCH / DRAWS_OF_A_SHAPE)) {
      List<List<Trials.Tried>> results =
          shapes.isEmpty() || budget.hasTime()
              ? scheduler.map(
                  part,
                  shape ->
                      budget.hasTime() || part.indexOf(shape) == 0
                          ? trials.of(shape, DRAWS_OF_A_SHAPE)
                          : List.<Trials.Tried>of())
              : List.of();
      for (int i = 0; i < results.size(); i++) {
        List<Trials.Tried> tried = results.get(i);
        tried.forEach(one -> inputs.putIfAbsent(one.input(), one));
        boolean isShort = tried.stream().allMatch(one -> one.input().length() <= LONGEST_WRITTEN);
        if (2 * tried.size() >= DRAWS_OF_A_SHAPE) {
          shapes.put(
              part.get(i),
              new Choice(
                  isShort ? "small" : "middle",
                  Optional.of(part.get(i)),
                  (isShort ? "A small input" : "Middle size")
                      + Aims.against(wishesOf(part.get(i)), ", against wrong ideas."),
                  tried));
        }
      }
    }
  }

  private List<Wish> wishesOf(String shape) {
    return Shape.parse(shape, trials.structure().description(), "plan").clauses().stream()
        .map(Shape.Clause::wish)
        .toList();
  }

  /** Its patterns count too, and the more the rarer their answers are. */
  private Map<String, Double> featuresOf(Choice choice) {
    Map<String, Double> features = featuresOf(choice.trials());
    for (Wish wish : choice.shape().map(this::wishesOf).orElse(List.of())) {
      if (wish instanceof Wish.Word word && !(wish instanceof Wish.Numbers)) {
        for (Trials.Tried tried : choice.trials()) {
          String kind = kinds.of(tried.answer());
          features.merge(
              word.text() + " => " + kind,
              Math.min(MOST_FOR_A_PATTERN, kinds.rarityOf(kind)) / choice.trials().size(),
              Double::sum);
        }
      }
    }
    return features;
  }

  /** Moves single numbers to where the kind of the answer changes. */
  private void findThresholds(Proposer proposer, int count, TimeBudget budget) throws IOException {
    List<Trials.Tried> parents =
        inputs.values().stream().filter(one -> one.input().length() <= LONGEST_WRITTEN).toList();
    for (List<Integer> part :
        Scheduler.inParts(
            IntStream.range(0, parents.isEmpty() ? 0 : count).boxed().toList(),
            BATCH / DRAWS_OF_A_SHAPE)) {
      for (List<Trials.Tried> sides :
          budget.hasTime()
              ? scheduler.map(
                  part, i -> sidesOfAThreshold(proposer, parents, trials.random("threshold/" + i)))
              : List.<List<Trials.Tried>>of()) {
        for (Trials.Tried side : sides) {
          inputs.putIfAbsent(side.input(), side);
          thresholds.put(
              side.input(),
              sides.stream().map(one -> kinds.of(one.answer())).sorted().toList().toString());
        }
      }
    }
  }

  private List<Trials.Tried> sidesOfAThreshold(
      Proposer proposer, List<Trials.Tried> parents, SeededRandom random) throws IOException {
    Trials.Tried parent = parents.get(random.index(parents.size()));
    Optional<MovableNumber> slider = proposer.sliderIn(parent.input(), random);
    Map<String, Trials.Tried> seen = new HashMap<>(Map.of(parent.input(), parent));
    Function<Trials.Tried, Case> byKind =
        tried ->
            new Case(
                Data.of(tried.input()),
                Data.of(kinds.of(tried.answer())),
                0,
                "",
                trials.options(),
                false,
                Optional.empty());
    Thresholds search = new Thresholds();
    Optional<Case> after =
        slider.isEmpty()
            ? Optional.empty()
            : search.along(
                slider.get(),
                byKind.apply(parent),
                input ->
                    answer(input)
                        .map(
                            tried -> {
                              seen.put(input, tried);
                              return byKind.apply(tried);
                            }));
    Optional<Case> before = search.pollOtherSide();
    return before.isEmpty()
        ? List.of()
        : Stream.of(before, after)
            .flatMap(Optional::stream)
            .map(side -> Objects.requireNonNull(seen.get(side.text())))
            .toList();
  }

  /** The share of these inputs that has each feature. */
  private Map<String, Double> featuresOf(List<Trials.Tried> tried) {
    Map<String, Double> shares = new TreeMap<>();
    Features features = new Features(trials.structure().description(), hints);
    tried.stream()
        .filter(one -> !one.input().isEmpty())
        .forEach(
            one ->
                features
                    .of(one.input(), one.answer(), kinds.of(one.answer()))
                    .forEach(feature -> shares.merge(feature, 1.0 / tried.size(), Double::sum)));
    return shares;
  }

  /**
   * Picks at most so many tests that add most to those that are chosen.
   *
   * @param mostWritten a limit that holds if shapes can take the other places. With no limit, a
   *     written test is as good as a shape
   * @param taken the digests of the inputs that the problem has already
   */
  List<Choice> pick(int count, int mostWritten, List<Choice> chosen, Set<String> taken)
      throws IOException {
    List<String> uniform =
        IntStream.range(0, 4 * REPEATS_IN)
            .mapToObj(
                i ->
                    trials.structure().feasibility().mayExceed(LONGEST_WRITTEN)
                        ? Integer.toString(i)
                        : new Drawer("", trials.structure(), "plan")
                            .tryDraw(trials.random("uniform/" + i))
                            .map(Drawer.Drawn::text)
                            .orElse(""))
            .toList();
    boolean canBeSecret =
        uniform.stream().distinct().count() > uniform.size() - uniform.size() / REPEATS_IN;
    Selection<Choice> selection = new Selection<>();
    chosen.forEach(choice -> selection.cover(featuresOf(choice)));
    shapes.values().stream()
        .filter(any -> canBeSecret)
        .forEach(choice -> selection.offer(choice, featuresOf(choice), 1));
    for (Trials.Tried tried :
        inputs.values().stream()
            .filter(one -> !one.input().isEmpty() && one.input().length() <= LONGEST_WRITTEN)
            .sorted(Comparator.comparingInt(one -> one.input().length()))
            .toList()) {
      Map<String, Double> features = featuresOf(List.of(tried));
      String threshold = thresholds.get(tried.input());
      if (threshold != null) {
        features.put(
            threshold + kinds.of(tried.answer()),
            kinds.remarkOn(kinds.of(tried.answer()), true).isEmpty() ? 1.0 : DRAWS_OF_A_SHAPE);
      }
      String purpose =
          threshold != null
              ? "One number more or less changes the answer."
              : canBeSecret
                  ? "A case that random inputs seldom have."
                  : "One of the few possible inputs.";
      selection.offer(
          new Choice("written", Optional.empty(), purpose, List.of(tried)),
          features,
          mostWritten < count ? 1 / PRICE_OF_WRITING : 1);
    }
    List<Choice> picked = new ArrayList<>();
    Set<String> used = new HashSet<>(taken);
    while (picked.size() < count) {
      boolean hasEnoughWritten =
          canBeSecret
              && !shapes.isEmpty()
              && picked.stream().filter(choice -> choice.shape().isEmpty()).count() >= mostWritten;
      selection.withdraw(
          choice ->
              (hasEnoughWritten && choice.shape().isEmpty())
                  || choice.onlyInput().filter(used::contains).isPresent());
      Optional<Choice> next = selection.take();
      if (next.isEmpty()) {
        break;
      }
      next.get().onlyInput().ifPresent(used::add);
      picked.add(next.get());
    }
    return picked;
  }
}
