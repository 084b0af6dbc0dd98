package movingintervals.harness.problem;

/** The verdict of a run. */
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
