package movingintervals.harness.search;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.TimeBudget;
import org.apache.commons.lang3.ObjectUtils;

/**
 * Looks for a smaller valid input on which a program fails in the same way. It applies the
 * problem's own simplifications and those from the input structure. When none of them helps, it
 * draws new small cases.
 */
public final class Shrinker {
  private static final Duration LONGEST_DRAW = Duration.ofMillis(1500);

  /** If the input has at most this many numbers, drawing new cases is not worth the time. */
  private static final int FEW_NUMBERS = 8;

  private static final int TRIES_IF_INTERMITTENT = 4;

  /** Every edit must give an input that is earlier in this order, so shrinking always ends. */
  private static final Comparator<String> SIMPLER_FIRST =
      Comparator.comparingLong(Descent::numbers)
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private final SearchContext context;
  private final List<CaseSource> smallSources;
  private final Build.Program program;
  private final Failure original;

  private final Set<Integer> tried = new HashSet<>();
  private TimeBudget budget = TimeBudget.SPENT;
  private long drawn;
  private boolean quick = true;

  private final Descent descent;

  public Shrinker(SearchContext context, Build.Program program, Failure original) {
    this.context = context;
    smallSources =
        context.sources().stream()
            .filter(
                source ->
                    source.count() == CaseSource.ENDLESS && source.numbers() < Descent.MANY_NUMBERS)
            .toList();
    this.program = program;
    this.original = original;
    descent = new Descent(original.failing(), this::stepsFrom, this::acceptStep);
  }

  public ShrinkResult shrink(Duration limit) throws IOException {
    Optional<Fault> fault = Optional.empty();
    try {
      if (!original.isAboutResources() && !limit.isZero()) {
        budget = context.supply().machine().clock().budget(limit);
        descend();
      }
    } catch (RuntimeException e) {
      fault = Optional.of(whileShrinking(e));
    }
    try {
      return new ShrinkResult(smallestConfirmed(), fault);
    } catch (Fault e) {
      return new ShrinkResult(original, fault.or(() -> Optional.of(whileShrinking(e))));
    }
  }

  private static Fault whileShrinking(RuntimeException cause) {
    Fault fault =
        Fault.jury(
            "while shrinking: "
                + (cause instanceof Fault
                    ? cause.getMessage()
                    : "the jury's code crashed: " + cause));
    fault.initCause(cause);
    return fault;
  }

  private void descend() throws IOException {
    // Some failures appear only in measured runs.
    quick =
        descent.best().isLarge()
            || original.isIntermittent()
            || !context.passesFast(program, descent.best());
    if (Descent.numbers(descent.best().text()) > Descent.MANY_NUMBERS) {
      drawSmaller();
    }
    do {
      descent.simplify(budget);
    } while ((Descent.numbers(descent.best().text()) > FEW_NUMBERS || context.edits().isEmpty())
        && drawSmaller());
  }

  private Failure smallestConfirmed() throws IOException {
    return descent
        .simplestConfirmed(
            simpler ->
                context
                    .confirm(program, simpler, Optional.empty())
                    .filter(failure -> failure.result().verdict() == original.result().verdict()))
        .orElse(original);
  }

  private boolean drawSmaller() throws IOException {
    for (int i = 0; i < smallSources.size() && budget.hasTime(); i++) {
      smallSources.get(i).preparation().run();
    }
    TimeBudget drawing =
        context.supply().machine().clock().budget(ObjectUtils.min(budget.left(), LONGEST_DRAW));
    while (!smallSources.isEmpty() && drawing.hasTime()) {
      CaseSource source = smallSources.get((int) (drawn % smallSources.size()));
      // Count down from the largest case number, so that the search's cases are not repeated.
      Optional<Case> candidate =
          source.cases().apply(Long.MAX_VALUE - drawn++).filter(made -> isShorter(made.text()));
      if (candidate.isPresent() && descent.adopt(candidate.get())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the input has fewer numbers than the best one. If no edits are available, an input with
   * equally many numbers and fewer characters also counts.
   */
  private boolean isShorter(String input) {
    long gain = Descent.numbers(descent.best().text()) - Descent.numbers(input);
    return gain > 0
        || (gain == 0 && context.edits().isEmpty() && input.length() < descent.best().bytes());
  }

  private boolean acceptStep(Case candidate) throws IOException {
    boolean fails = failsAlike(candidate);
    if (fails) {
      context
          .supply()
          .machine()
          .progress()
          .report(new Event.InputShrunk(Descent.numbers(candidate.text())));
    }
    return fails;
  }

  private boolean failsAlike(Case given) throws IOException {
    for (int tries = original.isIntermittent() ? TRIES_IF_INTERMITTENT : 1; tries > 0; tries--) {
      if (quick && !given.isLarge()) {
        FastResult.Symptom seen =
            context.runFastOrThrow(program, given, context.judge().timeLimitMs()).symptom();
        if (seen == FastResult.Symptom.NONE) {
          continue;
        }
        boolean isAlike = seen == FastResult.Symptom.of(original.result().verdict());
        // Only a measured run tells one crash from another.
        if (!isAlike || seen != FastResult.Symptom.CRASH) {
          return isAlike;
        }
      }
      TestResult result = context.measure(program, given);
      if (!result.passed()) {
        return kindOf(result).equals(kindOf(original.result()));
      }
    }
    return false;
  }

  /** Crashes are told apart by their exception or signal, without its details. */
  private static String kindOf(TestResult result) {
    return result.verdict()
        + (result.verdict() == Verdict.RTE ? result.message().split("[:;]", 2)[0] : "");
  }

  private List<Descent.Step> stepsFrom(Case from) throws IOException {
    CaseSupply supply = context.supply();
    List<Descent.Step> steps = new ArrayList<>();
    String text = from.text();
    supply
        .problem()
        .jury()
        .searchAids()
        .simplifications(text)
        .forEach(
            own ->
                steps.add(
                    () -> {
                      Optional<String> input = own.get().filter(one -> tried.add(one.hashCode()));
                      return input.isEmpty()
                          ? Optional.empty()
                          : supply.ifValid(drawOf(input.get()));
                    }));
    if (context.edits().isPresent()) {
      context
          .edits()
          .get()
          .simplifications(text)
          .forEach(
              edit ->
                  steps.add(
                      () -> {
                        String input = edit.get();
                        return !input.isEmpty()
                                && SIMPLER_FIRST.compare(input, text) < 0
                                && tried.add(input.hashCode())
                            ? supply.tryInput(drawOf(input))
                            : Optional.empty();
                      }));
    }
    return steps;
  }

  private DrawnInput drawOf(String input) {
    return new DrawnInput(Data.of(input), "a shrunk input").with(descent.best().options());
  }
}
