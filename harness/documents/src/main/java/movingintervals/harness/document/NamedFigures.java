package movingintervals.harness.document;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/** The numbers that a statement names by placeholders: n.max, small.n.max or small.points. */
final class NamedFigures {
  private NamedFigures() {}

  /** The last argument starts the message if there is no such number. */
  static BigDecimal valueOf(String name, Optional<Problem> problem, String placeholder)
      throws IOException {
    String owner = StringUtils.substringBeforeLast(name, ".");
    if (problem.isPresent() && name.endsWith(".points")) {
      Map<String, TestGroup> subtasks = SubtaskList.subtasksOf(problem.get());
      return Optional.ofNullable(subtasks.get(owner))
          .flatMap(TestGroup::points)
          .orElseThrow(
              () ->
                  Fault.usage(
                      placeholder
                          + " is not the points of a group; there are "
                          + subtasks.keySet()));
    }
    Map<String, Bound> bounds =
        new TreeMap<>(problem.<Map<String, Bound>>map(Problem::bounds).orElse(Map.of()));
    if (problem.isPresent() && owner.contains(".")) {
      for (GroupRules group : problem.get().files().groups()) {
        (group.options().bounds().isEmpty() ? problem.get().bounds() : group.options().bounds())
            .forEach((bound, ends) -> bounds.put(group.name() + "." + bound, ends));
      }
    }
    Bound bound = bounds.get(owner);
    if (bound == null || !name.matches(".*\\.(min|max)")) {
      throw Fault.usage(
          placeholder + " is not NAME.min or NAME.max of a bound; there are " + bounds.keySet());
    }
    return name.endsWith(".min") ? bound.min() : bound.max();
  }
}
