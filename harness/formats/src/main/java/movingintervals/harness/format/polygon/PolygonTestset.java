package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/**
 * Writes the tests of a Polygon package, with their groups and points. A test has one group there,
 * so a test of several groups is copied.
 */
record PolygonTestset(ExportContents contents, List<Subtask> subtasks) {
  private record Entry(TestCase test, Optional<Subtask> subtask, boolean isACopy) {}

  /** Returns the files of the tests. */
  Bundle addTo(Element judging) throws IOException {
    List<Entry> entries = entries();
    int digits = Math.max(2, Integer.toString(entries.size()).length());
    String pattern = "tests/%0" + digits + "d";
    Limits limits = contents.problem().limits();
    Element testset = judging.appendElement("testset").attr("name", "tests");
    testset.appendElement("time-limit").text(Long.toString(limits.timeMs()));
    testset.appendElement("memory-limit").text(Long.toString(limits.memoryMiB() << 20));
    testset.appendElement("test-count").text(Integer.toString(entries.size()));
    testset.appendElement("input-path-pattern").text(pattern);
    testset.appendElement("answer-path-pattern").text(pattern + ".a");
    Element tests = testset.appendElement("tests");
    Bundle files = new Bundle();
    for (Entry entry : entries) {
      String path =
          "tests/" + StringUtils.leftPad(Integer.toString(tests.childrenSize() + 1), digits, '0');
      files.copy(path, entry.test().input()).copy(path + ".a", entry.test().answer());
      describe(entry, tests.appendElement("test"));
    }
    for (Subtask subtask : subtasks) {
      if (subtask.scoring() == Subtask.Scoring.WORST
          && subtask.tests().size() > 1
          && contents.awardsShares()) {
        throw contents.refusal(
            "that the group "
                + subtask.name()
                + " gets the least of the checker's points; it takes them with 'scoring: each'");
      }
      describe(
          subtask,
          ProblemXml.childIfAny(testset, "groups")
              .orElseGet(() -> testset.appendElement("groups"))
              .appendElement("group"));
    }
    return files;
  }

  private List<Entry> entries() {
    Map<String, List<Subtask>> byTest = new HashMap<>();
    subtasks.forEach(
        subtask ->
            subtask
                .tests()
                .forEach(
                    test ->
                        byTest
                            .computeIfAbsent(test.name(), any -> new ArrayList<>())
                            .add(subtask)));
    List<Entry> entries = new ArrayList<>();
    for (TestCase test : contents.tests()) {
      List<Subtask> own = byTest.getOrDefault(test.name(), List.of());
      entries.add(new Entry(test, own.stream().findFirst(), false));
      own.stream()
          .skip(1)
          .forEach(subtask -> entries.add(new Entry(test, Optional.of(subtask), true)));
    }
    return entries;
  }

  /** Every test is manual, because a generator's command line would need the seed. */
  private static void describe(Entry entry, Element element) {
    TestCase test = entry.test();
    element
        .attr("method", "manual")
        .attr("description", Printable.line(test.name() + ": " + test.purpose()));
    if (test.isSample() && !entry.isACopy()) {
      element.attr("sample", "true");
    }
    entry
        .subtask()
        .map(Subtask::name)
        .or(test.options()::group)
        .ifPresent(group -> element.attr("group", group));
    entry
        .subtask()
        .ifPresent(
            subtask ->
                element.attr(
                    "points", BigDecimal.valueOf(pointsOf(test.name(), subtask)).toPlainString()));
  }

  /** If only the sum counts, the first test gets all the points, to avoid rounding errors. */
  private static double pointsOf(String test, Subtask subtask) {
    if (subtask.scoring() == Subtask.Scoring.EACH) {
      return subtask.tests().stream()
          .filter(one -> one.name().equals(test))
          .findFirst()
          .orElseThrow()
          .points();
    }
    return subtask.tests().get(0).name().equals(test) ? subtask.points().doubleValue() : 0;
  }

  private static void describe(Subtask subtask, Element group) {
    group
        .attr("feedback-policy", "points")
        .attr("name", subtask.name())
        .attr("points", subtask.points().toPlainString())
        .attr(
            "points-policy",
            subtask.scoring() == Subtask.Scoring.EACH ? "each-test" : "complete-group");
    subtask
        .needs()
        .forEach(
            need ->
                ProblemXml.childIfAny(group, "dependencies")
                    .orElseGet(() -> group.appendElement("dependencies"))
                    .appendElement("dependency")
                    .attr("group", need));
  }
}
