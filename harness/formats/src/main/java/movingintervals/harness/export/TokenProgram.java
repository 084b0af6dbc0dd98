package movingintervals.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.support.Resources;

/** Our token comparison as a testlib checker in C++, for judges whose own comparison differs. */
public final class TokenProgram {
  private TokenProgram() {}

  public static byte[] source(JuryCode.Tokens comparison) {
    TokenRule rule = comparison.rule();
    String text = Resources.text(TokenProgram.class, "check.cpp");
    return text.replace(
            "kAbsolute = -1",
            "kAbsolute = " + rule.absolute().map(BigDecimal::toString).orElse("-1"))
        .replace(
            "kRelative = -1",
            "kRelative = " + rule.relative().map(BigDecimal::toString).orElse("-1"))
        .replace("kCaseMatters = true", "kCaseMatters = " + rule.caseMatters())
        .replace("kLinesMatter = false", "kLinesMatter = " + comparison.linesMatter())
        .getBytes(UTF_8);
  }
}
