package movingintervals.harness.jury.program;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Grader;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/**
 * A custom grader of the legacy ICPC format: a line for each result on stdin, and one on stdout.
 */
public record ProgramGrader(
    JuryProgram program, List<String> flags, @Override boolean stopsAtFailure) implements Grader {
  private static final Pattern RESULT =
      Pattern.compile(
          "(AC|WA|TLE|RTE|MLE|OLE)\\s+(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)");
  private static final int LONGEST_RESULT = 200;

  @Override
  public Grade grade(List<Grade> members, String group) throws IOException {
    String lines =
        members.stream()
            .map(
                member ->
                    spoken(member.verdict())
                        + " "
                        + BigDecimal.valueOf(member.score()).toPlainString()
                        + "\n")
            .collect(Collectors.joining());
    String said =
        program
            .output(flags, Data.of(lines), "the group '" + group + "'", RunMode.MEASURED)
            .start(LONGEST_RESULT)
            .strip();
    Matcher result = RESULT.matcher(said);
    if (!result.matches()) {
      throw Fault.jury(
          program.fileName()
              + ": the grader says '"
              + said
              + "' of the group '"
              + group
              + "'; expected a verdict and a score");
    }
    Verdict given = Verdict.valueOf(result.group(1));
    Verdict ours =
        members.stream()
            .map(Grade::verdict)
            .filter(verdict -> spoken(verdict) == given)
            .findFirst()
            .orElse(given);
    return new Grade(ours, Double.parseDouble(result.group(2)));
  }

  private static Verdict spoken(Verdict verdict) {
    return switch (verdict) {
      case MLE -> Verdict.RTE;
      case PE, OLE -> Verdict.WA;
      default -> verdict;
    };
  }
}
