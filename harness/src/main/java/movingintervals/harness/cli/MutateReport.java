package movingintervals.harness.cli;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.mutate.Mutation;
import movingintervals.harness.mutate.Mutation.Fate;
import movingintervals.harness.mutate.Mutation.Mutant;
import movingintervals.harness.mutate.Slip;
import movingintervals.harness.search.Failure;
import org.apache.commons.lang3.StringUtils;

/** The output of {@code mutate}. */
final class MutateReport {
  private MutateReport() {}

  static String text(Mutation mutation) throws IOException {
    StringBuilder text = new StringBuilder();
    List<Mutant> alike = mutation.with(Fate.NOT_TOLD_APART);
    if (!alike.isEmpty()) {
      text.append(
          "Not told apart from their original by the tests or by "
              + mutation.searchCases()
              + " more cases:\n");
      int line = 0;
      String original = "";
      for (Mutant mutant : alike) {
        Slip slip = mutant.slip();
        if (!mutant.original().equals(original)) {
          original = mutant.original();
          line = 0;
          text.append(original + "\n");
        }
        text.append(
            slip.line() == line
                ? ""
                : StringUtils.leftPad(slip.line() + "  ", 6) + slip.before() + "\n");
        text.append("   -> " + slip.after() + "\n");
        line = slip.line();
      }
      text.append("\n");
    }
    List<Mutant> holes = mutation.with(Fate.HOLE);
    for (Mutant hole : holes) {
      Slip slip = hole.slip();
      Failure failure = hole.failure().orElseThrow();
      text.append(
          "HOLE: every test passes this slip at " + hole.original() + ":" + slip.line() + "\n");
      text.append("      " + slip.before() + "\n   -> " + slip.after() + "\n");
      text.append("found by " + failure.failing().origin() + "\n");
      text.append(StressReport.describe(mutation.problem(), failure) + "\n");
    }
    return text
        + mutation.problem().name()
        + ": "
        + mutation.mutants().size()
        + " mutants, "
        + mutation.with(Fate.KILLED).size()
        + " killed by the tests, "
        + alike.size()
        + " not told apart, "
        + holes.size()
        + (holes.size() == 1 ? " hole\n" : " holes\n");
  }
}
