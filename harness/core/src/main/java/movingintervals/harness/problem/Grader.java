package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Combines the results of a group's members into one result. */
public interface Grader {
  /** Whether the members after the first that fails are neither run nor counted. */
  boolean stopsAtFailure();

  /** Combines the results. The list is never empty. */
  Grade grade(List<Grade> members, String group) throws IOException;

  /** How scores are combined. */
  enum Aggregation {
    SUM,
    AVG,
    MIN,
    MAX,
    /** The sum if every member passes, else nothing. */
    ALL_OR_NOTHING
  }

  /** How verdicts are combined. */
  enum VerdictRule {
    FIRST_ERROR,
    WORST_ERROR,
    ALWAYS_ACCEPT
  }

  /**
   * What the formats' own graders can do.
   *
   * @param acceptsIfAny whether one member that passes makes the verdict AC
   */
  record Standard(
      Aggregation aggregation,
      VerdictRule rule,
      boolean acceptsIfAny,
      @Override boolean stopsAtFailure)
      implements Grader {
    private static final List<Verdict> WORST_FIRST =
        List.of(
            Verdict.CE,
            Verdict.RTE,
            Verdict.MLE,
            Verdict.TLE,
            Verdict.OLE,
            Verdict.WA,
            Verdict.PE,
            Verdict.AC);

    /**
     * The verdict is that of the first failure. Judging stops at that failure only if the group's
     * score must then be 0, assuming that a failed member scores 0.
     */
    public static Standard of(Aggregation aggregation) {
      return new Standard(
          aggregation,
          VerdictRule.FIRST_ERROR,
          false,
          aggregation == Aggregation.ALL_OR_NOTHING || aggregation == Aggregation.MIN);
    }

    @Override
    public Grade grade(List<Grade> members, String group) {
      List<Verdict> failures =
          members.stream().map(Grade::verdict).filter(verdict -> verdict != Verdict.AC).toList();
      DoubleSummaryStatistics scores =
          members.stream().mapToDouble(Grade::score).summaryStatistics();
      double score =
          switch (aggregation) {
            case SUM -> scores.getSum();
            case AVG -> scores.getAverage();
            case MIN -> scores.getMin();
            case MAX -> scores.getMax();
            case ALL_OR_NOTHING -> failures.isEmpty() ? scores.getSum() : 0;
          };
      if (failures.isEmpty()
          || rule == VerdictRule.ALWAYS_ACCEPT
          || (acceptsIfAny && failures.size() < members.size())) {
        return new Grade(Verdict.AC, score);
      }
      return new Grade(
          rule == VerdictRule.FIRST_ERROR
              ? failures.get(0)
              : Collections.min(failures, Comparator.comparingInt(WORST_FIRST::indexOf)),
          score);
    }
  }
}
