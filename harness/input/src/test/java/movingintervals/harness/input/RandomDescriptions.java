package movingintervals.harness.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.shape.Wish;
import org.apache.commons.lang3.StringUtils;

/** Puts descriptions together from pieces that each have valid inputs, and damages texts. */
record RandomDescriptions(SeededRandom random) {
  /** "@" becomes a suffix that keeps the names apart, "N" a size, and "R" a range. */
  private static final List<String> PIECES =
      List.of(
          "n@(1..N) k@(0..n@);a@[n@](R) b@[k@](R)",
          "n@(0..N);a@[n@](R);require sorted(a@)",
          "n@(1..N);a@[n@](R);require distinct(a@)",
          "n@(1..N);a@[n@](R);require increasing(a@)",
          "n@(1..N);p@[n@](0..n@ - 1);require permutation(p@)",
          "n@(1..N) k@(1..10^6);a@[n@](1..10^5);require sum(a@) == k@",
          "n@(1..N);a@[n@](0..10^9);b@[n@](0..10^9);require a@ < b@ and sum(b@) <= 10^10;x@(min(a@)..max(b@))",
          "n@(2..N);p@[n@ - 1](1..index)",
          "n@(1..N);repeat n@ - 1;  u@(1..n@) v@(1..n@) w@(R);require tree(n@, u@, v@)",
          "n@(2..N) m@(1..N);repeat m@;  u@(0..n@ - 2) v@(u@ + 1..n@ - 1);require connected(n@, u@, v@) and simple(u@, v@)",
          "n@(1..10^9) m@(0..N);repeat m@;  u@(1..n@) v@(1..n@);require acyclic(n@, u@, v@) and distinct(u@, v@)",
          "n@(2..N) m@(0..N);repeat m@;  u@(1..n@) v@(1..n@);  require u@ != v@",
          "n@(3..N);repeat n@;  x@(-500..500) y@(0..10^9);require convex(x@, y@)",
          "n@(1..N);repeat n@;  x@(R) y@(R);require distinct(x@, y@)",
          "n@(1..N) q@(1..N);repeat q@;  either;    '1' i@(1..n@) x@(R);    '2' i@(1..n@) r@(i@..n@);    'all' k@(0..3) c@[k@](R)",
          "h@(1..N) w@(2..N);repeat h@;  s@('.#SG', w@);require count(s@, 'S') == 1 and count(s@, 'G') == 1",
          "h@(1..9) w@(1..9);repeat h@;  a@[w@](R)",
          "n@(1..N);repeat n@;  s@('a-z', 1..N);require distinct(s@) and sum(len(s@)) <= 100",
          "s@('0-9', 1..N) d@('up' | 'down') t@('ab', len(s@));require s@[1] != '0' or len(s@) == 1",
          "n@(1..N);repeat n@ as i@;  k@(0..n@ - 1) a@[k@](1..n@);  require distinct(a@) and a@ != i@;require sum(k@) <= 3 * n@",
          "x@(-1.5..10^3, 3) y@(x@..10^3, 2..6) z@[2](0..1, 18);require x@ * y@ <= 5000.5",
          "a@(1..10^18) b@(1..10^18) p@(2..10^12);require a@ * b@ <= 10^24 and prime(p@) and a@ % 3 == 1",
          "n@(1..N);repeat n@;  x@(0..999) r@(1..9);  require abs(x@ - earlier(x@)) > r@ + earlier(r@) and sum(earlier(r@)) < 99",
          "a@(R) b@(R) c@(R);require a@ <= b@ <= c@ and abs(a@ - c@) >= 1",
          "k@(0..4) a@[k@..N](R);'';line@('a-z ?', 0..N)");

  private static final List<String> RANGES =
      List.of("0..1", "1..9", "-100..100", "1..10^9", "-10^18..10^18", "-2^63..2^63 - 1");
  private static final String STRAY = "0123456789 \n\n-+.az#S()[],\"=<^\r\t";

  String description() {
    List<String> lines = new ArrayList<>();
    for (int piece = random.index(3); piece >= 0; piece--) {
      String text =
          any(PIECES)
              .replace("@", Integer.toString(piece))
              .replace("N", any(List.of("5", "12", "40")))
              .replace("R", any(RANGES));
      boolean hasCases = random.oneIn(3);
      lines.add(
          hasCases
              ? "t"
                  + piece
                  + "(0..6);repeat t"
                  + piece
                  + ";  "
                  + text.replace(";", ";  ")
                  + (text.startsWith("n") && !text.contains("10^9) m")
                      ? ";require sum(n" + piece + ") <= 50"
                      : "")
              : text);
    }
    return Inputs.lines(
        String.join(";", lines) + (random.oneIn(6) ? ";repeat 0..4;  z(0..9);'end'" : ""));
  }

  String shape(Structure structure) {
    List<String> clauses = new ArrayList<>();
    for (int left = random.index(5); left > 0; left--) {
      Wish.Word word =
          any(Wish.Word.all().stream().filter(structure.vocabulary()::offers).toList());
      String subject =
          random.oneIn(2)
              ? any(structure.description().fields()).name()
              : any(List.of("all values", "all sizes"));
      clauses.add(
          word instanceof Wish.Numbers || word instanceof Wish.Order
              ? subject + " " + word.text()
              : word.text());
    }
    return String.join(", ", clauses);
  }

  /** Changes a character, a number or a line. */
  String damaged(String text) {
    int at = random.index(text.length());
    List<String> lines = new ArrayList<>(text.lines().toList());
    List<MatchResult> numbers = Pattern.compile("\\d+").matcher(text).results().toList();
    MatchResult number = numbers.isEmpty() ? null : any(numbers);
    return switch (random.index(number == null ? 4 : 8)) {
      case 0 -> text.substring(0, at) + text.substring(at + 1);
      case 1, 2 ->
          text.substring(0, at)
              + STRAY.charAt(random.index(STRAY.length()))
              + text.substring(at + random.index(2));
      case 3 -> {
        lines.set(random.index(lines.size()), any(lines));
        yield String.join("\n", lines) + "\n";
      }
      case 4, 5 -> StringUtils.overlay(text, any(numbers).group(), number.start(), number.end());
      default ->
          StringUtils.overlay(
              text,
              new BigInteger(number.group())
                  .add(BigInteger.valueOf(random.oneIn(2) ? 1 : -1))
                  .toString(),
              number.start(),
              number.end());
    };
  }

  private <T> T any(List<T> options) {
    return options.get(random.index(options.size()));
  }
}
