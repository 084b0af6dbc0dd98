package movingintervals.validators;

import java.util.HashSet;
import java.util.Set;

/** Input of The Garden Path: the line "n k", then n lines "x l" with c different lengths. */
public final class TileValidator implements Validator {
  @Override
  public void read(InputReader in) {
    long n = in.integer("n");
    in.space();
    in.integer("k");
    in.lineEnd();
    Set<Long> lengths = new HashSet<>();
    for (long slab = 1; slab <= n; slab++) {
      in.integer("x");
      in.space();
      lengths.add(in.integer("l"));
      in.derived("c", "the number of different lengths", lengths.size(), slab == n);
      in.lineEnd();
    }
  }
}
