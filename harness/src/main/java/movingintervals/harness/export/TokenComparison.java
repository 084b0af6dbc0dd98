package movingintervals.harness.export;

import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/** What a judge does without a checker. */
final class TokenComparison implements Checker {
  @Override
  public Outcome test(InStream inf, InStream ouf, InStream ans) {
    while (!ans.seekEoF()) {
      String expected = ans.nextToken();
      String found = ouf.nextToken();
      if (!found.equals(expected)) {
        return new Outcome(Outcome.Type.WA, "expected " + expected + ", found " + found);
      }
    }
    return new Outcome(Outcome.Type.OK, "the same tokens");
  }
}
