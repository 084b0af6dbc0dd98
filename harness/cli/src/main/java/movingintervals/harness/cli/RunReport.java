package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.SavedRun;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.Dialogue;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.TestCase;

/** The output of {@code run}. */
record RunReport(Problem problem, Path solution, TestCase test, Judgement judgement) {
  private static final Pattern TOKEN = Pattern.compile("\\S+");

  /** The offsets at which the output and the answer first differ. */
  private record Difference(OptionalInt inOutput, OptionalInt inAnswer) {
    static final Difference NONE = new Difference(OptionalInt.empty(), OptionalInt.empty());
  }

  String text() throws IOException {
    if (judgement.compileError().isPresent()) {
      return judgement.compileError().get() + "\n" + solution + ": " + Verdict.CE;
    }
    TestResult result = judgement.runs().get(0).result();
    SavedRun saved = result.traces().saved().orElseThrow();
    boolean talks = problem.task().hasADialogue();
    return excerpt(talks ? "the interactor's input" : "input", test.input())
        + (talks
            ? excerpt("dialogue (> the solution, < the interactor)", saved.dialogue())
                + endOfALongDialogue(result)
            : outputAndAnswer(result, saved))
        + (Files.size(saved.stderr()) == 0 ? "" : excerpt("stderr", saved.stderr()))
        + "\n"
        + Printable.line(solution.toString())
        + ": "
        + result.verdict()
        + " on "
        + test.name()
        + ", "
        + result.cpuMs()
        + " ms, "
        + Limits.mib(result.peakKiB())
        + " MiB\n"
        + (result.message().isBlank() ? "" : "  " + Printable.line(result.message()) + "\n");
  }

  private static String endOfALongDialogue(TestResult result) {
    List<String> lines = result.traces().dialogue().text().lines().toList();
    List<String> rest =
        lines.subList(
            Math.min(lines.size(), Math.max(Excerpt.LINES, lines.size() - Excerpt.LINES)),
            lines.size());
    return rest.isEmpty()
        ? ""
        : "the end of the dialogue\n"
            + new Dialogue(String.join("\n", rest), false).end().indent(2);
  }

  private String outputAndAnswer(TestResult result, SavedRun saved) throws IOException {
    String output = Data.of(saved.output()).text();
    String answer = Data.of(test.answer()).text();
    Difference first =
        Demand.WRONG.contains(result.verdict()) ? firstDifference(output, answer) : Difference.NONE;
    return Excerpt.of("output", output, saved.output(), first.inOutput())
        + Excerpt.of(
            problem.jury().tokenRule().isPresent() || problem.jury().checker().comparesTokens()
                ? "answer"
                : "answer (the checker may accept others too)",
            answer,
            test.answer(),
            first.inAnswer());
  }

  /**
   * Compares token by token. Tokens that are equal within the problem's tolerance do not differ.
   */
  private Difference firstDifference(String output, String answer) throws IOException {
    Matcher found = TOKEN.matcher(output);
    Matcher expected = TOKEN.matcher(answer);
    while (true) {
      boolean hasFound = found.find();
      boolean hasExpected = expected.find();
      if (!hasFound && !hasExpected) {
        return Difference.NONE;
      }
      if (hasFound != hasExpected
          || !(found.group().equals(expected.group())
              || isCloseEnough(found.group(), expected.group()))) {
        return new Difference(
            OptionalInt.of(hasFound ? found.start() : output.stripTrailing().length()),
            OptionalInt.of(hasExpected ? expected.start() : answer.stripTrailing().length()));
      }
    }
  }

  private boolean isCloseEnough(String found, String expected) throws IOException {
    OutputChecker checker = problem.jury().checker();
    return checker.hasTolerance(test.data())
        && checker
            .check(
                new TestData(test.name(), Data.EMPTY, Data.of(expected), test.options()),
                Data.of(found))
            .isOk();
  }

  private static String excerpt(String title, Path file) throws IOException {
    return Excerpt.of(title, Data.of(file).text(), file, OptionalInt.empty());
  }
}
