package movingintervals.harness.cli;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.mutate.MutateResult;
import movingintervals.harness.mutate.MutateResult.Mutant;
import movingintervals.harness.mutate.MutateResult.Status;
import movingintervals.harness.mutate.Mutation;
import movingintervals.harness.search.Failure;
import org.apache.commons.lang3.StringUtils;

/** The output of {@code mutate}. */
final class MutateReport {
  private MutateReport() {}

  static String text(MutateResult result) throws IOException {
    StringBuilder text = new StringBuilder();
    List<Mutant> survivors = result.with(Status.SURVIVED);
    if (!survivors.isEmpty()) {
      text.append(
          "Not told apart from their original by the tests or by "
              + result.searchCases()
              + " more cases:\n");
      int line = 0;
      String original = "";
      for (Mutant mutant : survivors) {
        Mutation mutation = mutant.mutation();
        if (!mutant.original().equals(original)) {
          original = mutant.original();
          line = 0;
          text.append(original + "\n");
        }
        text.append(
            mutation.line() == line
                ? ""
                : StringUtils.leftPad(mutation.line() + "  ", 6) + mutation.before() + "\n");
        text.append("   -> " + mutation.after() + "\n");
        line = mutation.line();
      }
      text.append("\n");
    }
    List<Mutant> holes = result.with(Status.HOLE);
    for (Mutant hole : holes) {
      Mutation mutation = hole.mutation();
      Failure failure = hole.failure().orElseThrow();
      text.append(
          "HOLE: every test passes this mutation at "
              + hole.original()
              + ":"
              + mutation.line()
              + "\n");
      text.append("      " + mutation.before() + "\n   -> " + mutation.after() + "\n");
      text.append("found by " + failure.failing().origin() + "\n");
      text.append(StressReport.describe(result.problem(), failure) + "\n");
    }
    return text
        + result.problem().name()
        + ": "
        + result.mutants().size()
        + " mutants, "
        + result.with(Status.KILLED).size()
        + " killed by the tests, "
        + survivors.size()
        + " not told apart, "
        + holes.size()
        + (holes.size() == 1 ? " hole\n" : " holes\n");
  }
}
