package movingintervals.inputs;

/** An input of a problem about equal intervals: their length, the target's, and the left ends. */
public final class EqualIntervalsInput {
  public final long length;
  public final long target;
  public final long[] starts;

  public EqualIntervalsInput(long length, long target, long[] starts) {
    this.length = length;
    this.target = target;
    this.starts = starts;
  }

  /** Reads a valid input. */
  public static EqualIntervalsInput parse(String input) {
    int[] cursor = {0};
    long[] starts = new long[(int) next(input, cursor)];
    long length = next(input, cursor);
    long target = next(input, cursor);
    for (int i = 0; i < starts.length; i++) {
      starts[i] = next(input, cursor);
    }
    return new EqualIntervalsInput(length, target, starts);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(starts.length).append(' ').append(length).append(' ').append(target).append('\n');
    for (int i = 0; i < starts.length; i++) {
      text.append(starts[i]).append(i + 1 < starts.length ? ' ' : '\n');
    }
    return text.toString();
  }

  private static long next(String input, int[] cursor) {
    int start = cursor[0];
    int end = start;
    while (input.charAt(end) > ' ') {
      end++;
    }
    cursor[0] = end + 1;
    return Long.parseLong(input, start, end, 10);
  }
}
