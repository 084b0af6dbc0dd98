package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import movingintervals.harness.judge.TimeProposal;
import movingintervals.harness.problem.Expected;
import org.jspecify.annotations.Nullable;

/** One problem in the output of {@code time --json}. */
record TimeJson(
    String problem,
    @JsonInclude @Nullable Long proposedMs,
    @Nullable String reason,
    List<Row> submissions) {
  record Row(
      String file,
      String language,
      Expected expected,
      long cpuMs,
      String test,
      boolean stopped,
      boolean reused) {}

  static TimeJson of(TimeProposal proposal) {
    return new TimeJson(
        proposal.problem().name(),
        proposal.proposedMs().orElse(null),
        proposal.proposedMs().isPresent() ? null : new TimeReport(proposal).whyNoneFits(),
        proposal.submissions().stream()
            .map(
                one ->
                    new Row(
                        one.submission().name(),
                        one.language(),
                        one.submission().expected(),
                        one.cpuMs(),
                        one.test(),
                        one.wasStopped(),
                        one.isReused()))
            .toList());
  }
}
