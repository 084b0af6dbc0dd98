package movingintervals.harness.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import movingintervals.harness.harden.HardenResult;
import movingintervals.harness.harden.Hole;
import movingintervals.harness.harden.NewTest;
import movingintervals.harness.problem.Problem;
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
          "HOLE: every test passes "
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
                text.append("unresolved: no input was found that " + suspect.name() + " fails\n"));
    for (int i = 0; i < result.tests().size(); i++) {
      NewTest test = result.tests().get(i);
      text.append(
          String.format(
              Locale.ROOT,
              "%s %s: %s, kills %d%n",
              added.isEmpty() ? "--write would add" : "added",
              added.isEmpty() ? test.name() : names.get(i),
              test.generatorCall().isPresent()
                  ? "a generator call"
                  : String.format(Locale.ROOT, "%,d bytes", test.test().bytes()),
              test.kills().size()));
    }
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
                .collect(Collectors.joining()));
  }

  private static String excerpt(Hole hole) throws IOException {
    return Failure.excerpt(hole.killer().input()) + "\n";
  }
}
