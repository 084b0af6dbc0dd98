package movingintervals.harness.format.own;

import java.math.BigDecimal;
import java.util.Optional;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.support.Yaml;

/** Reads the keys of problem.yaml that say how outputs may be compared without a checker. */
final class TokenRuleKeys {
  private TokenRuleKeys() {}

  static Optional<TokenRule> in(Yaml manifest) {

    Optional<Yaml> given = manifest.find("tolerance");
    Optional<BigDecimal> tolerance = given.map(Yaml::decimal);
    if (tolerance.filter(value -> value.signum() < 0).isPresent()) {
      throw given.orElseThrow().fault("a tolerance cannot be negative");
    }
    Optional<Boolean> unique = manifest.find("unique_answer").map(Yaml::bool);
    if (manifest.find("checker").isEmpty()) {
      if (!unique.orElse(true)) {
        throw manifest
            .get("unique_answer")
            .fault("a problem with several right answers needs a 'checker'");
      }
      return Optional.of(new TokenRule(true, false, tolerance, tolerance));
    }
    if (given.isPresent()) {
      throw given.get().fault("a tolerance cannot be used together with a 'checker'");
    }
    return Optional.of(TokenRule.EXACT).filter(rule -> unique.orElse(false));
  }
}
