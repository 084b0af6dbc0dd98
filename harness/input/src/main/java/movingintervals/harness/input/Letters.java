package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Draws and edits the words of one input. */
final class Letters {
  private static final List<String> CLASSES =
      List.of("abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789");

  private final Grammar grammar;
  private final Choices choices;
  private final List<String> named;
  private final Map<String, String> alphabets = new HashMap<>();
  private final Map<String, List<String>> fitting = new HashMap<>();

  /** The named words are the quoted words in the programs' sources. */
  Letters(Grammar grammar, Choices choices, List<String> named) {
    this.grammar = grammar;
    this.choices = choices;
    this.named = named;
  }

  /**
   * Draws the words of a column.
   *
   * @param lengths gives the length of each word, if no other column fixes it
   */
  List<String> draw(String name, int count, Map<String, Node> latest, IntSupplier lengths) {
    Column column = grammar.column(name);
    List<String> seen = column.seen.isEmpty() ? List.of("a") : column.seen;
    Optional<Long> fixed =
        grammar.lengthOf(name).map(length -> Math.max(0, Column.valueOf(length, latest)));
    int manner =
        fixed.isPresent() ? 0 : choices.pick("words " + name, 2, 1, 1, 1, 2 * hasNamed(name));
    if (manner == 1) {
      return Stream.generate(() -> choices.any(seen)).limit(count).toList();
    }
    if (manner == 2) {
      return Stream.generate(() -> edited(name, edited(name, choices.any(seen))))
          .limit(count)
          .toList();
    }
    if (manner == 4) {
      return Stream.generate(() -> aroundANamedWord(name, lengths)).limit(count).toList();
    }
    String singles = singlesOf(name);
    boolean placesSingles = !singles.isEmpty() && choices.flip("singles " + name, 0.6);
    String letters = alphabetOf(name, placesSingles ? singles : "");
    int period = choices.oneIn(6) ? (int) choices.between(1, 4) : Integer.MAX_VALUE;
    List<StringBuilder> words = new ArrayList<>();
    while (words.size() < count) {
      long length =
          fixed.orElseGet(
              () -> manner == 3 ? (long) choices.any(seen).length() : (long) lengths.getAsInt());
      StringBuilder word = new StringBuilder();
      for (int i = 0; i < length; i++) {
        word.append(
            i >= period
                ? word.charAt(i - period)
                : letters.charAt(choices.random.nextInt(letters.length())));
      }
      words.add(word);
    }
    for (int i = 0; placesSingles && i < singles.length() && count > 0; i++) {
      StringBuilder word = choices.any(words);
      if (!word.isEmpty()) {
        word.setCharAt(choices.random.nextInt(word.length()), singles.charAt(i));
      }
    }
    return words.stream().map(StringBuilder::toString).toList();
  }

  String edited(String name, String word) {
    String letters = alphabetOf(name, "");
    char letter = letters.charAt(choices.random.nextInt(letters.length()));
    if (word.isEmpty()) {
      return word;
    }
    StringBuilder edited = new StringBuilder(word);
    int at = choices.random.nextInt(word.length());
    int other = choices.random.nextInt(word.length());
    String piece = word.substring(Math.min(at, other), Math.max(at, other) + 1);
    double resizes = grammar.lengthOf(name).isPresent() ? 0 : 1;
    switch (choices.pick(
        "edit " + name, 2, 2, 1, resizes, resizes, resizes, resizes, 1, resizes * hasNamed(name))) {
      case 0 -> edited.setCharAt(at, letter);
      case 1 ->
          edited.setCharAt(
              at,
              CLASSES.stream()
                  .filter(all -> all.indexOf(word.charAt(at)) >= 0)
                  .findAny()
                  .map(all -> all.charAt(choices.random.nextInt(all.length())))
                  .orElse(letter));
      case 2 ->
          edited
              .replace(at, at + 1, word.substring(other, other + 1))
              .setCharAt(other, word.charAt(at));
      case 3 -> edited.insert(at + choices.random.nextInt(2), letter);
      case 4 -> edited.deleteCharAt(at);
      case 5 -> edited.insert(choices.random.nextInt(word.length() + 1), piece);
      case 6 -> edited.delete(Math.min(at, other), Math.max(at, other));
      case 7 -> edited.deleteCharAt(at).insert(Math.min(at + 1, edited.length()), word.charAt(at));
      default -> {
        boolean whole = choices.oneIn(2);
        edited.replace(whole ? 0 : at, whole ? word.length() : at, choices.any(namedFor(name)));
      }
    }
    return edited.isEmpty() ? word : edited.toString();
  }

  /** Returns a named word or a small edit of it, either alone or among other letters. */
  private String aroundANamedWord(String name, IntSupplier lengths) {
    String word = choices.any(namedFor(name));
    for (long edits = choices.between(-1, 2); edits > 0; edits--) {
      word = edited(name, word);
    }
    String filler = choices.flip("among others " + name, 0.5) ? alphabetOf(name, "") : "";
    StringBuilder all = new StringBuilder();
    for (int left = filler.isEmpty() ? 0 : lengths.getAsInt() - word.length(); left > 0; left--) {
      all.append(filler.charAt(choices.random.nextInt(filler.length())));
    }
    return all.insert(choices.any(List.of(0, all.length(), all.length() / 2)), word).toString();
  }

  /** Returns the named words that use only the kinds of characters that the column has. */
  private List<String> namedFor(String name) {
    return fitting.computeIfAbsent(
        name,
        any -> {
          String allowed = withTheirClasses(lettersOf(name)) + " ";
          return named.stream().filter(word -> StringUtils.containsOnly(word, allowed)).toList();
        });
  }

  /** Returns 1 if a named word fits the column and 0 otherwise, for use as a weight. */
  private double hasNamed(String name) {
    return namedFor(name).isEmpty() ? 0 : 1;
  }

  private String lettersOf(String name) {
    return StringUtils.left(String.join("", grammar.column(name).seen), 500);
  }

  private static String withTheirClasses(String letters) {
    return letters
        + CLASSES.stream()
            .filter(all -> StringUtils.containsAny(letters, all))
            .collect(Collectors.joining());
  }

  /** Returns the letters to draw from. A letter that appears more often is drawn more often. */
  private String alphabetOf(String name, String except) {
    return alphabets.computeIfAbsent(name + " " + except, any -> newAlphabet(name, except));
  }

  private String newAlphabet(String name, String except) {
    String used =
        StringUtils.defaultIfEmpty(StringUtils.replaceChars(lettersOf(name), except, ""), "a");
    String distinct =
        used.chars()
            .distinct()
            .sorted()
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return switch (choices.pick("alphabet " + name, 2, 2, 2, 1, 1, 2 * hasNamed(name))) {
      case 0 -> used;
      case 1 -> distinct;
      case 2 ->
          Stream.generate(
                  () ->
                      Character.toString(
                          distinct.charAt(choices.random.nextInt(distinct.length()))))
              .limit(choices.between(2, 4))
              .collect(Collectors.joining());
      case 3 ->
          distinct
              + Character.toString(distinct.charAt(choices.random.nextInt(distinct.length())))
                  .repeat(3 * distinct.length());
      case 4 -> withTheirClasses(distinct);
      default ->
          choices.any(namedFor(name)).replace(" ", "")
              + (choices.oneIn(2) ? "" : distinct.charAt(0));
    };
  }

  /** The letters that every example has exactly once, such as the start of a maze. */
  private String singlesOf(String name) {
    if (grammar.lengthOf(name).isEmpty()) {
      return "";
    }
    List<String> texts =
        grammar.examples().stream()
            .limit(4)
            .map(
                example ->
                    example.tokens().stream()
                        .filter(token -> token.column().equals(name))
                        .map(Node::text)
                        .collect(Collectors.joining()))
            .toList();
    return texts
        .get(0)
        .chars()
        .distinct()
        .filter(
            letter ->
                texts.stream().allMatch(text -> StringUtils.countMatches(text, (char) letter) == 1))
        .limit(4)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
