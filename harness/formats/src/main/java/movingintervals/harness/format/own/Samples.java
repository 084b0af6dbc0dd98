package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import org.apache.commons.lang3.StringUtils;

/**
 * The folder of samples.
 *
 * @param ofSamples how the answer file of a sample is used
 */
record Samples(Path samples, DrawnInput.Use ofSamples, boolean isInteractive) {
  List<PlannedTest> list() throws IOException {
    List<PlannedTest> tests = new ArrayList<>();
    for (Path file : Leftovers.listWithout(samples)) {
      if (FileTrees.name(file).endsWith(TestPlan.DIALOGUE)) {
        continue;
      }
      String stem = StringUtils.substringBeforeLast(FileTrees.name(file), ".");
      Path input = samples.resolve(stem + ".in");
      Path answer = samples.resolve(stem + ".ans");
      // Contestants see the dialogue of an interactive sample, so it needs no answer.
      if (!Files.isRegularFile(input)
          || !(Files.isRegularFile(answer) || (isInteractive && file.equals(input)))) {
        throw Fault.usage(
            file
                + (isInteractive
                    ? ": a sample is a file NAME.in"
                    : ": a sample is a pair of files, NAME.in and NAME.ans"));
      }
      if (!TestPlan.NAME.matcher(stem).matches()) {
        throw Fault.usage(file + ": " + TestPlan.NAME_RULE);
      }
      if (file.equals(input)) {
        DrawnInput draw =
            new DrawnInput(
                TestPlan.input(input),
                "sample/" + stem,
                Optional.of(answer)
                    .filter(Files::exists)
                    .map(given -> TestPlan.givenAnswer(given, ofSamples)));
        tests.add(
            new PlannedTest(
                draw.origin(),
                "Shown in the statement.",
                input.toString(),
                new InputSource.Written(draw)));
      }
    }
    return tests;
  }
}
