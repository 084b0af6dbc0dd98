package movingintervals.harness.problem;

/** What a checker says of one output. */
public record Check(Kind kind, String comment) {
  /** As in testlib. FAIL blames the jury. */
  public enum Kind {
    OK,
    WA,
    PE,
    FAIL
  }

  public boolean isOk() {
    return kind == Kind.OK;
  }
}
