package movingintervals.harness.input.infer;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Alphabet;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.input.tree.Refit;
import movingintervals.harness.input.tree.Validator;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailablePredicate;

/**
 * Finds which words a column can hold: any word over an alphabet, or only some, such as commands,
 * cards or times of day.
 */
record WordProbing(Sketch sketch, Probing probing, Validator validator, SeededRandom random) {
  private static final List<String> CLASSES =
      List.of("abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789");
  private static final int FEW_LETTERS = 8;
  private static final int FEW_WORDS = 8;
  private static final int LONGEST_CHOICE = 24;
  private static final int RANDOM_WORDS = 4;
  private static final int VARIANTS_TRIED = 60;

  /** The variants are given up after so many, if none of them is valid. */
  private static final int FIRST_VARIANTS = 16;

  void widen(String name) throws IOException {
    Optional<Description> description = sketch.parsed(Sketch.Detail.RANGES, List.of());
    for (Node example : description.map(probing::examplesIn).orElse(List.of())) {
      List<Node> values = example.values();
      int[] places =
          IntStream.range(0, values.size())
              .filter(
                  i -> values.get(i).variable().name().equals(name) && values.get(i).number() > 0)
              .toArray();
      if (places.length > 0) {
        int place = places[places.length - 1];
        String word = values.get(place).word();
        // A name that other lines refer to can change only together with them.
        boolean recurs =
            word.length() > 1 && values.stream().filter(one -> one.word().equals(word)).count() > 1;
        FailablePredicate<Node, IOException> isValid =
            input -> validator.accepts(Refit.textOf(description.orElseThrow(), input, false));
        widen(
            sketch.factsOf(name),
            word,
            values.stream().filter(one -> one.variable().isText()).count() > 1,
            other ->
                isValid.test(example.changed(place, old -> old.with(other)))
                    || (recurs
                        && isValid.test(
                            example.map(
                                old ->
                                    old.variable().kind() == Variable.Kind.WORD
                                            && old.word().equals(word)
                                        ? old.with(other)
                                        : old))));
        return;
      }
    }
  }

  private void widen(
      Facts known, String word, boolean isOneOfMany, FailablePredicate<String, IOException> isValid)
      throws IOException {
    widenLetters(known, word, letter -> isValid.test(StringUtils.chop(word) + letter));
    String letters = known.alphabet().letters();
    if (word.length() == 1
        || known.longest > LONGEST_CHOICE
        || known.shortest == 0
        || letters.contains(" ")
        || letters.contains("{")
        || sketch.lengthOf(known).isPresent()
        || takesAnyWord(letters, word, isValid)) {
      return;
    }
    int seen = known.words.size();
    int found = 0;
    for (int tries = 0;
        tries < (found > 0 ? VARIANTS_TRIED : FIRST_VARIANTS)
            && known.words.size() < Facts.MOST_WORDS_KEPT;
        tries++) {
      String variant = variantOf(List.copyOf(known.words), letters);
      if (!variant.isEmpty() && !known.words.contains(variant) && isValid.test(variant)) {
        known.words.add(variant);
        found++;
      }
    }
    // A single word with many valid variants is rather a long text with a rule, such as brackets.
    known.isChoice =
        known.words.size() > 1
            && (found > 0 ? isOneOfMany : seen <= FEW_WORDS && seen < known.tokens);
    // A line of a description has room for only so many words.
    known.isChoice &= sketch.parsed(Sketch.Detail.RANGES, List.of()).isPresent();
  }

  /** Adds a whole class of letters if some other letters of it are valid. */
  private static void widenLetters(
      Facts known, String word, FailablePredicate<Character, IOException> allows)
      throws IOException {
    String seen = known.alphabet().letters();
    for (String letters :
        CLASSES.stream()
            .filter(all -> StringUtils.containsAny(seen, all) || word.length() > 1)
            .toList()) {
      String others = StringUtils.replaceChars(letters, seen, "");
      boolean allowsAll =
          others.isEmpty()
              || (allows.test(others.charAt(0)) && allows.test(others.charAt(others.length() - 1)));
      for (int i = 0; i < others.length(); i++) {
        char letter = others.charAt(i);
        if (allowsAll
            || (StringUtils.containsAny(seen, letters)
                && seen.length() < FEW_LETTERS
                && allows.test(letter))) {
          known.letters.set(letter);
        }
      }
    }
  }

  private boolean takesAnyWord(
      String letters, String word, FailablePredicate<String, IOException> isValid)
      throws IOException {
    int valid = 0;
    for (int i = 0; i < RANDOM_WORDS; i++) {
      String other =
          Alphabet.textOf(word.chars().map(any -> letters.charAt(random.index(letters.length()))));
      valid += !other.equals(word) && isValid.test(other) ? 1 : 0;
    }
    return 2 * valid > RANDOM_WORDS;
  }

  /**
   * One of the words with another number in it, with another letter, or with the end of another
   * word.
   */
  private String variantOf(List<String> words, String letters) {
    String word = words.get(random.index(words.size()));
    String other = words.get(random.index(words.size()));
    int at = random.index(word.length());
    List<MatchResult> numbers = Pattern.compile("\\d{1,9}").matcher(word).results().toList();
    if (!numbers.isEmpty() && random.oneIn(2)) {
      MatchResult number = numbers.get(random.index(numbers.size()));
      int digits = number.group().length() + (random.oneIn(4) ? 1 : 0);
      String drawn = Long.toString(random.varied(0, Interval.power(10, digits) - 1));
      return StringUtils.overlay(
          word,
          StringUtils.leftPad(drawn, number.group().length(), '0'),
          number.start(),
          number.end());
    }
    return random.oneIn(2)
        ? word.substring(0, at)
            + StringUtils.substring(other, random.oneIn(2) ? at : at - word.length())
        : StringUtils.overlay(
            word, Character.toString(letters.charAt(random.index(letters.length()))), at, at + 1);
  }
}
