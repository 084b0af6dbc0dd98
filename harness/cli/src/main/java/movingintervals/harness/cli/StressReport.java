package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.Failure;
import movingintervals.harness.search.StressSearch.Summary;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/** The output of {@code stress}. */
record StressReport(Problem problem, Path file, Console console, boolean json) {
  private static final int LONGEST_INPUT = 600;
  private static final int LONGEST_OUTPUT = 100;

  void compileError(String messages, String replay) throws IOException {
    if (json) {
      console.printJson(StressJson.ofCompileError(messages, replay));
    } else {
      console.print(messages + "\n" + file + ": CE");
    }
  }

  void nothingFound(Summary summary) throws IOException {
    if (json) {
      console.printJson(StressJson.of(summary, null));
    } else {
      console.print(
          file
              + (summary.runs() == 0 ? ": not tested\n" : ": no failure found\n")
              + toText(summary));
      if (!summary.untried().isEmpty()) {
        console.note(
            "these kinds of case were never tried: "
                + String.join(", ", summary.untried())
                + "; allow more --time or --runs");
      }
    }
  }

  void failure(Summary summary, Failure failure, Path saved, String replay) throws IOException {
    if (json) {
      console.printJson(StressJson.of(summary, StressJson.found(failure, saved, replay)));
      return;
    }
    Table origin = new Table("ll").row("found by", failure.failing().origin());
    origin.row("saved as", saved).row("replay", replay);
    console.print(
        file + ": " + describe(problem, failure) + "\n" + origin.text() + toText(summary));
  }

  /** The verdict, the input, both outputs, and an explanation of the correct answer. */
  static String describe(Problem problem, Failure failure) throws IOException {
    String input = failure.failing().input().start(LONGEST_INPUT);
    StringBuilder text = new StringBuilder();
    text.append(
        failure.result().verdict() + ", " + Printable.line(failure.result().message()) + "\n");
    if (failure.isIntermittent()) {
      text.append("It fails only some of the time: in " + failure.failedRuns() + " of ");
      text.append(failure.judgedRuns() + " fresh runs on this input.\n");
    }
    if (!failure.note().isEmpty()) {
      text.append(failure.note() + "\n");
    }
    boolean small = failure.failing().bytes() <= LONGEST_INPUT;
    text.append(
        small ? "\ninput\n" : "\ninput (the start of " + failure.failing().bytes() + " bytes)\n");
    text.append((small ? input : StringUtils.abbreviate(input, LONGEST_OUTPUT)).indent(2));
    Table outputs =
        new Table("ll").row("expected", brief(failure.failing().answer().start(LONGEST_INPUT)));
    text.append(outputs.row("actual", brief(failure.result().output())).text());
    text.append(JudgeReport.tracesOf(failure.result()));
    if (small) {
      problem.jury().explainer().explain(input).ifPresent(words -> text.append("\n" + words));
      problem.jury().explainer().sketch(input).ifPresent(sketch -> text.append("\n" + sketch));
    }
    return text.toString();
  }

  private static String brief(String output) {
    return output.isBlank() ? "(nothing)" : StringUtils.abbreviate(output.strip(), LONGEST_OUTPUT);
  }

  private static String toText(Summary summary) {
    String bySource =
        summary.sources().entrySet().stream()
            .map(
                runs -> String.format(Locale.ROOT, "%,d %s", runs.getValue().runs(), runs.getKey()))
            .collect(Collectors.joining(", "));
    String text =
        String.format(
            Locale.ROOT,
            "%,d cases in %.1f s, %,.0f a second: %s\nDistinct inputs: %s%,d. Small cases ran in %s.\n",
            summary.runs(),
            summary.seconds(),
            summary.runs() / Math.max(summary.seconds(), 1e-9),
            bySource,
            summary.distinctIsExact() ? "" : "at least ",
            summary.distinct(),
            summary.method());
    return summary.unconfirmed() == 0
        ? text
        : text
            + summary.unconfirmed()
            + " of them looked wrong once, but the judge did not confirm it.\n";
  }
}
