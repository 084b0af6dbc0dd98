package movingintervals.harness.jury;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;

/**
 * Compares as CMS does without a checker: the same tokens on the same lines. Empty lines at the end
 * do not count.
 */
public record WhiteDiff() implements OutputChecker {
  private static final TokenChecker TOKENS = new TokenChecker(TokenRule.EXACT);

  @Override
  public CheckerResult check(TestData test, Data output, RunMode mode) throws IOException {
    CheckerResult tokens = TOKENS.check(test, output, mode);
    return !tokens.isOk() || Arrays.equals(linesOfTokens(test.answer()), linesOfTokens(output))
        ? tokens
        : new CheckerResult(
            CheckerResult.Kind.PE, "the tokens are right, but the line ends between them differ");
  }

  /** For each line end before the last token, the number of tokens before it. */
  private static long[] linesOfTokens(Data text) throws IOException {
    LongStream.Builder ends = LongStream.builder();
    long tokens = 0;
    boolean isInAToken = false;
    for (byte next : text.bytes()) {
      boolean isSpace = next == ' ' || (next >= '\t' && next <= '\r');
      tokens += isSpace || isInAToken ? 0 : 1;
      isInAToken = !isSpace;
      if (next == '\n') {
        ends.add(tokens);
      }
    }
    long all = tokens;
    return ends.build().filter(before -> before < all).toArray();
  }

  @Override
  public boolean comparesTokens() {
    return true;
  }

  @Override
  public JuryCode code() {
    return new JuryCode.Tokens(TokenRule.EXACT, true);
  }

  @Override
  public String fingerprint() {
    return toString();
  }
}
