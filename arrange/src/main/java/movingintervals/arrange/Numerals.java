package movingintervals.arrange;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/**
 * Stores millions of short texts in one buffer. A String for each would take eight times the
 * memory.
 */
final class Numerals extends AbstractList<String> {
  private final StringBuilder letters = new StringBuilder();
  private int[] ends = new int[16];
  private int size;

  @Override
  public boolean add(String text) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2);
    }
    ends[size++] = letters.append(text).length();
    return true;
  }

  @Override
  public String get(int index) {
    Objects.checkIndex(index, size);
    return letters.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
  }

  @Override
  public int size() {
    return size;
  }

  void dropLast() {
    size--;
    letters.setLength(size == 0 ? 0 : ends[size - 1]);
  }

  boolean haveAMark() {
    return letters.indexOf(".") >= 0 || letters.indexOf(",") >= 0;
  }
}
