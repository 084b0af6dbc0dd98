package movingintervals.harness.search;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import movingintervals.harness.input.Crossing;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.shape.Wish;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.trace.Trace;
import movingintervals.harness.trace.Tracer;

/**
 * Looks for the shape that makes one program slowest. It counts the program's steps on each shape
 * at two small sizes, which is exact even on a busy machine, and estimates the steps at full size
 * from their growth. The shapes with the highest estimates are drawn at full size first.
 *
 * <p>Steps inside a runtime's library are not counted. So some shapes are varied by the time that
 * they took at full size. Thread-safe.
 */
public final class SlowInputSearch {
  private static final int CROSSINGS = 90;
  private static final int SMALL_SIZE = 200;
  private static final int COUNTS_BEFORE_THE_FIRST = 30;
  private static final int COUNTS_BETWEEN = 10;

  /** One in so many shapes is a variant of the best one. */
  private static final int VARY_EVERY = 3;

  private final SearchContext context;
  private final Lazy<Optional<Tracer>> tracer;
  private final Lazy<List<Crossing>> crossings;

  /** For each shape that is counted, the logarithm of its steps at full size. */
  private final Map<Crossing, Double> estimates = new LinkedHashMap<>();

  private final Set<Crossing> drawn = new HashSet<>();
  private final Map<String, Crossing> byShape = new HashMap<>();
  private final Random random = new Random(0);
  private Optional<Crossing> slowest = Optional.empty();
  private long slowestMs;
  private int counted;
  private long draws;

  public SlowInputSearch(SearchContext context, Lazy<Optional<Tracer>> tracer) {
    this.context = context;
    this.tracer = tracer;
    crossings =
        new Lazy<>(
            () ->
                structure()
                    .map(
                        known ->
                            new PlanShapes(known)
                                .crossings(CROSSINGS).stream()
                                    .map(
                                        one ->
                                            new Crossing(
                                                known.squareGrid().orElse(""),
                                                one.words(),
                                                one.pinned()))
                                    .distinct()
                                    .toList())
                    .orElse(List.of()));
  }

  private Optional<Structure> structure() throws IOException {
    return context.edits().isEmpty() ? Optional.empty() : context.edits().get().structure();
  }

  public boolean hasShapes() throws IOException {
    return !crossings.get().isEmpty();
  }

  /**
   * Counts some more shapes within the budget, and makes a case of full size. It gives none while
   * too few are counted.
   */
  public Optional<Case> next(TimeBudget budget) throws IOException {
    if (!hasShapes()) {
      return Optional.empty();
    }
    Structure structure = structure().orElseThrow();
    PlanShapes shapes = new PlanShapes(structure);
    Optional<Tracer> counter = tracer.get().filter(one -> !one.hasGivenUp());
    while (counter.isPresent() && needsMoreCounts() && budget.hasTime()) {
      count(nextToCount(crossings.get()), structure, shapes, counter.get());
    }
    if (counter.isPresent() && needsMoreCounts()) {
      return Optional.empty();
    }
    Crossing chosen = nextToDraw(crossings.get());
    Drawer shape = new Drawer(shapes.full(chosen).shape(), structure, "a search");
    return context.edits().orElseThrow().ofShape(shape, register(shape, chosen));
  }

  /** Says how long the program took on a case of {@link #next}. */
  public synchronized void note(Case tried, long ms) {
    if (ms > slowestMs
        && tried.generatorCall().isPresent()
        && tried.generatorCall().get().source() instanceof ShapeSource shape) {
      slowestMs = ms;
      slowest = Optional.ofNullable(byShape.get(shape.drawer().text()));
    }
  }

  /** How many cases of full size have been tried. */
  public synchronized long draws() {
    return draws;
  }

  private synchronized long register(Drawer shape, Crossing crossing) {
    byShape.put(shape.text(), crossing);
    return draws;
  }

  private synchronized boolean needsMoreCounts() {
    return counted < COUNTS_BEFORE_THE_FIRST + COUNTS_BETWEEN * draws;
  }

  private synchronized Crossing nextToCount(List<Crossing> all) {
    counted++;
    Optional<Crossing> fresh = all.stream().filter(one -> !estimates.containsKey(one)).findFirst();
    Crossing next =
        fresh.isPresent() && (counted < COUNTS_BEFORE_THE_FIRST / 2 || counted % VARY_EVERY > 0)
            ? fresh.get()
            : varied(
                Collections.max(estimates.entrySet(), Map.Entry.comparingByValue()).getKey(), all);
    estimates.putIfAbsent(next, 0.0);
    return next;
  }

  private void count(Crossing crossing, Structure structure, PlanShapes shapes, Tracer counter)
      throws IOException {
    InputEditor editor = context.edits().orElseThrow();
    double[] logs = new double[2];
    for (int halvings = 1; halvings >= 0; halvings--) {
      String input =
          editor.textOf(
              new Drawer(shapes.shrunk(crossing, SMALL_SIZE, 1 << halvings), structure, "a search"),
              0);
      Optional<Trace> trace =
          input.isEmpty() || !context.supply().isValid(input, editor.options())
              ? Optional.empty()
              : counter.trace(Data.of(input));
      if (trace.isEmpty()) {
        return;
      }
      logs[halvings] = Math.log1p((double) trace.get().steps());
      if (trace.get().isCut()) {
        setEstimate(crossing, Double.MAX_VALUE / (2 - halvings));
        return;
      }
    }
    double doublings =
        Math.max(1, Math.log((double) shapes.greatestSize() / SMALL_SIZE) / Math.log(2));
    setEstimate(
        crossing,
        logs[0] + (structure.hasSizes() ? Math.max(0, logs[0] - logs[1]) * doublings : 0));
  }

  private synchronized void setEstimate(Crossing crossing, double log) {
    estimates.put(crossing, log);
  }

  private synchronized Crossing nextToDraw(List<Crossing> all) {
    draws++;
    Crossing next =
        slowest
            .filter(any -> draws % VARY_EVERY == 0)
            .map(one -> varied(one, all))
            .or(
                () ->
                    Stream.concat(estimates.keySet().stream(), all.stream())
                        .filter(one -> !drawn.contains(one))
                        .max(Comparator.comparing(one -> estimates.getOrDefault(one, 0.0))))
            .orElseGet(() -> varied(all.get(random.nextInt(all.size())), all));
    drawn.add(next);
    return next;
  }

  private Crossing varied(Crossing model, List<Crossing> all) {
    List<Wish.Word> words = all.get(random.nextInt(all.size())).words();
    return words.isEmpty() ? model : model.with(words.get(random.nextInt(words.size())));
  }
}
