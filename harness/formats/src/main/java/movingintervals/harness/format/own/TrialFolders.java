package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;

/** The tests of a problem's validator and checker, which lie in one folder for each kind. */
record TrialFolders(Path folder, AllowedFolders allowedFolders, boolean hasOutputs) {
  private static final List<JuryTrial.Kind> KINDS =
      List.of(
          JuryTrial.Kind.INVALID_INPUT, JuryTrial.Kind.INVALID_OUTPUT, JuryTrial.Kind.VALID_OUTPUT);

  /** A file that is part of no test is an error, because it would not be checked. */
  List<JuryTrial> list() throws IOException {
    List<JuryTrial> trials = new ArrayList<>();
    for (JuryTrial.Kind kind : KINDS) {
      List<String> extensions =
          kind == JuryTrial.Kind.INVALID_INPUT ? List.of(".in") : List.of(".in", ".ans", ".out");
      for (Path file : allowedFolders.list(folder.resolve(kind.folder()))) {
        allowedFolders.require(file);
        String stem = StringUtils.substringBeforeLast(FileTrees.name(file), ".");
        List<Path> parts =
            extensions.stream().map(extension -> file.resolveSibling(stem + extension)).toList();
        if (!parts.contains(file) || !parts.stream().allMatch(Files::isRegularFile)) {
          throw Fault.usage(
              file
                  + ": each test in this folder consists of NAME"
                  + String.join(", NAME", extensions));
        }
        if (parts.size() > 1 && !hasOutputs) {
          throw Fault.usage(file + ": an interactive problem has no output to check");
        }
        if (file.equals(parts.get(0))) {
          trials.add(trialOf(kind, kind.folder() + "/" + stem, parts));
        }
      }
    }
    return trials;
  }

  /**
   * The input and the output stay byte for byte, as a wrong line end may be the point of the test.
   */
  private static JuryTrial trialOf(JuryTrial.Kind kind, String name, List<Path> parts)
      throws IOException {
    boolean isInput = parts.size() == 1;
    return new JuryTrial(
        name,
        kind,
        new InputSource.Written(
            new DrawnInput(
                TestPlan.input(parts.get(0)),
                name,
                isInput
                    ? Optional.empty()
                    : Optional.of(TestPlan.givenAnswer(parts.get(1), DrawnInput.Use.FINAL)))),
        isInput ? Optional.empty() : Optional.of(TestPlan.input(parts.get(2))),
        true);
  }
}
