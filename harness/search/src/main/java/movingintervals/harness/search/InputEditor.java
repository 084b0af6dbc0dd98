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
import movingintervals.harness.input.infer.Inference;
import movingintervals.harness.input.tree.MovableNumber;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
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
final class InputEditor {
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
  private final Lazy<Examples> examples;
  private final Lazy<InputModel> model;
  private final Lazy<Proposer> proposer;
  private final Set<Integer> seenHashes = ConcurrentHashMap.newKeySet();
  private final Thresholds thresholds = new Thresholds();
  private volatile boolean repeats;

  /** A case with the proposal that it was made from. */
  record Made(Case made, Proposer.Proposal proposal) {}

  InputEditor(
      CaseSupply supply, List<InputSource> calls, Source candidate, SearchLimits searchLimits) {
    this.supply = supply;
    this.searchLimits = searchLimits;
    examples = new Lazy<>(() -> Examples.of(supply, calls));
    model =
        new Lazy<>(
            () -> {
              Optional<DescribedInput> described = supply.problem().jury().described();
              return described.isPresent()
                  ? InputModel.of(described.get().under(examples.get().options()))
                  : InputModel.of(new Inference(examples.get().inputs(), validator()));
            });
    proposer =
        new Lazy<>(
            () ->
                new Proposer(
                    model.get(),
                    examples.get().inputs(),
                    validator(),
                    NamedNumbers.ofTheValidators(supply.problem(), examples.get().options()),
                    NamedWords.hintsIn(candidate.text()),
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
                    number -> make(scale, number, Optional.empty()).map(Made::made),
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

  /** Makes a case of the given scale or, if there is a model, with nearly the model's decisions. */
  Optional<Made> make(Scale scale, long number, Optional<Proposer.Proposal> model)
      throws IOException {
    return make(
        scale.label(),
        number,
        random ->
            model.isPresent()
                ? proposer.get().vary(model.get(), random)
                : proposer.get().propose(scale, random));
  }

  /** A case that differs a little from this one. */
  Optional<Case> near(Case parent, long number) throws IOException {
    return make("variants", number, random -> proposer.get().near(parent.text(), random))
        .map(Made::made);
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
    return text.isEmpty()
        ? Optional.empty()
        : supply.tryInput(
            new DrawnInput(Data.of(text), "an input of the kind '" + kind + "'")
                .with(examples.get().options()));
  }

  private Optional<Made> make(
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
        return Optional.of(new Made(made.get(), proposal));
      }
    }
    return Optional.empty();
  }

  private Inference.Validator validator() throws IOException {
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
