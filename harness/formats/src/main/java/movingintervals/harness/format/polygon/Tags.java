package movingintervals.harness.format.polygon;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import org.jsoup.nodes.Element;

/** The results that the tags of Polygon's solutions expect. */
final class Tags {
  /**
   * Tags that are not judged. Polygon does not run "do-not-run", and "failed" expects the checker
   * to fail.
   */
  static final List<String> UNJUDGED = List.of("do-not-run", "failed");

  /** A tag's meaning. */
  record Meaning(Expected expected, Demand demand) {}

  private static final Meaning ACCEPTED = new Meaning(Expected.AC, Demand.only(Set.of(Verdict.AC)));
  private static final Set<Verdict> WRONG_OR_RIGHT = Set.of(Verdict.AC, Verdict.WA, Verdict.PE);

  private static final Map<String, Meaning> MEANINGS =
      Map.of(
          "main",
          ACCEPTED,
          "accepted",
          ACCEPTED,
          "rejected",
          new Meaning(Expected.REJECTED, Demand.only(Demand.FAILURES)),
          "wrong-answer",
          new Meaning(Expected.WA, Demand.only(Demand.WRONG)),
          "presentation-error",
          new Meaning(Expected.WA, Demand.onTests(WRONG_OR_RIGHT, Set.of(Verdict.PE))),
          "time-limit-exceeded",
          new Meaning(Expected.TLE, Demand.only(Set.of(Verdict.TLE))),
          "runtime-error",
          new Meaning(Expected.RTE, Demand.only(Set.of(Verdict.RTE))),
          "memory-limit-exceeded",
          new Meaning(Expected.MLE, Demand.only(Set.of(Verdict.MLE))),
          "time-limit-exceeded-or-accepted",
          new Meaning(Expected.OTHER, Demand.BORDERLINE),
          "time-limit-exceeded-or-memory-limit-exceeded",
          new Meaning(Expected.REJECTED, Demand.only(Set.of(Verdict.TLE, Verdict.MLE))));

  private Tags() {}

  static Meaning of(Element tagged, ProblemXml xml) {
    Meaning meaning = MEANINGS.get(tagged.attr("tag"));
    if (meaning == null) {
      throw xml.fault(
          tagged,
          "the tag '"
              + tagged.attr("tag")
              + "' is not supported; there are "
              + new TreeSet<>(MEANINGS.keySet()));
    }
    return meaning;
  }

  /**
   * The tag to export. It is never "runtime-error", because some importers do not know that tag.
   */
  static String tagFor(Submission submission) {
    Optional<String> same =
        MEANINGS.entrySet().stream()
            .filter(
                tag ->
                    !List.of("main", "runtime-error").contains(tag.getKey())
                        && submission.demands().contains(tag.getValue().demand()))
            .map(Map.Entry::getKey)
            .findFirst();
    return same.orElse(
        switch (submission.expected()) {
          case AC -> "accepted";
          case WA -> "wrong-answer";
          case TLE -> "time-limit-exceeded";
          case MLE -> "memory-limit-exceeded";
          case RTE, REJECTED, PARTIAL -> "rejected";
          case OTHER -> "do-not-run";
        });
  }
}
