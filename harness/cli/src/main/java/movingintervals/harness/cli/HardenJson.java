package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.harden.HardenResult;
import movingintervals.harness.harden.Hole;
import movingintervals.harness.harden.NewTest;
import movingintervals.harness.harden.TestStrength;
import movingintervals.harness.problem.Verdict;
import org.jspecify.annotations.Nullable;

/** The output of {@code harden --json}. */
record HardenJson(
    String problem,
    List<Entry> holes,
    List<Unresolved> unresolved,
    List<String> unjudged,
    List<String> added,
    List<Test> tests,
    List<String> gaps,
    List<Unreached> unreached,
    List<String> untraced,
    List<String> unwrittenRules,
    boolean thin,
    int killed,
    int open,
    boolean complete,
    @JsonInclude @Nullable String group,
    int notToldApart,
    int unconfirmed,
    int untried,
    long cases) {
  record Entry(String program, Verdict verdict, String input, String kind, boolean open) {
    static Entry of(Hole hole, String kind, boolean open) {
      return new Entry(hole.suspect().name(), hole.verdict(), hole.killer().text(), kind, open);
    }
  }

  record Unresolved(String program) {}

  record Unreached(String program, int line, String text, int untracedTests) {}

  record Test(
      String name,
      String origin,
      boolean generated,
      @JsonProperty("public") boolean isPublic,
      String purpose,
      long bytes,
      List<String> kills) {
    static Test of(NewTest test) {
      return new Test(
          test.name(),
          test.test().origin(),
          test.generatorCall().isPresent(),
          test.isPublic(),
          test.purpose(),
          test.test().bytes(),
          test.kills().stream().map(hole -> hole.suspect().name()).toList());
    }
  }

  static HardenJson of(HardenReport report) {
    HardenResult result = report.result();
    List<Hole> open = result.leftOpenBy(report.added());
    List<String> gaps = result.gapsWith(report.added());
    TestStrength strength = result.strengthWith(report.added());
    Stream<Entry> holes =
        result.holes().stream()
            .map(
                hole ->
                    Entry.of(
                        hole,
                        hole.suspect().isMutant() ? "mutant" : "suspect",
                        open.contains(hole)));
    return new HardenJson(
        report.problem().name(),
        Stream.concat(
                holes, result.disputes().stream().map(hole -> Entry.of(hole, "disputed", true)))
            .toList(),
        result.unresolved().stream().map(one -> new Unresolved(one.name())).toList(),
        result.unjudged(),
        report.names(),
        result.tests().stream().map(Test::of).toList(),
        gaps,
        result.coverageWith(report.added()).stream()
            .flatMap(
                lines ->
                    lines.unreached().stream()
                        .map(
                            line ->
                                new Unreached(
                                    lines.program(), line.number(), line.text(), lines.untraced())))
            .toList(),
        result.remarks().untraced(),
        result.remarks().unwrittenRules(),
        result.remarks().isThin(),
        strength.killed(),
        strength.open(),
        gaps.isEmpty(),
        report.group().orElse(null),
        result.mutants().notToldApart(),
        result.mutants().unconfirmed(),
        result.mutants().untried(),
        result.cases());
  }
}
