package movingintervals.harness.search.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Draws and edits the words of one input. */
record Letters(Grammar grammar, Choices choices) {
  private static final List<String> CLASSES =
      List.of("abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789");

  /**
   * The words of a column.
   *
   * @param lengths gives each its length, where the input leaves that open
   */
  List<String> draw(String name, int count, Map<String, Node> latest, IntSupplier lengths) {
    Column column = grammar.column(name);
    List<String> seen = column.seen.isEmpty() ? List.of("a") : column.seen;
    Optional<Long> fixed =
        grammar.lengthOf(name).map(length -> Math.max(0, Column.valueOf(length, latest)));
    int manner = fixed.isPresent() ? 0 : choices.pick("words " + name, 2, 1, 1, 1);
    if (manner == 1) {
      return Stream.generate(() -> choices.any(seen)).limit(count).toList();
    }
    if (manner == 2) {
      return Stream.generate(() -> edited(name, edited(name, choices.any(seen))))
          .limit(count)
          .toList();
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
    switch (choices.pick("edit " + name, 2, 2, 1, resizes, resizes, resizes, resizes)) {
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
      default -> edited.delete(Math.min(at, other), Math.max(at, other));
    }
    return edited.isEmpty() ? word : edited.toString();
  }

  /** A letter is there as often as it is to be drawn. */
  private String alphabetOf(String name, String except) {
    String used =
        StringUtils.defaultIfEmpty(
            StringUtils.replaceChars(
                StringUtils.left(String.join("", grammar.column(name).seen), 500), except, ""),
            "a");
    String distinct =
        used.chars()
            .distinct()
            .sorted()
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return switch (choices.pick("alphabet " + name, 2, 2, 2, 1, 1)) {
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
      default ->
          distinct
              + CLASSES.stream()
                  .filter(all -> StringUtils.containsAny(distinct, all))
                  .collect(Collectors.joining());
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
