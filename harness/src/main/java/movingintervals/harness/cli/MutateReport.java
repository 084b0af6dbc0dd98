package movingintervals.harness.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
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

  static ObjectNode json(Mutation mutation) throws IOException {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("problem", mutation.problem().name()).put("reference", mutation.problem().reference());
    root.put("mutants", mutation.mutants().size()).put("discarded", mutation.discarded());
    root.put("searchCases", mutation.searchCases());
    for (Map.Entry<String, Fate> group :
        List.of(
            Map.entry("holes", Fate.HOLE),
            Map.entry("notToldApart", Fate.NOT_TOLD_APART),
            Map.entry("killed", Fate.KILLED))) {
      ArrayNode list = root.putArray(group.getKey());
      for (Mutant mutant : mutation.with(group.getValue())) {
        put(list.addObject(), mutant);
      }
    }
    return root;
  }

  private static void put(ObjectNode entry, Mutant mutant) throws IOException {
    Slip slip = mutant.slip();
    entry.put("program", mutant.original()).put("line", slip.line()).put("column", slip.column());
    entry.put("before", slip.before()).put("after", slip.after());
    if (mutant.failure().isEmpty()) {
      return;
    }
    Failure failure = mutant.failure().get();
    entry.put("verdict", failure.result().verdict().name());
    if (mutant.fate() == Fate.KILLED) {
      entry.put("test", failure.failing().origin());
    } else {
      entry.put("input", failure.failing().text()).put("origin", failure.failing().origin());
      entry
          .put("expected", failure.failing().answer().text().strip())
          .put("actual", failure.result().output().strip());
    }
  }
}
