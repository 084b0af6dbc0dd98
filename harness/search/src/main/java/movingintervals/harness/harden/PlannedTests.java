package movingintervals.harness.harden;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import movingintervals.harness.input.Crossing;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.plan.Planner;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.PlanEntry;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;
import org.apache.commons.lang3.ObjectUtils;

/**
 * The tests that are wanted whether or not they kill a known program: those of a plan if the set is
 * thin, and a few others. Each is confirmed when it is added. Thread-safe.
 */
final class PlannedTests {
  private static final int FEW_TESTS = 20;
  private static final int SMALL_SHARE_OF_FULL = 10;
  private static final int SEEDS = 3;
  private static final int SPARE_SHAPES = 2;
  private static final double SHARE_OF_THE_TESTS = 0.75;
  private static final int TESTS_FOR_ONE_WRITTEN = 16;
  private static final int TESTS_FOR_ONE_GROWN = 2;

  /** An inferred description may miss a limit on a sum. Its largest inputs are then invalid. */
  private static final List<String> SIZE_LIMITS =
      List.of("", ", at most 1 MB", ", at most 30 KB", ", at most 1 KB");

  private final SearchContext context;
  private final AcceptedSolutions accepted;
  private final HardenOptions options;
  private final List<TestCase> old;
  private final List<TestProposal> tests = new CopyOnWriteArrayList<>();
  private final Set<String> digests = ConcurrentHashMap.newKeySet();
  private final Map<String, Integer> killsSoFar = new ConcurrentHashMap<>();
  private final AtomicBoolean hasWarned = new AtomicBoolean();
  private volatile boolean isThin;

  PlannedTests(
      SearchContext context,
      AcceptedSolutions accepted,
      HardenOptions options,
      List<TestCase> old) {
    this.context = context;
    this.accepted = accepted;
    this.options = options;
    this.old = old;
  }

  List<TestProposal> all() {
    return List.copyOf(tests);
  }

  /** Whether the problem has few tests, or none that comes near full size. */
  boolean isThin() {
    return isThin;
  }

  /** The essential shapes are added even when the time is up. */
  void addIfThin(TimeBudget budget, Duration forTrials) throws IOException {
    Optional<Structure> known =
        context.edits().isEmpty() ? Optional.empty() : context.edits().get().structure();
    isThin = old.stream().filter(test -> !test.isSample()).count() < FEW_TESTS;
    if (known.isEmpty()) {
      return;
    }
    Structure structure = known.get();
    List<PlanShapes.Planned> essential = new PlanShapes(structure).essential();
    long largest = old.stream().mapToLong(test -> test.input().toFile().length()).max().orElse(0);
    String limit = "";
    for (String tried : SIZE_LIMITS) {
      String input =
          new Drawer(essential.get(0).shape() + tried, structure, "harden")
              .tryDraw(options.seed().stream("harden/size"))
              .map(Drawer.Drawn::text)
              .orElse("");
      if (!input.isEmpty() && !isThin && input.length() <= SMALL_SHARE_OF_FULL * largest) {
        return;
      }
      if (!input.isEmpty() && context.supply().isValid(input, options.options())) {
        isThin = true;
        limit = tried;
        break;
      }
    }
    if (isThin) {
      addPlan(structure, essential, limit, budget, forTrials);
    }
  }

  private void addPlan(
      Structure structure,
      List<PlanShapes.Planned> essential,
      String limit,
      TimeBudget budget,
      Duration forTrials)
      throws IOException {
    int most = Math.max(1, (int) (SHARE_OF_THE_TESTS * options.mostTests()));
    Scheduler scheduler = context.judge().scheduler();
    context.supply().machine().progress().begin(Event.Step.PLANNING, options.problem().name());
    scheduler.map(
        essential.stream().limit(most).toList(),
        one -> addShape(new Drawer(one.shape() + limit, structure, "harden"), one.purpose(), true));
    if (context.supply().problem().jury().described().isEmpty() && structure.hasSizes()) {
      new GrownTests(context, context.edits().orElseThrow(), structure, this)
          .add(
              Math.min(
                  most - tests.size(),
                  Math.max(
                      1,
                      most
                          / (options.additions().keepsCalls()
                              ? TESTS_FOR_ONE_WRITTEN / 2
                              : TESTS_FOR_ONE_GROWN))),
              !limit.isEmpty()
                  || tests.stream()
                      .noneMatch(
                          test -> test.aim().equals(Optional.of(essential.get(0).purpose()))),
              Phase.GROW.of(budget));
    }
    int left = most - tests.size();
    if (most > essential.size() && left > 0 && budget.hasTime()) {
      List<PlanEntry> entries =
          Planner.suggest(
              context.supply(),
              structure,
              options.options(),
              context.edits().orElseThrow().hints(),
              left,
              options.additions().keepsCalls() ? left / TESTS_FOR_ONE_WRITTEN : left,
              context
                  .supply()
                  .machine()
                  .clock()
                  .budget(ObjectUtils.min(forTrials, budget.left().dividedBy(2))));
      scheduler.map(
          entries,
          entry ->
              budget.hasTime()
                  && (entry.shape().isEmpty()
                      ? addInput(Data.of(entry.input()), entry.purpose())
                      : addShape(entry.shape().get(), entry.purpose(), limit, structure)));
      replaceTheRefused(
          new PlanShapes(structure), structure, limit, most, Phase.REPLACE_SHAPES.of(budget));
    }
  }

  /**
   * Where a rule is unknown, the validator or an accepted solution refuses many shapes. Others of
   * full size take their places.
   */
  private void replaceTheRefused(
      PlanShapes shapes, Structure structure, String limit, int most, TimeBudget budget)
      throws IOException {
    List<Crossing> spare =
        new ArrayList<>(shapes.crossings(structure.hasSizes() ? SPARE_SHAPES * most : 0));
    Collections.reverse(spare);
    context
        .judge()
        .scheduler()
        .forEach(
            spare,
            crossing -> {
              if (tests.size() < most && budget.hasTime()) {
                PlanShapes.Planned full = shapes.full(crossing);
                addShape(full.shape(), full.purpose(), limit, structure);
              }
            });
  }

  private boolean addShape(String shape, String purpose, String limit, Structure structure)
      throws IOException {
    Drawer drawer;
    try {
      drawer = new Drawer(shape.contains(" KB") ? shape : shape + limit, structure, "harden");
    } catch (Fault unsuitable) {
      return false;
    }
    return addShape(drawer, purpose, false);
  }

  boolean addInput(Data input, String purpose) throws IOException {
    return add(
        TestProposal.writtenOut(unanswered(input, "an input that the search made"))
            .aimedAt(purpose));
  }

  /**
   * A format that stores its tests gets the input under the user's seed. Ours gets the shape, and
   * records the input under the public seed.
   */
  boolean addShape(Drawer shape, String purpose, boolean mayMissIt) throws IOException {
    ShapeSource source = new ShapeSource(shape, Optional.empty(), options.options(), "harden");
    boolean isCall = options.additions().keepsCalls();
    String name =
        TestProposal.nameFor(shape.description().text() + shape.text() + options.options().group());
    String stream = TestSet.streamOf(options.problem(), "secret/" + name);
    List<Case> instances = new ArrayList<>();
    int seeds;
    try {
      DrawnInput first = source.draw(isCall ? options.publicSeed() : options.seed(), stream);
      if (first.generatorCall().isEmpty() && !mayMissIt) {
        return false;
      }
      instances.add(unanswered(first.input(), first.origin()));
      seeds = isCall && !instances.get(0).isLarge() && !accepted.areSlowOnEveryInput() ? SEEDS : 1;
      for (int i = 1; i < seeds; i++) {
        Optional<Case> other =
            context
                .supply()
                .tryInput(source.draw(options.seed(), stream + "/" + i).with(options.options()));
        if (other.isPresent() && !accepted.agreeOn(other.get())) {
          return false;
        }

        other.ifPresent(instances::add);
      }
      // A shape that is valid only by luck would give no test under another seed.
      for (int i = seeds; i < SEEDS && isCall; i++) {
        if (!context
            .supply()
            .isValid(source.draw(options.seed(), stream + "/" + i).input(), options.options())) {
          return false;
        }
      }
    } catch (Fault noInput) {
      return false;
    }
    return (seeds == 1 || instances.size() > 1)
        && add(
            (isCall
                    ? new TestProposal(
                        name, instances, Optional.of(source.asCall()), List.of(), Optional.empty())
                    : TestProposal.writtenOut(instances.get(0)))
                .aimedAt(purpose));
  }

  private Case unanswered(Data input, String origin) throws IOException {
    return new Case(
        input, Data.EMPTY, input.size(), origin, options.options(), false, Optional.empty());
  }

  private boolean add(TestProposal test) throws IOException {
    Data input = test.test().input();
    for (TestCase known : old) {
      if (known.name().endsWith(test.name())
          || (Files.size(known.input()) == input.size() && input.matches(Data.of(known.input())))) {
        return false;
      }
    }
    if (!digests.add(input.digest())) {
      return false;
    }
    Optional<Case> confirmed = accepted.confirm(test.test());

    if (confirmed.isEmpty() && test.test().isLarge() && !hasWarned.getAndSet(true)) {
      context
          .supply()
          .machine()
          .progress()
          .warn(
              "no test is made of "
                  + test.test().origin()
                  + ", and perhaps of other large inputs: it is invalid, or an accepted solution fails it");
    }
    return confirmed.isPresent() && tests.add(test.as(confirmed.get()));
  }

  /**
   * A test that kills the program of a hole. Under each other seed that was drawn, one of the small
   * tests must kill it too.
   */
  Optional<TestProposal> killing(PossibleHole hole, TimeBudget budget) throws IOException {
    Optional<TestProposal> killer = killing(hole, 0, budget);
    for (int seed = 1;
        seed < SEEDS
            && options.additions().keepsCalls()
            && !hole.timedOut()
            && killer.filter(test -> test.instances().size() > 1).isPresent();
        seed++) {
      killer = killing(hole, seed, budget).isPresent() ? killer : Optional.empty();
    }
    killer.ifPresent(test -> killsSoFar.merge(test.name(), 1, Integer::sum));
    return killer;
  }

  private Optional<TestProposal> killing(PossibleHole hole, int seed, TimeBudget budget)
      throws IOException {
    Map<String, Integer> kills = Map.copyOf(killsSoFar);
    for (TestProposal test :
        tests.stream()
            .filter(one -> hole.killer().isLarge() || !one.test().isLarge())
            .sorted(
                Comparator.<TestProposal, Boolean>comparing(
                        one -> one.test().isLarge() != hole.killer().isLarge())
                    .thenComparingInt(one -> -kills.getOrDefault(one.name(), 0)))
            .toList()) {
      FastResult seen =
          budget.hasTime()
              ? hole.suspect()
                  .runFast(test.instances().get(seed % test.instances().size()), context)
              : FastResult.PASSED;
      if (!seen.passed() && (!seen.timedOut() || hole.timedOut())) {
        return Optional.of(test);
      }
    }
    return Optional.empty();
  }
}
