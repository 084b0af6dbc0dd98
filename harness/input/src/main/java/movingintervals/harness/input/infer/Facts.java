package movingintervals.harness.input.infer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import movingintervals.harness.input.description.Alphabet;
import org.apache.commons.lang3.StringUtils;

/** What all valid inputs so far have shown of one column, or of the length of one open list. */
final class Facts {
  static final BigDecimal HUGE = BigDecimal.TEN.pow(18).multiply(BigDecimal.valueOf(4));
  private static final BigDecimal TINY = BigDecimal.valueOf(2);
  static final int MOST_WORDS_KEPT = 40;
  private static final int MOST_DIGITS = 18;
  private static final Pattern NUMBER =
      Pattern.compile("0|-?[1-9]\\d{0,18}|(?!-0\\.0+$)-?(0|[1-9]\\d{0,17})\\.\\d{1,15}");

  /** A limit that has held so far: the latest value of another name, plus an offset. */
  record Limit(String name, int offset) {
    @Override
    public String toString() {
      return offset == 0 ? name : name + (offset < 0 ? " - " : " + ") + Math.abs(offset);
    }
  }

  final List<Limit> caps = new ArrayList<>();
  final List<Limit> floors = new ArrayList<>();

  /** The caps that a value of more than {@link #TINY} has reached. */
  private final Set<Limit> reachedCaps = new HashSet<>();

  /** The names whose value has been the length of every token. */
  final List<String> lengths = new ArrayList<>();

  final Set<String> words = new TreeSet<>();
  final BitSet letters = new BitSet();
  boolean isChoice;
  long tokens;
  long shortest = Long.MAX_VALUE;
  long longest;
  BigDecimal least = HUGE;
  BigDecimal most = HUGE.negate();
  int fewestPlaces = Integer.MAX_VALUE;
  int places;

  /** For each name, the greatest value that it had when a value of this column was pushed up. */
  final Map<String, BigDecimal> reaches = new HashMap<>();

  private boolean areNumbers = true;
  private boolean areBinary = true;

  /** Starts with every limit and length that the earlier names could give. Examples remove some. */
  Facts(List<String> earlier, List<String> neighbours) {
    earlier.forEach(other -> caps.addAll(List.of(new Limit(other, -1), new Limit(other, 0))));
    neighbours.forEach(other -> floors.addAll(List.of(new Limit(other, 1), new Limit(other, 0))));
    earlier.stream().filter(name -> !name.equals("index")).forEach(lengths::add);
  }

  /** Records a token, and returns its value if it is a number. */
  Optional<BigDecimal> see(String token, Map<String, BigDecimal> latest) {
    tokens++;
    if (words.size() < MOST_WORDS_KEPT) {
      words.add(token);
    }
    isChoice &= words.contains(token);
    token.chars().forEach(letters::set);
    shortest = Math.min(shortest, token.length());
    longest = Math.max(longest, token.length());
    lengths.removeIf(
        other ->
            compare(BigDecimal.valueOf(token.length()), new Limit(other, 0), latest).orElse(1)
                != 0);
    areBinary &= StringUtils.containsOnly(token, "01");
    Optional<BigDecimal> number =
        Optional.of(token)
            .filter(text -> NUMBER.matcher(text).matches())
            .map(BigDecimal::new)
            .filter(value -> value.abs().compareTo(HUGE) <= 0);
    areNumbers &= number.isPresent();
    number.ifPresent(
        value -> {
          least = least.min(value);
          most = most.max(value);
          places = Math.max(places, value.scale());
          fewestPlaces = Math.min(fewestPlaces, value.scale());
          caps.removeIf(cap -> compare(value, cap, latest).orElse(1) > 0);
          for (Limit cap : caps) {
            if (value.compareTo(TINY) > 0
                && !reachedCaps.contains(cap)
                && compare(value, cap, latest).orElse(1) == 0) {
              reachedCaps.add(cap);
            }
          }
          floors.removeIf(floor -> compare(value, floor, latest).orElse(-1) < 0);
        });
    return number;
  }

  private static Optional<Integer> compare(
      BigDecimal value, Limit limit, Map<String, BigDecimal> latest) {
    return Optional.ofNullable(latest.get(limit.name()))
        .map(other -> value.compareTo(other.add(BigDecimal.valueOf(limit.offset()))));
  }

  /**
   * A short number may have the length of a count by chance, so only long or binary tokens are
   * taken for words of digits.
   */
  boolean isNumeric() {
    boolean isDigitString =
        !lengths.isEmpty() && places == 0 && (longest >= 4 || (longest >= 2 && areBinary));
    return areNumbers
        && !isDigitString
        && (places == 0
            || least.abs().max(most.abs()).setScale(places, RoundingMode.UP).precision()
                <= MOST_DIGITS);
  }

  /** Whether its tokens are taken for words, although they could be numbers. */
  boolean mayBeNumeric() {
    return areNumbers && !isNumeric() && !(areBinary && tokens > 2 && words.size() > 2);
  }

  BigDecimal reachOf(Limit cap) {
    return reaches.getOrDefault(cap.name(), BigDecimal.ZERO);
  }

  /**
   * A value that stays tiny, such as a kind or a probability, is below most other values by chance.
   */
  boolean isBelowByChance(Limit cap) {
    return !reachedCaps.contains(cap)
        && (cap.name().equals("index")
            ? most.compareTo(TINY) > 0
            : most.compareTo(TINY) <= 0 && reachOf(cap).compareTo(most.add(BigDecimal.ONE)) > 0);
  }

  boolean isWhole() {
    return isNumeric() && places == 0;
  }

  Alphabet alphabet() {
    return new Alphabet(tokens == 0 || letters.isEmpty() ? "a" : Alphabet.textOf(letters.stream()));
  }
}
