package movingintervals.families.common;

import java.util.Arrays;
import movingintervals.generators.SeededRandom;
import org.apache.commons.lang3.ArrayUtils;

/** How the left ends are listed. The regular orders are the worst cases of home-made sorts. */
enum Order {
  SHUFFLED,
  SORTED,
  REVERSED,
  ORGAN_PIPE;

  void apply(long[] starts, SeededRandom random) {
    if (this == SHUFFLED) {
      random.shuffle(starts);
      return;
    }
    Arrays.sort(starts);
    if (this == REVERSED) {
      ArrayUtils.reverse(starts);
    } else if (this == ORGAN_PIPE) {
      long[] sorted = starts.clone();
      for (int i = 0; i < sorted.length; i++) {
        starts[i % 2 == 0 ? i / 2 : sorted.length - 1 - i / 2] = sorted[i];
      }
    }
  }
}
