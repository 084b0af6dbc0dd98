package movingintervals.arrange;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Stores millions of exact numbers in two arrays. A number that does not fit is kept as a
 * BigDecimal.
 */
final class Decimals extends AbstractList<BigDecimal> {
  private static final int SAFE_DIGITS = 18;

  private final long[] digits;
  private final byte[] scales;
  private final Map<Integer, BigDecimal> unusual = new HashMap<>();

  Decimals(int size, IntFunction<BigDecimal> values) {
    digits = new long[size];
    scales = new byte[size];
    for (int i = 0; i < size; i++) {
      BigDecimal value = values.apply(i);
      if (value.precision() <= SAFE_DIGITS && Math.abs(value.scale()) <= Byte.MAX_VALUE) {
        digits[i] = value.scaleByPowerOfTen(value.scale()).longValue();
        scales[i] = (byte) value.scale();
      } else {
        unusual.put(i, value);
      }
    }
  }

  @Override
  public BigDecimal get(int index) {
    BigDecimal whole = unusual.isEmpty() ? null : unusual.get(index);
    return whole != null ? whole : BigDecimal.valueOf(digits[index], scales[index]);
  }

  @Override
  public int size() {
    return digits.length;
  }
}
