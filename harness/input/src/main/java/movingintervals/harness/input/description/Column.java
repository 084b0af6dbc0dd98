package movingintervals.harness.input.description;

import java.util.Arrays;
import java.util.OptionalInt;

/** The values of one variable in one input, in the order of the text. */
public final class Column {
  private long[] numbers = new long[2];
  private String[] words = new String[0];
  private int[] offsets = new int[0];
  private int size;
  private long version;

  /** For each depth of blocks, the size at which the current round of that block began. */
  private final int[] starts = new int[DescriptionParser.MOST_DEPTH + 1];

  public int size() {
    return size;
  }

  public long number(int at) {
    return numbers[at];
  }

  public String word(int at) {
    return words[at];
  }

  public long last() {
    return numbers[size - 1];
  }

  public int start(int depth) {
    return starts[depth];
  }

  /** Changes whenever a list of this column may have changed. */
  long version() {
    return version;
  }

  void begin(int depth) {
    starts[depth] = size;
    version++;
  }

  public void add(long number) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    numbers[size++] = number;
    version++;
  }

  public void add(long number, String word) {
    add(number);
    set(size - 1, number, word);
  }

  public void addAll(long[] more) {
    if (size + more.length > numbers.length) {
      numbers = Arrays.copyOf(numbers, Math.max(2 * size, size + more.length));
    }
    System.arraycopy(more, 0, numbers, size, more.length);
    resize(size + more.length);
  }

  public void set(int at, long number) {
    numbers[at] = number;
    version++;
  }

  public void set(int at, long number, String word) {
    if (at >= words.length) {
      words = Arrays.copyOf(words, numbers.length);
    }
    words[at] = word;
    set(at, number);
  }

  /** For an index, which keeps only its current value. */
  public void setOnly(long number) {
    size = 0;
    add(number);
  }

  /** Drops the last values, or brings back values that were dropped. */
  public void resize(int newSize) {
    size = newSize;
    version++;
  }

  public long[] numbersFrom(int start) {
    return Arrays.copyOfRange(numbers, start, size);
  }

  /** Records where the last value stands in the text. */
  void locateLast(int offset) {
    if (size > offsets.length) {
      offsets = Arrays.copyOf(offsets, numbers.length);
    }
    offsets[size - 1] = offset;
  }

  OptionalInt offset(int at) {
    return at < offsets.length ? OptionalInt.of(offsets[at]) : OptionalInt.empty();
  }
}
