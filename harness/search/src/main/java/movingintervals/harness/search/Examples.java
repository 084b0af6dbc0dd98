package movingintervals.harness.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestSet;

/**
 * A few small, valid inputs of a problem, from which its input structure is learnt.
 *
 * @param options the options under which the most inputs are valid, normally those of the widest
 *     subtask
 */
record Examples(List<String> inputs, TestOptions options) {
  private static final int WANTED = 12;
  private static final int ENOUGH = 4;
  private static final long SMALL_BYTES = 20_000;
  private static final long LARGEST_BYTES = 300_000;
  private static final int MOST_GROUPS = 12;

  static Examples of(CaseSupply supply, List<InputSource> calls) throws IOException {
    Problem problem = supply.problem();
    List<String> inputs = new ArrayList<>(new LinkedHashSet<>(gather(supply, calls)));
    inputs.sort(Comparator.comparingInt(String::length));
    long small = inputs.stream().filter(input -> input.length() <= SMALL_BYTES).count();
    inputs = inputs.subList(0, (int) Math.min(inputs.size(), Math.max(1, small)));
    List<TestOptions> candidates =
        problem.readPlan().stream()
            .flatMap(test -> test.source().options().stream())
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    candidates.add(problem.jury().usualOptions());
    Collections.reverse(candidates);
    Examples best =
        new Examples(List.of(), supply.groupOptions().orElse(problem.jury().usualOptions()));
    for (TestOptions options :
        supply
            .groupOptions()
            .map(List::of)
            .orElse(candidates.stream().distinct().limit(MOST_GROUPS).toList())) {
      List<String> valid = new ArrayList<>();
      for (int i = 0; i < inputs.size() && best.inputs.size() < inputs.size(); i++) {
        if (supply.isValid(inputs.get(i), options)) {
          valid.add(inputs.get(i));
        }
      }
      best = valid.size() > best.inputs.size() ? new Examples(valid, options) : best;
    }
    return best;
  }

  private static List<String> gather(CaseSupply supply, List<InputSource> calls)
      throws IOException {
    Problem problem = supply.problem();
    List<String> inputs = new ArrayList<>();
    List<PlannedTest> stored = new ArrayList<>();
    for (PlannedTest test : problem.readPlan()) {
      // Tests without a generator call include stored tests that must be converted.
      // A test of another subtask may well be valid in this one.
      if (test.source().call().isEmpty()
          && (test.written().isEmpty() || test.written().get().input().size() <= SMALL_BYTES)) {
        stored.add(test);
      }
    }
    int stride = 1 + stored.size() / WANTED;
    int ofTheGroup = 0;
    for (int i = 0; i < stored.size(); i++) {
      if (stored.get(i).isSample()
          || i % stride == 0
          || (supply.groupOptions().isPresent()
              && supply.isWanted(stored.get(i))
              && ofTheGroup++ < WANTED)) {
        add(TestSet.draw(problem, stored.get(i), supply.seed()), inputs);
      }
    }
    List<InputSource> makers = new ArrayList<>(supply.generator().stream().toList());
    problem.jury().searchAids().sizes().stream()
        .filter(size -> size.numbers() <= CaseSource.SMALL)
        .forEach(size -> makers.add(size.inputs()));
    if (makers.isEmpty()
        && (inputs.size() < ENOUGH || supply.groupOptions().isPresent())
        && problem.jury().described().isEmpty()) {
      makers.addAll(calls);
      addSmallCalls(supply, calls, inputs);
    }
    for (int i = 0; i < ENOUGH && !makers.isEmpty(); i++) {
      InputSource maker = makers.get(i % makers.size());
      String stream = problem.name() + "/example/" + i;
      try {
        add(maker.draw(supply.seed(), stream, supply.fastWithTimeOut()), inputs);
      } catch (Fault failed) {
        break; // the search will hit the same error and report it
      }
    }
    return inputs;
  }

  /** The calls of a plan are often all too large to learn from. */
  private static void addSmallCalls(CaseSupply supply, List<InputSource> calls, List<String> inputs)
      throws IOException {
    for (int i = 0; i < ENOUGH && !calls.isEmpty() && supply.hasValidator(); i++) {
      try {
        add(
            calls
                .get(i % calls.size())
                .draw(
                    new InputSource.Request(
                        supply.seed(),
                        supply.problem().name() + "/small-example/" + i,
                        supply.fastWithTimeOut(),
                        JurySources.smallerArguments(new SplittableRandom(i)))),
            inputs);
      } catch (Fault refusal) {
        break; // a generator need not accept these arguments
      }
    }
  }

  private static void add(DrawnInput draw, List<String> inputs) throws IOException {
    if (draw.input().size() <= LARGEST_BYTES) {
      inputs.add(draw.input().text());
    }
  }
}
