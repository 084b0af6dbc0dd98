package movingintervals.harness.document;

import org.commonmark.node.CustomBlock;

/** A block of an editorial: an input on which the named submission fails. */
public final class Counterexample extends CustomBlock {
  private final String submission;
  private final Example example;

  Counterexample(String submission, Example example) {
    this.submission = submission;
    this.example = example;
  }

  public String submission() {
    return submission;
  }

  public Example example() {
    return example;
  }
}
