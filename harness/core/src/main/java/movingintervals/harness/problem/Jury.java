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
    TestOptions usualOptions,
    Optional<DescribedInput> described) {
  public Jury(
      InputValidator validator,
      OutputChecker checker,
      Optional<TokenRule> tokenRule,
      AnswerSource answers,
      Explainer explainer,
      SearchAids searchAids,
      TestOptions usualOptions) {
    this(
        validator,
        checker,
        tokenRule,
        answers,
        explainer,
        searchAids,
        usualOptions,
        Optional.empty());
  }

  /** A search draws from this description. The validator stays as it is. */
  public Jury describedBy(DescribedInput other) {
    return new Jury(
        validator,
        checker,
        tokenRule,
        answers,
        explainer,
        searchAids,
        usualOptions,
        Optional.of(other));
  }

  public Jury withValidator(InputValidator other) {
    return new Jury(
        other, checker, tokenRule, answers, explainer, searchAids, usualOptions, described);
  }

  public Jury withAnswers(AnswerSource other) {
    return new Jury(
        validator, checker, tokenRule, other, explainer, searchAids, usualOptions, described);
  }

  public Jury withChecker(OutputChecker other) {
    return new Jury(
        validator, other, tokenRule, answers, explainer, searchAids, usualOptions, described);
  }
}
