package movingintervals.harness.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import movingintervals.harness.judge.TimeProposal;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Problem;
import org.apache.commons.lang3.StringUtils;

/** The output of {@code time}: the times and the limits as bars on one scale. */
record TimeReport(TimeProposal proposal) {
  private static final int BAR_WIDTH = 32;

  private record Bar(
      String name, String language, String test, long ms, char letter, boolean isOpen) {}

  String text() {
    Problem problem = proposal.problem();
    List<Bar> bars = new ArrayList<>();
    proposal
        .submissions()
        .forEach(
            one ->
                bars.add(
                    new Bar(
                        one.submission().name(),
                        one.language(),
                        one.test(),
                        one.cpuMs(),
                        one.mustBeSlow() ? 'x' : '#',
                        one.wasStopped())));
    if (!problem.timing().inferred()) {
      bars.add(new Bar("the present limit", "", "", problem.limits().timeMs(), '-', false));
    }
    proposal
        .proposedMs()
        .ifPresent(ms -> bars.add(new Bar("the proposed limit", "", "", ms, '=', false)));
    bars.sort(Comparator.comparingLong(Bar::ms));
    long longestMs = Math.max(1, bars.stream().mapToLong(Bar::ms).max().orElse(0));
    Table table = new Table("lllrl").row("submission", "language", "slowest test", "CPU ms");
    for (Bar bar : bars) {
      table.row(
          bar.name(),
          bar.language(),
          bar.test(),
          (bar.isOpen() ? "> " : "") + bar.ms(),
          StringUtils.repeat(bar.letter(), (int) Math.max(1, bar.ms() * BAR_WIDTH / longestMs))
              + (bar.isOpen() ? ">" : ""));
    }
    return "\n"
        + problem.name()
        + ": "
        + problem.title()
        + "\n"
        + table.text()
        + byLanguage()
        + (proposal.submissions().stream().anyMatch(TimeProposal.Timed::isReused)
            ? "some times were measured earlier; --fresh measures them again\n"
            : "")
        + conclusion();
  }

  private String byLanguage() {
    Map<String, Long> slowest = new TreeMap<>();
    proposal.submissions().stream()
        .filter(one -> !one.mustBeSlow())
        .forEach(one -> slowest.merge(one.language(), one.cpuMs(), Math::max));
    return slowest.isEmpty()
        ? ""
        : slowest.entrySet().stream()
            .map(one -> one.getKey() + " " + one.getValue() + " ms")
            .collect(Collectors.joining(", ", "slowest in each language: ", "\n"));
  }

  String conclusion() {
    return proposal.problem().name()
        + proposal
            .proposedMs()
            .map(ms -> ": proposed limit " + ms + " ms. " + margins())
            .orElseGet(() -> ": no limit fits. " + whyNoneFits());
  }

  String whyNoneFits() {
    return proposal
        .obstacle()
        .orElseGet(
            () ->
                margins()
                    + (proposal.leastMs() <= proposal.greatestMs()
                        ? " No round limit lies between."
                        : "")
                    + " Add a test on which the slow solution is slower, or make the accepted one faster.");
  }

  private String margins() {
    TimeProposal.Timed slowest = proposal.slowestInTime().orElseThrow();
    return "It needs at least "
        + proposal.leastMs()
        + " ms, so that "
        + slowest.submission().name()
        + " could take "
        + Grade.rounded(proposal.headroom())
        + " times as long. "
        + proposal
            .fastestTooSlow()
            .map(
                slow ->
                    (slow.wasStopped()
                        ? "The slow submissions allow " + proposal.greatestMs() + " ms or more."
                        : "It may have at most "
                            + proposal.greatestMs()
                            + " ms, so that "
                            + slow.submission().name()
                            + " takes "
                            + Grade.rounded(proposal.slowMargin())
                            + " times the limit."))
            .orElse("No slow submission sets an upper end.");
  }
}
