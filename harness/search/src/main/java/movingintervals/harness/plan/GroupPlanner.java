package movingintervals.harness.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.input.Crossing;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.input.Selection;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.PlanEntry;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;

/**
 * Chooses the tests of one group: first those that reach the ends of its bounds, then shapes at
 * full size, and then small tests.
 */
final class GroupPlanner {
  private static final int INPUTS_TRIED_FOR_A_TEST = 24;
  private static final int CROSSINGS_FOR_A_TEST = 6;
  private static final int DRAWS = 2;
  private static final double PREFERENCE_IF_UNTRIED = 0.2;
  private static final int ROUNDS = 4;
  private static final int SMALLEST_FULL_SHARE = 200;
  private static final long LARGE_BYTES = 2000;

  /** How much an answer of a new kind counts beside the words of a crossing. */
  private static final double WEIGHT_OF_AN_ANSWER = 6;

  private final Trials trials;
  private final PlanShapes shapes;
  private final Scheduler scheduler;
  private final int most;
  private final Set<String> knownShapes;
  private final Set<String> taken;
  private final List<Choice> chosen = new ArrayList<>();
  private final Set<String> reached = new HashSet<>();
  private final SmallTests small;

  /**
   * Tries small inputs, for at most the budget.
   *
   * @param knownShapes the shapes that the group has already
   * @param taken the digests of the inputs that the problem has already; those of the new tests are
   *     added
   */
  GroupPlanner(
      Trials trials,
      Hints hints,
      int most,
      Set<String> knownShapes,
      Set<String> taken,
      TimeBudget budget)
      throws IOException {
    this.trials = trials;
    this.most = most;
    this.knownShapes = knownShapes;
    this.taken = taken;
    shapes = new PlanShapes(trials.structure());
    scheduler = trials.supply().machine().scheduler();
    small = new SmallTests(trials, hints, INPUTS_TRIED_FOR_A_TEST * most, budget);
  }

  /** The small tests come first. */
  List<Choice> choose() throws IOException {
    List<Choice> smallest = tryEach(shapes.smallest());
    smallest.stream().limit(1).forEach(this::add);
    reachTheEnds();
    smallest.stream().skip(1).limit(most / 10).forEach(this::add);
    tryEach(shapes.tight()).stream().limit(most / 10).forEach(this::add);
    int left = most - chosen.size();
    cross(fullAmong(left));
    small.pick(most - chosen.size(), (most - chosen.size()) / 2, chosen, taken).forEach(this::add);
    List<String> order =
        List.of("least", "written", "small", "middle", "cases", "tight", "ends", "full");
    return chosen.stream()
        .sorted(Comparator.comparing(choice -> order.indexOf(choice.kind())))
        .toList();
  }

  private int fullAmong(int tests) {
    return !trials.structure().hasSizes()
        ? 0
        : trials.structure().feasibility().mayExceed(LARGE_BYTES) ? (tests + 1) / 2 : tests / 4;
  }

  /**
   * Chooses without drawing an input of full size. The kinds of test take turns, and each has its
   * most useful ones first.
   */
  List<PlanEntry> suggest(int mostWritten, TimeBudget budget) throws IOException {
    int crossed = fullAmong(most) * 2 / 3;
    List<Choice> full =
        Stream.generate(triedCrossings(crossed, budget)::take)
            .limit(crossed)
            .flatMap(Optional::stream)
            .map(shapes::full)
            .map(Choice::untried)
            .toList();
    List<Choice> ends =
        Stream.of(shapes.smallest(), shapes.endsOfSizes(), shapes.tight())
            .flatMap(List::stream)
            .limit(most / 6)
            .map(Choice::untried)
            .toList();
    List<Choice> picked =
        small.pick(most - full.size() - ends.size(), mostWritten, List.of(), taken);
    return Stream.of(full, picked, ends)
        .flatMap(
            kind ->
                IntStream.range(0, kind.size())
                    .mapToObj(i -> Map.entry((double) i / kind.size(), kind.get(i))))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .map(choice -> choice.entry("", trials.options()))
        .toList();
  }

  /** The ends that a valid input may have, and that no chosen test reaches. */
  Set<String> missingEnds() {
    Set<String> missing = new TreeSet<>();
    DescribedInput.boundsOf(trials.structure())
        .forEach(
            (name, bound) ->
                Stream.of(Bound.End.values())
                    .filter(
                        end ->
                            !reached.contains(bound.extreme(name, end))
                                && !trials.structure().feasibility().excludes(name, bound.at(end)))
                    .forEach(end -> missing.add(bound.extreme(name, end))));
    return missing;
  }

  private void reachTheEnds() throws IOException {
    List<PlanShapes.Planned> all = shapes.ends();
    tryEach(all.subList(0, 2)).forEach(this::add);
    // Each name has two shapes: for its least and for its greatest value.
    Iterator<PlanShapes.Planned> byName = all.listIterator(2);
    for (Map.Entry<String, Bound> bound : DescribedInput.boundsOf(trials.structure()).entrySet()) {
      for (Bound.End end : Bound.End.values()) {
        PlanShapes.Planned planned = byName.next();
        String label = bound.getValue().extreme(bound.getKey(), end);
        for (String others : List.of("", ", all sizes near the least")) {
          if (chosen.size() < most
              && !reached.contains(label)
              && !trials
                  .structure()
                  .feasibility()
                  .excludes(bound.getKey(), bound.getValue().at(end))) {
            tryEach(
                    List.of(
                        new PlanShapes.Planned(
                            planned.kind(), planned.shape() + others, planned.purpose())))
                .stream()
                .filter(choice -> endsOf(choice).contains(label))
                .forEach(this::add);
          }
        }
      }
    }
  }

  /**
   * The ends that every try of it reaches. Chance may reach others under one seed, and miss them
   * under the next.
   */
  private static Set<String> endsOf(Choice choice) {
    Set<String> ends = new HashSet<>(choice.trials().get(0).ends());
    choice.trials().forEach(tried -> ends.retainAll(tried.ends()));
    return ends;
  }

  /**
   * Tries many crossings at a reduced size to learn their answers, so that those can be taken that
   * add the most new words, pairs and answers.
   */
  private Selection<Crossing> triedCrossings(int count, TimeBudget budget) throws IOException {
    List<Crossing> crossings =
        count == 0 ? List.of() : shapes.crossings(CROSSINGS_FOR_A_TEST * count);
    List<List<Trials.Tried>> results =
        scheduler.map(
            crossings,
            crossing -> budget.hasTime() ? trials.of(shapes.reduced(crossing), DRAWS) : List.of());
    Selection<Crossing> selection = new Selection<>();
    for (int i = 0; i < crossings.size(); i++) {
      Map<String, Double> features = PlanShapes.featuresOf(crossings.get(i));
      results
          .get(i)
          .forEach(
              tried ->
                  features.merge(
                      "answer " + small.kinds().of(tried.answer()),
                      WEIGHT_OF_AN_ANSWER / DRAWS,
                      Double::sum));
      if (results.get(i).size() == DRAWS
          && results.get(i).stream().allMatch(Trials.Tried::isAsWished)) {
        selection.offer(crossings.get(i), features, preferenceOf(results.get(i), results));
      } else if (results.get(i).isEmpty()) {
        selection.offer(crossings.get(i), features, PREFERENCE_IF_UNTRIED);
      }
    }
    return selection;
  }

  private void cross(int count) throws IOException {
    Selection<Crossing> selection = triedCrossings(count, TimeBudget.UNLIMITED);
    // Words may contradict each other at full size, and leave a tiny input.
    int largest =
        chosen.stream().mapToInt(choice -> choice.trials().get(0).bytes()).max().orElse(0);
    int goal = chosen.size() + count;
    for (int round = 0; round < ROUNDS && chosen.size() < goal; round++) {
      tryEach(
              Stream.generate(selection::take)
                  .limit(goal - (long) chosen.size())
                  .flatMap(Optional::stream)
                  .map(shapes::full)
                  .toList(),
              1)
          .stream()
          .filter(
              choice ->
                  choice.trials().get(0).isAsWished()
                      && choice.trials().get(0).bytes() >= largest / SMALLEST_FULL_SHARE)
          .forEach(this::add);
    }
  }

  /** A crossing whose answer most others give too counts for less. */
  private double preferenceOf(List<Trials.Tried> own, List<List<Trials.Tried>> all) {
    long alike =
        all.stream()
            .filter(other -> !other.isEmpty() && other.get(0).answer().equals(own.get(0).answer()))
            .count();
    return 1 - 0.7 * alike / all.size();
  }

  private List<Choice> tryEach(List<PlanShapes.Planned> planned) throws IOException {
    return tryEach(planned, DRAWS);
  }

  private List<Choice> tryEach(List<PlanShapes.Planned> planned, int draws) throws IOException {
    List<List<Trials.Tried>> results = scheduler.map(planned, one -> trials.of(one.shape(), draws));
    return IntStream.range(0, planned.size())
        .filter(i -> results.get(i).size() == draws)
        .mapToObj(
            i ->
                new Choice(
                    planned.get(i).kind(),
                    Optional.of(planned.get(i).shape()),
                    planned.get(i).purpose(),
                    results.get(i)))
        .toList();
  }

  private void add(Choice choice) {
    if (chosen.size() == most) {
      return;
    }
    reached.addAll(endsOf(choice));
    boolean repeats =
        chosen.stream()
            .anyMatch(
                other ->
                    other.trials().get(0).digest().equals(choice.trials().get(0).digest())
                        && (other.onlyInput().isPresent()
                            || other.trials().get(0).input().isEmpty()));
    if (!repeats
        && choice.shape().map(knownShapes::add).orElse(true)
        && choice.onlyInput().map(taken::add).orElse(true)) {
      List<String> answers =
          choice.trials().stream()
              .map(tried -> small.kinds().of(tried.answer()))
              .distinct()
              .toList();
      boolean isCertain = choice.onlyInput().isPresent();
      String remark =
          answers.size() == 1 && (isCertain || choice.trials().size() > DRAWS)
              ? small.kinds().remarkOn(answers.get(0), isCertain)
              : "";
      chosen.add(
          new Choice(choice.kind(), choice.shape(), choice.purpose() + remark, choice.trials()));
    }
  }
}
