package movingintervals.harness.testset;

import java.util.Optional;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;
import ru.ifmo.testlib.Outcome;

/** The jury's answer to a valid input: the solver's, held to the brute force where that can run. */
public final class Oracle {
  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_INPUT = 1000;

  /** An answer, with the reason not to trust it if there is one. */
  record Answer(String text, boolean bruteForced, Optional<String> doubt) {}

  private Oracle() {}

  static Answer answer(Problem problem, String input) {
    String answer = problem.solver().answer(input);
    Optional<String> searched = problem.solver().bruteForce(input);
    Outcome own = problem.check(input, answer, answer);
    Optional<String> doubt =
        own.getType() == Outcome.Type.OK
            ? searched.flatMap(
                other -> disagreement(problem, input, answer, "the brute force finds", other))
            : Optional.of("the checker rejects the solver's own answer: " + own.getComment());
    return new Answer(answer, searched.isPresent(), doubt);
  }

  /** The answer, where a doubt about it is the jury's fault. The origin says whose input it is. */
  public static String trustedAnswer(Problem problem, String input, String origin) {
    return trustedAnswer(problem, input, origin, Optional.empty());
  }

  /** The same, also held to what the input's generator promises. */
  public static String trustedAnswer(
      Problem problem, String input, String origin, Optional<String> promise) {
    Answer answer = answer(problem, input);
    Optional<String> doubt =
        answer
            .doubt()
            .or(
                () ->
                    promise.flatMap(
                        claim ->
                            disagreement(
                                problem, input, answer.text(), "its generator promises", claim)));
    if (doubt.isPresent()) {
      throw Fault.jury(
          problem.name()
              + ": "
              + doubt.get()
              + ", on "
              + origin
              + ":\n"
              + StringUtils.abbreviate(input, LONGEST_INPUT));
    }
    return answer.text();
  }

  /** The checker decides, since a problem may have several right answers. */
  static Optional<String> disagreement(
      Problem problem, String input, String answer, String claimant, String claim) {
    return problem.check(input, claim, answer).getType() == Outcome.Type.OK
        ? Optional.empty()
        : Optional.of(
            "the solver says " + quote(answer) + ", but " + claimant + " " + quote(claim));
  }

  private static String quote(String answer) {
    return "'" + StringUtils.abbreviate(StringUtils.normalizeSpace(answer), LONGEST_QUOTE) + "'";
  }
}
