package movingintervals.harness.input.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import movingintervals.harness.input.Inputs;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.shape.Wish;
import movingintervals.harness.support.Fault;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Users make their hidden tests again from a seed, so a shape must always give the same bytes. */
class ReleasedShapesTest {
  private static final Map<String, String> DIGESTS =
      Map.ofEntries(
          Map.entry("n(1..60) k(0..n);a[n](-10^18..10^18);b[n](1..9)", "3fa079f9c739"),
          Map.entry(
              "n(1..60);p[n](1..n);x[n](0..99);require permutation(p) and increasing(x)",
              "38cc996e3f14"),
          Map.entry(
              "n(2..60);p[n - 1](1..index);repeat n - 1;  u(1..n) v(1..n) w(0..10^9);require tree(n, u, v)",
              "0c443470fd2a"),
          Map.entry(
              "n(2..30) m(1..90);repeat m;  u(1..n) v(1..n);require simple(u, v) and connected(n, u, v)",
              "4d51492974d3"),
          Map.entry("n(1..30) m(0..90);repeat m;  u(0..n - 1) v(0..n - 1)", "864fb8cc4050"),
          Map.entry(
              "n(3..40);repeat n;  x(-999..999) y(-999..999);require convex(x, y)", "ce3370fdaa30"),
          Map.entry(
              "n(1..40);repeat n;  x(-50..50, 2) y(-50..50, 2);  require abs(x - earlier(x)) > 0.5",
              "0d4811ab77c3"),
          Map.entry(
              "n(1..99) q(1..40);repeat q;  either;    '1' i(1..n) d('up' | 'down');    '2' l(1..n) r(l..n)",
              "4b5cffe4cd83"),
          Map.entry(
              "h(1..12) w(2..12);repeat h;  s('.#S', w);require count(s, 'S') == 1",
              "e1a242c0ec48"),
          Map.entry(
              "t(1..30);repeat t;  n(1..90);  s('a-z', n) z('01', 1..n);require sum(n) <= 90",
              "7aa97473e4b7"),
          Map.entry(
              "a(1..10^18) b(1..10^18) p(2..10^9);c[0..9](0..a);require a * b <= 10^24 and prime(p)",
              "3f33cca8e2f3"));

  static Stream<String> descriptions() {
    return DIGESTS.keySet().stream().sorted();
  }

  /** Covers each word that the description offers, and the plan of a problem that has none. */
  @ParameterizedTest
  @MethodSource("descriptions")
  void everyWordKeepsItsBytes(String text) {
    Structure structure = new Structure(Description.parse(Inputs.lines(text)));
    Stream<String> words =
        Stream.of(WORDS.split(", ", -1))
            .flatMap(word -> Stream.of(word, "all sizes 2..9, mixed, " + word));
    MessageDigest digest = DigestUtils.getSha256Digest();
    Stream.concat(
            words,
            new PlanShapes(structure).withoutTrials(40).stream().map(PlanShapes.Planned::shape))
        .forEach(shape -> digest.update((shape + "\n" + drawn(structure, shape)).getBytes(UTF_8)));
    assertThat(HexFormat.of().formatHex(digest.digest(), 0, 6)).isEqualTo(DIGESTS.get(text));
  }

  @Test
  void everyWordIsPinned() {
    assertThat(WORDS.split(", ", -1))
        .containsAll(Wish.Word.all().stream().map(Wish.Word::text).toList());
  }

  private static String drawn(Structure structure, String shape) {
    try {
      return new Drawer(shape, structure, "").draw(Inputs.random(shape.length())).text();
    } catch (Fault unsuitable) {
      return "";
    }
  }

  private static final String WORDS =
      """
      uniform, least, greatest, one above the least, one below the greatest, at either end, \
      small, near the least, near the greatest, in a tiny range, of any magnitude, near the \
      square root, near halves and quarters, near powers of two, near powers of ten, near \
      squares, prime, with small factors, next to other values, against hash tables, in random \
      order, equal, distinct, rising, falling, nearly sorted, in a zigzag, rising then falling, \
      against quicksort, of two values, of a few values, in two halves, with one outlier, in \
      long runs, periodic, mirrored, nearly mirrored, in a Fibonacci pattern, in a Thue-Morse \
      pattern, copying the one before, nearly copying the one before, reversing the one before, \
      rotating the one before, shuffling the one before, shifting the one before, a random \
      graph, a path, a star, a caterpillar, a broom, a deep tree, a binary tree, nearly a tree, \
      a cycle, a lollipop, a grid, layers, a clique, several components, loops, repeated edges, \
      labels shuffled, labels in order, labels reversed, edges shuffled, edges in order, edges \
      reversed, longest ranges, shortest ranges, nested ranges, disjoint ranges, the same place \
      again, a tiny grid, one line, one circle, the corners, an empty grid, a full grid, a \
      sparse grid, a dense grid, a spiral, a comb, a chessboard, random kinds, alternating \
      kinds, kinds in blocks, equal cases, uneven cases, one huge case, the most cases, a huge \
      case first, a huge case last, mixed, only kind 2, at most 1 KB, all sizes 7, all values \
      3..5""";
}
