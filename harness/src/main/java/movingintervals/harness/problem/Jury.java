package movingintervals.harness.problem;

import java.io.IOException;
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
    Optional<Examiner> examiner,
    AnswerSource answers,
    Explainer explainer,
    SearchAids searchAids,
    TestOptions usualOptions) {
  /** Changes with what judges an output. */
  public String fingerprintOfJudging() throws IOException {
    return checker.fingerprint() + (examiner.isPresent() ? " " + examiner.get().fingerprint() : "");
  }

  public Jury withValidator(InputValidator other) {
    return new Jury(
        other, checker, tokenRule, examiner, answers, explainer, searchAids, usualOptions);
  }

  public Jury withAnswers(AnswerSource other) {
    return new Jury(
        validator, checker, tokenRule, examiner, other, explainer, searchAids, usualOptions);
  }

  public Jury withChecker(OutputChecker other) {
    return new Jury(
        validator, other, tokenRule, examiner, answers, explainer, searchAids, usualOptions);
  }
}
