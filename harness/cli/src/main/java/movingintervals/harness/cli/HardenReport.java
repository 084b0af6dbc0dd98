package movingintervals.harness.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.harden.HardenResult;
import movingintervals.harness.harden.Hole;
import movingintervals.harness.harden.NewTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.search.Failure;

/**
 * The output of {@code harden}.
 *
 * @param names the names that the added tests have in the package
 */
record HardenReport(
    Problem problem,
    Optional<String> group,
    HardenResult result,
    List<NewTest> added,
    List<String> names) {
  private static final int MUTANTS_SHOWN = 10;

  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    List<Hole> mutants = result.holes().stream().filter(hole -> hole.suspect().isMutant()).toList();
    for (Hole hole : result.holes().stream().filter(one -> !one.suspect().isMutant()).toList()) {
      text.append(
          (hole.suspect().isBarelyStopped()
                  ? "HOLE: no test takes twice the time limit for "
                  : "HOLE: every test passes ")
              + hole.suspect().name()
              + ", but it gets "
              + hole.verdict()
              + " on\n"
              + excerpt(hole));
    }
    mutants.stream()
        .limit(MUTANTS_SHOWN)
        .forEach(
            hole -> text.append("HOLE: " + hole.suspect().name() + " (" + hole.verdict() + ")\n"));
    if (mutants.size() > MUTANTS_SHOWN) {
      text.append(
          "... and " + (mutants.size() - MUTANTS_SHOWN) + " more mutations, which --json lists\n");
    }
    for (Hole dispute : result.disputes()) {
      text.append(
          "DISPUTED: "
              + dispute.suspect().name()
              + " is accepted, but gets "
              + dispute.verdict()
              + " against the reference's answer. Fix it, the reference or the validator. No test is made of\n"
              + excerpt(dispute));
    }
    result
        .unresolved()
        .forEach(
            suspect ->
                text.append(
                    "unresolved: no input was found that "
                        + suspect.name()
                        + (suspect.isBarelyStopped()
                            ? " fails by more than a little\n"
                            : " fails\n")));
    text.append(remarks());
    text.append(tests());
    return text
        + String.format(
            Locale.ROOT,
            "%s: %d holes found in %,d cases, %d left open; %d mutants not told apart%n%s: %s%n%s",
            problem.name(),
            result.holes().size(),
            result.cases(),
            result.leftOpenBy(added).size(),
            result.mutants().notToldApart(),
            group.map(name -> "score of the group " + name).orElse("score"),
            result.strengthWith(added).inWords(),
            result.gapsWith(added).stream()
                .map(gap -> "NOT complete: " + gap + "\n")
                .collect(Collectors.joining()))
        + advice();
  }

  private String advice() {
    return (result.survivors().isEmpty()
            ? ""
            : "If you know an input that a wrong submission fails, add it as a test.\n")
        + (result.survivors().isEmpty()
                && result.mutants().untried() == 0
                && result.mutants().unmutated().isEmpty()
            ? ""
            : "With more --time, the search goes further.\n");
  }

  private String tests() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < result.tests().size(); i++) {
      NewTest test = result.tests().get(i);
      text.append(
          String.format(
              Locale.ROOT,
              "%s %s: %s%s, %s%n",
              added.isEmpty() ? "--write would add" : "added",
              added.isEmpty() ? test.name() : names.get(i),
              test.generatorCall()
                  .map(
                      call ->
                          call.source() instanceof ShapeSource
                              ? test.test().origin()
                              : "a generator call")
                  .orElse(String.format(Locale.ROOT, "%,d bytes", test.test().bytes())),
              test.isPublic() ? ", public" : "",
              test.kills().isEmpty() ? "for a stronger set" : "kills " + test.kills().size()));
    }
    long open = result.tests().stream().filter(NewTest::isPublic).count();
    text.append(
        open == 0
            ? ""
            : open
                + " of the "
                + result.tests().size()
                + " new tests are public: no seed changes them, so keep the package private\n");
    return text.toString();
  }

  private String remarks() {
    Stream<String> lines =
        result.coverageWith(added).stream()
            .flatMap(one -> one.inWords().stream())
            .map(line -> "no traced test reaches " + line);
    Stream<String> untraced =
        result.remarks().untraced().stream()
            .map(
                name ->
                    "not traced, for lack of time or of a tracer for its language, so its lines are unknown: "
                        + name);
    Stream<String> rules =
        result.remarks().unwrittenRules().stream()
            .map(
                rule ->
                    "likely a gap in the validator: every test keeps '"
                        + rule
                        + "' (in the names that 'describe' prints), but it accepts inputs that do not. The new tests keep it too, unless you say --break-unwritten-rules");
    return Stream.of(lines, untraced, rules)
        .flatMap(Function.identity())
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  private static String excerpt(Hole hole) throws IOException {
    return Failure.excerpt(hole.killer().input()) + "\n";
  }
}
