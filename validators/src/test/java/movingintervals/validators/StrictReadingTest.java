package movingintervals.validators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrictReadingTest {
  static Stream<Arguments> numberFaults() {
    return Stream.of(
        arguments(Formats.VERTEX, "3 4\n", "1, column 3", "v between 1 and 3, found '4'"),
        arguments(Formats.VERTEX, "3 0\n", "1, column 3", "v between 1 and 3, found '0'"),
        arguments(Formats.VERTEX, "0 1\n", "1, column 3", "v between 1 and 0, found '1'"),
        arguments(Formats.LIST, "-1\n\n", "1, column 1", "a count of 0 or more for x, found -1"),
        arguments(
            Formats.LIST,
            "2147483647\n1 2",
            "2, column 4",
            "a space and then x (number 3 of 2147483647), found the end of the file"),
        arguments(Formats.LIST, "0\n1\n", "2, column 1", "the end of the line (LF), found '1'"),
        arguments(
            Formats.REAL,
            "1\u00a0\n",
            "1, column 2",
            "the decimal number x, found U+00A0 (NO-BREAK SPACE)"));
  }

  static Stream<Arguments> wordFaults() {
    return Stream.of(
        arguments(
            Formats.WORDS, "abC\n", "1, column 3", "a character of [a-z] in the word s, found 'C'"),
        arguments(
            Formats.WORDS,
            "a\u00e9\n",
            "1, column 2",
            "a character of [a-z] in the word s, found U+00E9 (LATIN SMALL LETTER E WITH ACUTE)"),
        arguments(
            Formats.WORDS,
            "a\nabcdef\n",
            "2, column 1",
            "the word s of 1 to 5 characters, found 6 characters"),
        arguments(
            Formats.WORDS,
            "a\n\n",
            "2, column 1",
            "the word s of 1 to 5 characters, found the end of the line"),
        arguments(
            Formats.WORDS, " a\n", "1, column 1", "the word s of 1 to 5 characters, found a space"),
        arguments(
            Formats.WORDS,
            "a",
            "1, column 2",
            "the end of the line (LF), found the end of the file"),
        arguments(
            Formats.GRID,
            "2\n.#\n#\n",
            "3, column 1",
            "the word row of 2 characters, found 1 character"),
        arguments(
            Formats.GRID,
            "2\n.#.\n",
            "2, column 1",
            "the word row of 2 characters, found 3 characters"),
        arguments(
            Formats.GRID,
            "2\n.x\n",
            "2, column 2",
            "a character of [.#] in the word row, found 'x'"),
        arguments(Formats.GRID, "-2\n", "1, column 1", "a length of 0 or more for row, found -2"),
        arguments(
            Formats.GRID,
            "2147483647\n",
            "2, column 1",
            "the word row of 2147483647 characters, found the end of the file"));
  }

  static Stream<Arguments> lineFaults() {
    return Stream.of(
        arguments(
            Formats.TEXTS,
            "1\na\tb\n",
            "2, column 2",
            "a character of [a-z ] in the line t, found a tab"),
        arguments(
            Formats.TEXTS,
            "1\nabcde \n",
            "2, column 1",
            "the line t of 0 to 5 characters, found 6 characters"),
        arguments(
            Formats.TEXTS,
            "1\nab\r\n",
            "2, column 3",
            "the end of the line (LF), found a Windows line end (CRLF); save the file with LF line ends"),
        arguments(
            Formats.TITLES,
            "1\n\nab\n",
            "2, column 1",
            "the line s of 1 to 5 characters, found the end of the line"),
        arguments(
            Formats.STRINGS,
            "1\nab \n",
            "2, column 3",
            "a character of [a-z] in the line t, found a space"));
  }

  @ParameterizedTest
  @MethodSource({"numberFaults", "wordFaults", "lineFaults"})
  void namesThePlaceAndTheCause(Formats format, String input, String place, String cause) {
    assertThatThrownBy(() -> format.validate(input))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("line " + place + ": expected " + cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.0", "0.05", "-0.05", "1.50", "-7", "10", "10.00", "-9.99"})
  void readsAPlainDecimal(String text) {
    assertThat(read(text, in -> in.real("x", 2))).isEqualTo(Double.valueOf(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "+1 | x with no '+', leading zero, bare point or negative zero",
        "01 | x with no '+', leading zero, bare point or negative zero",
        "00.5 | x with no '+', leading zero, bare point or negative zero",
        "-0 | x with no '+', leading zero, bare point or negative zero",
        "-0.00 | x with no '+', leading zero, bare point or negative zero",
        ".5 | x with no '+', leading zero, bare point or negative zero",
        "-.5 | x with no '+', leading zero, bare point or negative zero",
        "1. | x with no '+', leading zero, bare point or negative zero",
        ". | the decimal number x",
        "- | the decimal number x",
        "1e1 | the decimal number x",
        "1,5 | the decimal number x",
        "1.2.3 | the decimal number x",
        "--1 | the decimal number x",
        "NaN | the decimal number x",
        "0x1 | the decimal number x",
        "1d | the decimal number x",
        "0.125 | x with at most 2 decimals",
        "1.000 | x with at most 2 decimals",
        "10.01 | x between -10 and 10",
        "-10.01 | x between -10 and 10",
        "11 | x between -10 and 10",
        "18446744073709551617 | x between -10 and 10"
      })
  void refusesAnyOtherDecimal(String text, String expected) {
    assertThatThrownBy(() -> Formats.REAL.validate(text + "\n"))
        .hasMessage("line 1, column 1: expected " + expected + ", found '" + text + "'");
  }

  @ParameterizedTest
  @CsvSource({
    "1.00000000000000000001, 0, 1",
    "0.99999999999999999999, 1, 2",
    "-0.00000000000000000001, 0, 1",
    "-0.5, -2, -1",
    "9007199254740993, 0, 9007199254740992",
    "9223372036854775807.1, 0, 9223372036854775807",
    "-9223372036854775808.1, -9223372036854775808, 0"
  })
  void aDecimalJustOutsideItsBoundIsNotRoundedIntoIt(String text, long min, long max) {
    Bounds bounds = new Bounds(Map.of("x", new Range(min, max)));
    assertThatThrownBy(
            () -> InputReader.validate(in -> in.real("x", 20), bounds, text.getBytes(UTF_8)))
        .hasMessageContaining("x between " + min + " and " + max);
  }

  @Test
  void aDecimalReachesAnExtremeOnlyExactly() {
    assertThat(Formats.REAL.validate("-10.00\n"))
        .containsExactly(entry("x = -10", true), entry("x = 10", false));
    assertThat(extremes("9.99999999999999999999", in -> in.real("x", 20)))
        .containsEntry("x = 10", false);
  }

  @Test
  void aGivenRangeAndTheBoundBothApply() {
    assertThat(read("7", in -> in.integer("n", 2, 99))).isEqualTo(7L);
    for (String outside : List.of("1", "10")) {
      assertThatThrownBy(() -> read(outside, in -> in.integer("n", 2, 99)))
          .hasMessageContaining("n between 2 and 9");
    }
  }

  @Test
  void onlyTheEndsOfABoundAreExtremes() {
    assertThat(extremes("9", in -> in.integer("n", 2, 99)))
        .containsExactly(entry("n = 0", false), entry("n = 9", true));
    assertThat(extremes("2", in -> in.integer("v", 2, 99))).isEmpty();
    assertThat(Formats.GRID.validate("1\n.\n#\n")).isEmpty();
  }

  @Test
  void theLengthsOfWordsAndLinesHaveExtremes() {
    assertThat(Formats.WORDS.validate("abcde\nab\n"))
        .containsExactly(entry("s = 1", false), entry("s = 5", true));
    assertThat(Formats.TEXTS_TO_THE_END.validate("\na b\n"))
        .containsExactly(entry("t = 0", true), entry("t = 5", false));
  }

  @Test
  void returnsTheTextThatItRead() {
    assertThat(read("abc", in -> in.word("s", "a-z"))).isEqualTo("abc");
    assertThat(read("#.]", in -> in.word("row", ".#\\]", 3))).isEqualTo("#.]");
    assertThat(read(" a\tb ", in -> in.line("t", "a-z \t"))).isEqualTo(" a\tb ");
  }

  @Test
  void readsNoIntegersOrAsManyAsTheFileCanHold() {
    assertThat(read("", in -> in.integers("x", 0))).isEqualTo(new long[0]);
    assertThat(read("1 2 3", in -> in.integers("x", 3))).isEqualTo(new long[] {1, 2, 3});
  }

  @Test
  void aBrokenConditionPointsAtTheLastWord() {
    Validator distinct =
        in -> {
          String first = in.word("s", "a-z");
          in.space();
          throw in.brokenCondition("a word other than " + first, in.word("s", "a-z"));
        };
    assertThatThrownBy(() -> extremes("ab ab", distinct))
        .hasMessage("line 1, column 4: expected a word other than ab, found ab");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\0", "a\033", "a\177", "a\u00e9"})
  void aNegatedAlphabetStillAdmitsOnlyPrintableAscii(String text) {
    assertThatThrownBy(() -> read(text, in -> in.line("t", "^\t")))
        .hasMessageStartingWith("line 1, column 2: expected a character of [^\\x{9}]")
        .hasMessageMatching("[ -~]+");
  }

  @Test
  void aFaultOfTheValidatorIsNotBlamedOnTheInput() {
    List<Validator> faulty =
        List.of(
            in -> in.word("s", ""),
            in -> in.word("s", "z-a"),
            in -> in.word("s", "a]b"),
            in -> in.word("s", "a\u00e9"),
            in -> in.word("t", "a-z"),
            in -> in.line("unbounded", "a-z"),
            in -> in.real("x", -1));
    assertThat(faulty)
        .allSatisfy(
            format ->
                assertThatThrownBy(() -> extremes("a", format))
                    .isInstanceOf(IllegalArgumentException.class));
  }

  private static Map<String, Boolean> extremes(String input, Validator format) {
    return InputReader.validate(format, Formats.BOUNDS, input.getBytes(UTF_8));
  }

  private static Object read(String input, Function<InputReader, Object> reading) {
    List<Object> values = new ArrayList<>();
    extremes(input, in -> values.add(reading.apply(in)));
    return values.get(0);
  }
}
