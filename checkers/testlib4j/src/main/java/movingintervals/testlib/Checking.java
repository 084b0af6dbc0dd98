package movingintervals.testlib;

import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/** Runs a checker in this process, under testlib4j's rules. Not for use by checkers. */
public final class Checking {
  private Checking() {}

  /** Returns the outcome. Unread output turns OK into PE, and a checker's crash is FAIL. */
  public static Outcome run(Checker checker, String input, String output, String answer) {
    InStream ouf = new TextStream(output, false);
    Outcome outcome;
    try {
      outcome = checker.test(new TextStream(input, true), ouf, new TextStream(answer, true));
    } catch (Outcome thrown) {
      outcome = thrown;
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      return new Outcome(Outcome.Type.FAIL, "the checker crashed: " + e);
    }
    if (outcome.getType() == Outcome.Type.OK && !ouf.seekEoF()) {
      return new Outcome(Outcome.Type.PE, "the output goes on after the answer");
    }
    return outcome;
  }
}
