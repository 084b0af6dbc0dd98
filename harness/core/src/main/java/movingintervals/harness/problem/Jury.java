package movingintervals.harness.problem;

import java.util.Optional;

/**
 * The roles of a problem's own code, each implemented by a class or by a program.
 *
 * @param tokenRule a token comparison that may replace the checker on another judge
 * @param usualOptions the options of an input that is not a test of the package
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
