package movingintervals.harness.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import movingintervals.generators.Generators;
import movingintervals.generators.Solver;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import movingintervals.testlib.Checking;
import movingintervals.validators.Bounds;
import movingintervals.validators.InputReader;
import movingintervals.validators.InvalidInputException;
import movingintervals.validators.Validator;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.Outcome;

/**
 * A problem folder, with the classes that its manifest names.
 *
 * @param reference the name of the model solution, such as "accepted/Reference.java"
 * @param uniqueAnswer whether an output is right exactly if it has the tokens of the answer
 */
public record Problem(
    String name,
    Path folder,
    String title,
    Limits limits,
    Bounds bounds,
    Validator validator,
    Checker checker,
    Generators generators,
    Solver solver,
    String reference,
    boolean uniqueAnswer,
    Credits credits) {

  public Path manifestFile() {
    return folder.resolve(Manifest.FILE);
  }

  public List<PlannedTest> readPlan() throws IOException {
    return TestPlan.read(folder, generators.families().keySet());
  }

  public List<Submission> readSubmissions() throws IOException {
    List<Submission> all = Submission.listIn(folder.resolve("submissions"));
    if (all.stream().noneMatch(one -> isReference(one) && one.expected() == Verdict.AC)) {
      throw Fault.usage(
          manifestFile() + ": the reference '" + reference + "' is not an accepted submission");
    }
    return all;
  }

  public Problem withChecker(Checker other) {
    return new Problem(
        name,
        folder,
        title,
        limits,
        bounds,
        validator,
        other,
        generators,
        solver,
        reference,
        uniqueAnswer,
        credits);
  }

  public boolean isReference(Submission submission) {
    return submission.name().equals(reference);
  }

  /** See {@link InputReader#validate}. */
  public Map<String, Boolean> validate(byte[] input) {
    return InputReader.validate(validator, bounds, input);
  }

  public boolean accepts(String input) {
    try {
      validate(input.getBytes(UTF_8));
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Turns an input as a person saved it into the one spelling that the validator accepts. */
  public String normalize(String fileName, byte[] saved) {
    char[] text = UserFiles.decode(saved).replace("\r\n", "\n").toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (text[i] == '\r') {
        text[i] = '\n';
      } else if (text[i] == '\032' || (text[i] > 0x7F && Character.isSpaceChar(text[i]))) {
        text[i] = ' '; // the end-of-file mark of DOS, or a space pasted from a web page
      }
    }
    try {
      return InputReader.normalize(validator, bounds, new String(text).getBytes(UTF_8));
    } catch (InvalidInputException e) {
      throw Fault.invalid(fileName + ": " + e.getMessage());
    }
  }

  public Outcome check(String input, String output, String answer) {
    return Checking.run(checker, input, output, answer);
  }
}
