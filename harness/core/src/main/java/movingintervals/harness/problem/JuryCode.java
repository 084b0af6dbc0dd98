package movingintervals.harness.problem;

import movingintervals.harness.language.Source;

/** A validator or a checker in the form that an export starts from. */
public sealed interface JuryCode {
  /** An instance of one of the tool's own classes, whose source ships in its jars. */
  record BuiltIn(Object instance) implements JuryCode {}

  /** A description of the input, which an export writes as a C++ program. */
  record Described(DescribedInput input) implements JuryCode {}

  /**
   * A program under testlib's protocol. A validator may also exit with 42 for a valid input.
   *
   * @param awardsPercent whether any points that it awards are a percentage of the test's points
   */
  record Testlib(Source source, boolean awardsPercent) implements JuryCode {
    public Testlib(Source source) {
      this(source, false);
    }
  }

  /** A checker, a manager or a validator under the protocol of CMS. */
  record Cms(Source source) implements JuryCode {}

  /** A program under the ICPC format's protocol, with the name by which tests give it arguments. */
  record Icpc(Source source, String name) implements JuryCode {}

  /** The default validator of the ICPC format, whose flags are each test's checker arguments. */
  record FlaggedTokens() implements JuryCode {}

  /** There is no checker: the interactor alone decides. */
  record None() implements JuryCode {}

  /**
   * A comparison of tokens.
   *
   * @param linesMatter whether each token must stand on the same line as in the answer
   */
  record Tokens(TokenRule rule, boolean linesMatter) implements JuryCode {}
}
