package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.released.Listing;
import movingintervals.validators.InputReader;
import movingintervals.validators.Validator;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each command ends with the released exit code in each kind of situation. */
@Tag("long")
class ReleasedExitCodesTest extends CommandTestBase {
  private static final String SAMPLE = "samples/1.in";
  private static final String ANSWER = "samples/1.ans";
  private static final String REFERENCE = "submissions/accepted/Half.java";

  private final Listing today = new Listing();

  /** A fault of the jury that nearly every command runs into. */
  public static final class CrashingValidator implements Validator {
    @Override
    public void read(InputReader in) {
      throw new IllegalStateException("unprepared");
    }
  }

  @Test
  void everyCommandKeepsItsExitCodes() throws IOException {
    edit("problem.yaml", "$BrokenGenerators", "");
    write(problem.resolve("statement.md"), "Halve.\n\n## Input\n\nn\n\n## Output\n\nHalf.\n");
    contest("verify", "--update-digests").is(0);
    listSuccesses();
    listInterruptions();
    listBadUsage();
    listOwnIntervals();
    listFailures();
    listFaults();
    today.assertKeepsReleased("exit-codes.txt", "Scripts that test the exit code would break.");
  }

  /** A sound call of each command that takes a problem. */
  private List<List<Object>> callsOn(String name) {
    Path sample = problem.resolve(SAMPLE);
    Path reference = problem.resolve(REFERENCE);
    return List.of(
        List.of("verify", name),
        List.of("generate", name, out("generated")),
        List.of("judge", name, reference),
        List.of("stress", name, reference, "--runs=10", out("saved")),
        List.of("mutate", name, "--runs=10"),
        List.of("export", name, "--format=icpc", out("exported")),
        List.of("statement", name, out("statements")),
        List.of("report", name, "--quick", out("report")),
        List.of("validate", name, sample),
        List.of("check", name, sample, problem.resolve(ANSWER)),
        List.of("solve", name, sample));
  }

  private void listSuccesses() {
    // The toy's classes have no source to export. ReleasedProblemTest has export's code 0.
    callsOn("toy").stream()
        .filter(call -> !call.get(0).equals("export"))
        .forEach(call -> list("all is well", call.toArray()));
    List.of("list", "doctor", "completion").forEach(command -> list("all is well", command));
    today.add("contest", "--help: " + contest("--help").exitCode());
    today.add("contest", "--version: " + contest("--version").exitCode());
  }

  /** Ctrl-C reaches a command as an interrupt of its thread. */
  private void listInterruptions() {
    for (List<Object> call : callsOn("toy")) {
      if (List.of("verify", "judge", "stress", "mutate").contains(call.get(0))) {
        Thread.currentThread().interrupt();
        try {
          list("interrupted", call.toArray());
        } finally {
          Thread.interrupted();
        }
      }
    }
  }

  private void listBadUsage() {
    callsOn("absent").forEach(call -> list("an unknown problem", call.toArray()));
    callsOn("toy")
        .forEach(call -> list("an unknown option", ArrayUtils.add(call.toArray(), "--nonsense")));
    for (String command : List.of("list", "doctor", "completion")) {
      list("an unknown option", command, "--nonsense");
    }
    today.add("contest", "no command: " + contest().exitCode());
    today.add("contest", "an unknown command: " + contest("nonsense").exitCode());
    Path absent = temp.resolve("Absent.java");
    for (String command : List.of("judge", "stress", "validate", "solve")) {
      list("a missing file", command, "toy", absent);
    }
    list("a missing input", "check", "toy", absent, problem.resolve(ANSWER));
    list("a missing output", "check", "toy", problem.resolve(SAMPLE), absent);
  }

  private void listOwnIntervals() {
    stdin = "0 2\n7 8\n".getBytes(UTF_8);
    list("all is well", "arrange", "join");
    list("no arrangement", "arrange", "cover", "--target=0,9");
    stdin = "bins 2\ncapacity 3\nitems 1 2 3\npacking 0 0 1\n".getBytes(UTF_8);
    list("all is well", "reduce", "bin-packing");
    stdin = "bins 2\ncapacity 3\nitems 1 2 3\npacking 0 1 1\n".getBytes(UTF_8);
    list("a false witness", "reduce", "bin-packing");
    stdin = "0 1\nnonsense\n".getBytes(UTF_8);
    list("an unknown goal", "arrange", "nonsense");
    list("an unknown kind", "reduce", "nonsense");
    list("a malformed file", "arrange", "join");
    list("a malformed file", "reduce", "bin-packing");
  }

  private void listFailures() throws IOException {
    Path sample = problem.resolve(SAMPLE);
    Path words = write(temp.resolve("words"), "nonsense\n");
    Path three = write(temp.resolve("three"), "3\n");
    list("an invalid input", "validate", "toy", words);
    list("an invalid input", "solve", "toy", words);
    list("an invalid input", "check", "toy", words, three);
    list("WA", "check", "toy", sample, three);
    list("PE", "check", "toy", sample, words);
    list("FAIL", "check", "toy", sample, three, words);

    Path wrong = submission("accepted/Zero.java", java("System.out.println(0);"));
    list("a wrong solution", "judge", "toy", wrong);
    list("a wrong solution", "stress", "toy", wrong, "--runs=10", out("saved"));
    list("an unmet expectation", "verify", "toy");
    list("an unmet expectation", "report", "toy", "--quick", out("report"));
    // With n = 1 alone, the tests cannot tell n / 2 from n / 3.
    write(sample, "1\n7\n");
    write(problem.resolve(ANSWER), "0\n");
    edit("tests.yaml", "{n: max}", "{n: 1}");
    list("a hole in the tests", "mutate", "toy", "--runs=100");
  }

  private void listFaults() throws IOException {
    edit("problem.yaml", "validator: " + TOY, "validator: " + CrashingValidator.class.getName());
    callsOn("toy").forEach(call -> list("a crashing validator", call.toArray()));
    pathWithOnly("sh");
    list("a required sandbox is missing", "doctor", "--sandbox=bubblewrap");
    edit("problem.yaml", "format: 1", "format: [");
    list("a malformed problem.yaml", "list");
    callsOn("toy").forEach(call -> list("a malformed problem.yaml", call.toArray()));
  }

  private String out(String folder) {
    return "--out=" + temp.resolve(folder);
  }

  private void list(String situation, Object... call) {
    today.add(call[0].toString(), situation + ": " + contest(call).exitCode());
  }
}
