package movingintervals.harness.problem;

/** What a judge says of a run. */
public enum Verdict {
  AC,
  WA,
  PE,
  TLE,
  MLE,
  RTE,
  OLE,
  CE
}
