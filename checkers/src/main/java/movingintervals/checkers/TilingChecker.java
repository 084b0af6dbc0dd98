package movingintervals.checkers;

import java.util.Arrays;
import java.util.Comparator;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/**
 * For The Garden Path. Any paving with the fewest moves is right. The jury's paving is verified as
 * the contestant's is, and a paving that beats it is the jury's failure.
 */
public final class TilingChecker implements Checker {
  private static final int NONE = -1;

  /** What an output says it moves, and what its paving does move. */
  private record Moves(long claimed, long actual) {}

  @Override
  public Outcome test(InStream inf, InStream ouf, InStream ans) {
    int n = inf.nextInt();
    int allowed = inf.nextInt();
    long[] starts = new long[n];
    long[] lengths = new long[n];
    for (int i = 0; i < n; i++) {
      starts[i] = inf.nextLong();
      lengths[i] = inf.nextLong();
    }
    // The jury's file comes first: a bad answer must be FAIL whatever the contestant printed.
    Moves jury = read(new Tokens(ans, "the jury's answer"), ans, starts, lengths);
    if (jury.claimed() != jury.actual() || jury.actual() > allowed) {
      return new Outcome(
          Outcome.Type.FAIL,
          "the jury claims "
              + jury.claimed()
              + " moves of "
              + allowed
              + ", and makes "
              + jury.actual());
    }
    Moves found = read(new Tokens(ouf, "the output"), ouf, starts, lengths);
    long toBeat = jury.actual() == NONE ? allowed + 1L : jury.actual();
    if (found.actual() != NONE && found.actual() < toBeat) {
      return new Outcome(
          Outcome.Type.FAIL,
          "the jury says "
              + jury.actual()
              + ", but the output paves the path in "
              + found.actual()
              + " moves");
    }
    if (found.claimed() != found.actual()) {
      return new Outcome(
          Outcome.Type.WA, "claims " + found.claimed() + " moves, but makes " + found.actual());
    }
    return found.actual() == jury.actual()
        ? new Outcome(Outcome.Type.OK, "the answer is " + jury.actual())
        : new Outcome(Outcome.Type.WA, "expected " + jury.actual() + ", found " + found.actual());
  }

  private static Moves read(Tokens tokens, InStream stream, long[] starts, long[] lengths) {
    long claimed = tokens.integer();
    if (claimed == NONE) {
      tokens.requireEnd();
      return new Moves(NONE, NONE);
    }
    long[] positions = new long[starts.length];
    Integer[] leftToRight = new Integer[starts.length];
    for (int i = 0; i < starts.length; i++) {
      positions[i] = tokens.integer();
      leftToRight[i] = i;
    }
    tokens.requireEnd();
    Arrays.sort(leftToRight, Comparator.comparingLong(i -> positions[i]));
    long pavedTo = 0;
    long moved = 0;
    for (int slab : leftToRight) {
      if (positions[slab] != pavedTo) {
        throw stream.quit(
            Outcome.Type.WA,
            "the path is paved up to "
                + pavedTo
                + ", but the next slab, number "
                + (slab + 1)
                + ", starts at "
                + positions[slab]);
      }
      pavedTo += lengths[slab];
      moved += positions[slab] == starts[slab] ? 0 : 1;
    }
    return new Moves(claimed, moved);
  }
}
