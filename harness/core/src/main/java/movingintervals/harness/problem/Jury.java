package movingintervals.harness.problem;

import java.util.Optional;

/**
 * The roles that a problem's own code plays, whether as classes or as programs.
 *
 * @param tokenRule a comparison that may stand in for the checker on another judge
 * @param usualOptions those of an input that is no test of the package
 */
public record Jury(
    InputValidator validator,
    OutputChecker checker,
    Optional<TokenRule> tokenRule,
    AnswerSource answers,
    Explainer explainer,
    SearchAids searchAids,
    TestOptions usualOptions) {

  public Jury withValidator(InputValidator other) {
    return new Jury(other, checker, tokenRule, answers, explainer, searchAids, usualOptions);
  }

  public Jury withAnswers(AnswerSource other) {
    return new Jury(validator, checker, tokenRule, other, explainer, searchAids, usualOptions);
  }

  public Jury withChecker(OutputChecker other) {
    return new Jury(validator, other, tokenRule, answers, explainer, searchAids, usualOptions);
  }
}
