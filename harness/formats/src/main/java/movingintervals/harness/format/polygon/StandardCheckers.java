package movingintervals.harness.format.polygon;

import java.math.BigDecimal;
import java.util.Optional;
import movingintervals.harness.problem.TokenRule;

/** The standard checkers of testlib that only compare tokens. */
final class StandardCheckers {
  private StandardCheckers() {}

  static Optional<TokenRule> ruleOf(String name) {
    return switch (name.replaceAll("^std::|\\.cpp$", "")) {
      case "wcmp", "ncmp", "hcmp", "icmp" -> Optional.of(TokenRule.EXACT);
      case "yesno", "nyesno" ->
          Optional.of(new TokenRule(false, false, Optional.empty(), Optional.empty()));
      case "rcmp4" -> within("1e-4", true);
      case "rcmp6", "dcmp" -> within("1e-6", true);
      case "rcmp9" -> within("1e-9", true);
      case "rcmp", "acmp" -> within("1.5e-6", false);
      case "rncmp" -> within("1.5e-5", false);
      default -> Optional.empty();
    };
  }

  private static Optional<TokenRule> within(String error, boolean orRelative) {
    Optional<BigDecimal> most = Optional.of(new BigDecimal(error));
    return Optional.of(new TokenRule(true, false, most, most.filter(any -> orRelative)));
  }
}
