package movingintervals.harness.verify;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestGroup;

/** The results of the submissions in each subtask. */
public record SubtaskTable(List<TestGroup> subtasks, List<Verification.Row> rows) {
  /** It has no subtasks if the problem has no scores. */
  public static SubtaskTable of(Problem problem, List<Verification.Row> rows) throws IOException {
    return new SubtaskTable(
        problem.files().grading().map(Grading::subtasks).orElse(List.of()), rows);
  }

  public boolean isEmpty() {
    return subtasks.isEmpty() || rows.isEmpty();
  }

  /** The head of the table: a title for each subtask, between the first and the last one. */
  public List<String> head(String first, String last) {
    return Stream.of(
            Stream.of(first), subtasks.stream().map(SubtaskTable::titleOf), Stream.of(last))
        .flatMap(Function.identity())
        .toList();
  }

  private static String titleOf(TestGroup subtask) {
    return Subtask.nameOf(subtask.name())
        + subtask.points().map(points -> " (" + points.toPlainString() + ")").orElse("");
  }

  public static Optional<Grade> gradeOf(Verification.Row row, TestGroup subtask) {
    return Optional.ofNullable(row.judgement().grades().get(subtask.name()));
  }

  /** Each set of subtasks in which every submission gets the same share of the points. */
  List<List<String>> alike() {
    Map<List<BigDecimal>, List<String>> byShares = new LinkedHashMap<>();
    for (TestGroup subtask : subtasks) {
      double points = subtask.points().map(BigDecimal::doubleValue).orElse(0.0);
      if (points > 0) {
        byShares
            .computeIfAbsent(
                rows.stream()
                    .map(
                        row ->
                            Grade.rounded(
                                gradeOf(row, subtask).map(Grade::score).orElse(0.0) / points))
                    .toList(),
                any -> new ArrayList<>())
            .add(Subtask.nameOf(subtask.name()));
      }
    }
    return byShares.values().stream().filter(names -> names.size() > 1).toList();
  }
}
