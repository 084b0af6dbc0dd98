package movingintervals.harness.search;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.InputModel;
import movingintervals.harness.input.Proposer;
import movingintervals.harness.input.Scale;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.infer.Inference;
import movingintervals.harness.input.tree.Hints;
import movingintervals.harness.input.tree.MovableNumber;
import movingintervals.harness.input.tree.Validator;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.TimeBudget;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * Makes cases and simplifications from the description of a problem's inputs. If it has none, one
 * is inferred when it is first needed. If the number of runs is fixed, nothing is learnt after
 * that, so the same seed gives the same cases. Thread-safe.
 */
public final class InputEditor {
  private static final String THRESHOLDS = "thresholds";
  private static final int TRIES_A_CASE = 3;
  private static final int INPUTS_REMEMBERED = 500_000;

  /**
   * Learning may take the search's time divided by this number. Only a slow validator needs that.
   */
  private static final int LEARNING_SHARE = 5;

  private static final Duration LEAST_LEARNING = Duration.ofSeconds(4);

  private final CaseSupply supply;
  private final SearchLimits searchLimits;
  private final Hints hints;
  private final Lazy<Examples> examples;
  private final Lazy<InputModel> model;
  private final Lazy<Proposer> proposer;
  private final Set<Integer> seenHashes = ConcurrentHashMap.newKeySet();
  private final Thresholds thresholds = new Thresholds();
  private volatile boolean repeats;

  /** The tests are those that an inferred description should follow. */
  InputEditor(
      CaseSupply supply,
      List<InputSource> calls,
      Source candidate,
      SearchLimits searchLimits,
      JuryTests tests) {
    hints = NamedWords.hintsIn(candidate.text());
    this.supply = supply;
    this.searchLimits = searchLimits;
    examples = new Lazy<>(() -> Examples.of(supply, calls));
    model =
        new Lazy<>(
            () -> {
              Optional<DescribedInput> described = supply.problem().jury().described();
              return described.isPresent()
                  ? InputModel.of(described.get().under(examples.get().options()))
                  : InputModel.of(
                      new Inference(examples.get().inputs(), validator()),
                      tests.inputs(),
                      tests.bindByTheirRules());
            });
    proposer =
        new Lazy<>(
            () ->
                new Proposer(
                    model.get(),
                    examples.get().inputs(),
                    validator(),
                    NamedNumbers.ofTheValidators(supply.problem(), examples.get().options()),
                    hints,
                    randomFor("learning", 0)));
  }

  /**
   * Returns a source for each scale. If the user gave a generator, that generator decides how large
   * cases may be, so only the small scales are used.
   */
  List<CaseSource> sources() {
    return Stream.of(Scale.values())
        .filter(scale -> supply.generator().isEmpty() || scale.numbers() <= CaseSource.SMALL)
        .map(
            scale ->
                new CaseSource(
                    scale.label(),
                    CaseSource.ENDLESS,
                    scale.numbers(),
                    number ->
                        make(
                            scale.label(), number, random -> proposer.get().propose(scale, random)),
                    this::prepare))
        .toList();
  }

  List<Supplier<String>> simplifications(String input) throws IOException {
    return model.get().simplifications(input);
  }

  private void prepare() throws IOException {
    if (!proposer.isMade()) {
      supply.machine().progress().begin(Event.Step.LEARNING_THE_INPUT, "");
      proposer.get();
    }
  }

  /**
   * Allows an input to be repeated when no new one is found. With many programs, another program
   * may not have seen it yet.
   */
  void allowRepeats() {
    repeats = true;
  }

  /** A case that differs a little from this one. */
  Optional<Case> near(Case parent, long number) throws IOException {
    return make("variants", number, random -> proposer.get().near(parent.text(), random));
  }

  /** A case in which one number of the parent has moved up or down by this distance. */
  public Optional<Case> moved(Case parent, long distance, long number) throws IOException {
    SeededRandom random = randomFor("moves", number);
    Optional<MovableNumber> slider = proposer.get().sliderIn(parent.text(), random);
    return slider.isEmpty()
        ? Optional.empty()
        : tryInput(
            "feedback",
            slider
                .get()
                .inputAt()
                .apply(
                    random.oneIn(2)
                        ? Interval.sum(slider.get().from(), distance)
                        : Interval.difference(slider.get().from(), distance)));
  }

  /**
   * A valid input of at most about so many bytes that has grown from smaller ones, or an empty
   * text. It stays as it is when the time is up.
   */
  public String grown(long mostBytes, long number, TimeBudget budget) throws IOException {
    String input =
        proposer
            .get()
            .grown(
                mostBytes,
                model.get().withTheUnwrittenRules(supply.validatorWithin(budget, options())),
                randomFor("growth", number));
    // It may still be the piece from which it was to grow.
    return model.get().keepsTheUnwrittenRules(input) ? input : "";
  }

  /** The given description, or the likeliest one that is inferred. */
  public Optional<Structure> structure() throws IOException {
    prepare();
    return proposer.get().structure();
  }

  public List<String> unwrittenRules() throws IOException {
    prepare();
    return model.get().unwrittenRules();
  }

  /** The numbers and the words of the programs under test. */
  public Hints hints() {
    return hints;
  }

  /** The options under which the most of the problem's inputs are valid. */
  TestOptions options() throws IOException {
    return examples.get().options();
  }

  /** An input of a shape, or an empty text. The validator has not seen it. */
  String textOf(Drawer shape, long number) {
    return shape.tryDraw(randomFor("shapes", number)).map(Drawer.Drawn::text).orElse("");
  }

  Optional<Case> ofShape(Drawer shape, long number) throws IOException {
    return withItsShape(tryInput(shape.text(), textOf(shape, number)), Optional.of(shape));
  }

  private Optional<Case> withItsShape(Optional<Case> made, Optional<Drawer> shape)
      throws IOException {
    TestOptions options = options();
    return made.map(
        one ->
            one.madeBy(
                shape.map(
                    drawer ->
                        new ShapeSource(drawer, Optional.empty(), options, "a search").asCall())));
  }

  /** Makes a case from the parent by moving one number to a value at which the answer changes. */
  Optional<Case> atAThreshold(Case parent, long number) throws IOException {
    Optional<Case> otherSide = thresholds.pollOtherSide();
    if (otherSide.isPresent()) {
      return otherSide;
    }
    Optional<MovableNumber> slider =
        proposer.get().sliderIn(parent.text(), randomFor(THRESHOLDS, number));
    return slider.isEmpty()
        ? Optional.empty()
        : thresholds.along(slider.get(), parent, text -> tryInput(THRESHOLDS, text));
  }

  private SeededRandom randomFor(String kind, long number) {
    return supply.seed().stream(supply.problem().name() + "/stress/" + kind + "/" + number);
  }

  private Optional<Case> tryInput(String kind, String text) throws IOException {
    return text.isEmpty() || !model.get().keepsTheUnwrittenRules(text)
        ? Optional.empty()
        : supply.tryInput(
            new DrawnInput(Data.of(text), "an input of the kind '" + kind + "'")
                .with(examples.get().options()));
  }

  private Optional<Case> make(
      String kind, long number, FailableFunction<SeededRandom, Proposer.Proposal, IOException> way)
      throws IOException {
    boolean adapts = searchLimits.runs().isEmpty();
    SeededRandom random = randomFor(kind, number);
    for (int tries = TRIES_A_CASE; tries > 0; tries--) {
      Proposer.Proposal proposal = way.apply(random);
      if (adapts
          && (!repeats || tries > 1)
          && seenHashes.size() < INPUTS_REMEMBERED
          && !proposal.text().isEmpty()
          && !seenHashes.add(proposal.text().hashCode())) {
        continue;
      }

      Optional<Case> made = tryInput(kind, proposal.text());
      if (adapts) {
        proposer
            .get()
            .learn(
                proposal,
                made.isEmpty() ? Optional.empty() : Optional.of(made.get().answer().text()));
      }
      if (made.isPresent()) {
        return withItsShape(made, proposal.shape());
      }
    }
    return Optional.empty();
  }

  private Validator validator() throws IOException {
    TestOptions options = examples.get().options();
    Optional<Duration> allowed =
        searchLimits
            .time()
            .filter(any -> searchLimits.runs().isEmpty())
            .map(time -> ObjectUtils.max(LEAST_LEARNING, time.dividedBy(LEARNING_SHARE)));
    TimeBudget learning =
        allowed.map(supply.machine().clock()::budget).orElse(TimeBudget.UNLIMITED);
    return supply.validatorWithin(learning, options);
  }
}
