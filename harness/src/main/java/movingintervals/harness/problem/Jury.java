package movingintervals.harness.problem;

import java.util.Optional;

/**
 * The roles that a problem's own code plays, whether as classes or as programs.
 *
 * @param tokenRule a comparison that may stand in for the checker on another judge
 */
public record Jury(
    InputValidator validator,
    OutputChecker checker,
    Optional<TokenRule> tokenRule,
    AnswerSource answers,
    Explainer explainer,
    SearchAids searchAids) {
  public Jury withChecker(OutputChecker other) {
    return new Jury(validator, other, tokenRule, answers, explainer, searchAids);
  }
}
