package movingintervals.checkers;

import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/** For problems whose input starts with n and whose answer is one integer from 0 to n. */
public final class MoveCountChecker implements Checker {
  @Override
  public Outcome test(InStream inf, InStream ouf, InStream ans) {
    // The jury's files come first: a bad answer must be FAIL whatever the contestant printed.
    long n = inf.nextLong();
    long expected = onlyInteger(ans, "the jury's answer");
    if (expected < 0 || expected > n) {
      return new Outcome(Outcome.Type.FAIL, "the jury's answer " + expected + " is not in 0.." + n);
    }
    long found = onlyInteger(ouf, "the output");
    return found == expected
        ? new Outcome(Outcome.Type.OK, "the answer is " + expected)
        : new Outcome(Outcome.Type.WA, "expected " + expected + ", found " + found);
  }

  private static long onlyInteger(InStream stream, String name) {
    Tokens tokens = new Tokens(stream, name);
    long value = tokens.integer();
    tokens.requireEnd();
    return value;
  }
}
