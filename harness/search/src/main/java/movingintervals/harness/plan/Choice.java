package movingintervals.harness.plan;

import java.util.List;
import java.util.Optional;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.problem.PlanEntry;
import movingintervals.harness.problem.TestOptions;

/**
 * A test that the plan may have: a shape, or else an input that is written out.
 *
 * @param kind starts the test's name
 * @param trials the inputs that were tried of it
 */
record Choice(String kind, Optional<String> shape, String purpose, List<Trials.Tried> trials) {
  static Choice untried(PlanShapes.Planned planned) {
    return new Choice(planned.kind(), Optional.of(planned.shape()), planned.purpose(), List.of());
  }

  PlanEntry entry(String name, TestOptions group) {
    return new PlanEntry(
        name, purpose, group.group(), shape, shape.isEmpty() ? trials.get(0).input() : "");
  }

  /** The digest of its input, if every try gave the same one. */
  Optional<String> onlyInput() {
    return Optional.of(trials.get(0).digest())
        .filter(
            first ->
                (shape.isEmpty() || trials.size() > 1)
                    && trials.stream().allMatch(one -> one.digest().equals(first)));
  }
}
