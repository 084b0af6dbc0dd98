package movingintervals.validators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LooseReadingTest {
  private static final String[] PIECES = {
    "", " ", " ", "\n", "\n", "\r\n", "\r", "\t", "\f", "a", "#", "0", "1", "-", "+", "."
  };

  static Stream<Arguments> rewritten() {
    return Stream.of(
        arguments(Formats.VERTEX, " 3\n+02", "3 2\n"),
        arguments(Formats.LIST, "0", "0\n\n"),
        arguments(Formats.REAL, " +01.50 \r\n", "1.50\n"),
        arguments(Formats.REAL, "-0.0", "0.0\n"),
        arguments(Formats.REAL, "-.5", "-0.5\n"),
        arguments(Formats.REAL, "5.", "5\n"),
        arguments(Formats.WORDS, "\r\n ab\tc \r\n\r\n", "ab\nc\n"),
        arguments(Formats.WORDS, " \n", ""),
        arguments(Formats.GRID, "2 .# ##", "2\n.#\n##\n"),
        arguments(Formats.GRID, "0", "0\n\n\n"),
        arguments(Formats.TEXTS, "2 \r\n a b \r\nc", "2\n a b \nc\n"),
        arguments(Formats.TEXTS, "3\r\n\r\na\r\n\r\n", "3\n\na\n\n"),
        arguments(Formats.TEXTS, "2\ra\rb\r", "2\na\nb\n"),
        arguments(Formats.TEXTS, "1\n\ta\t\n\n\n", "1\na\n"),
        arguments(Formats.TEXTS, "2\na\n", "2\na\n\n"),
        arguments(Formats.TITLES, "2\n\n\r\na b\n\t\nc\n", "2\na b\nc\n"),
        arguments(Formats.TITLES, "1\n\n \n", "1\n \n"),
        arguments(Formats.STRINGS, "2\n  \n ab \n", "2\n\nab\n"),
        arguments(Formats.TEXTS_TO_THE_END, "a\r\n\r\nb\r\n\r\n", "a\n\nb\n"),
        arguments(Formats.TEXTS_TO_THE_END, "\na\n \n\n", "\na\n \n\n"),
        arguments(Formats.TEXTS_TO_THE_END, "\n", "\n"),
        arguments(Formats.LABELS, "1\ta b\r\n\n2\n3  c", "1 a b\n2 \n3  c\n"),
        arguments(Formats.LIST_THEN_TEXT, "0\n\n a", "0\n\n a\n"),
        arguments(Formats.LIST_THEN_TEXT, "0\n a", "0\n\n a\n"));
  }

  @ParameterizedTest
  @MethodSource("rewritten")
  void forgivesSpacingAndSpelling(Formats format, String loose, String canonical) {
    assertThat(format.normalize(loose)).isEqualTo(canonical);
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments(
            Formats.LIST,
            "2147483647 1 2",
            "x (number 3 of 2147483647), found the end of the file"),
        arguments(Formats.LIST, "-5", "a count of 0 or more"),
        arguments(Formats.REAL, "0.125", "at most 2 decimals"),
        arguments(Formats.REAL, "1e0", "found '1e0'"),
        arguments(Formats.WORDS, "ab C", "found 'C'"),
        arguments(Formats.GRID, "2\n. #\n##", "found 1 character"),
        arguments(
            Formats.TEXTS,
            "1 a\n",
            "line 1, column 3: expected the end of the line (LF), found 'a'"),
        arguments(Formats.TEXTS, "3\na\n", "found the end of the file"),
        arguments(Formats.TEXTS, "1\n\na\n", "expected the end of the file, found 'a'"),
        arguments(Formats.TITLES, "1\n\n\n", "found the end of the file"),
        arguments(Formats.STRINGS, "1\na b\n", "found a space"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void doesNotForgiveContent(Formats format, String input, String cause) {
    assertThatThrownBy(() -> format.normalize(input))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @EnumSource
  void aResultIsValidAndAFixedPointAndAValidInputIsUnchanged(Formats format) {
    Random random = new Random(17);
    int rewritten = 0;
    int unchanged = 0;
    for (int round = 0; round < 5_000; round++) {
      String input = damaged(example(format), random);
      boolean valid = isValid(format, input);
      String result;
      try {
        result = format.normalize(input);
      } catch (InvalidInputException e) {
        assertThat(valid).as(input).isFalse();
        assertThat(e).hasMessageMatching("line \\d+, column \\d+: expected [ -~]+, found [ -~]+");
        continue;
      }
      assertThat(isValid(format, result)).as(input).isTrue();
      assertThat(format.normalize(result)).as(input).isEqualTo(result);
      assertThat(result.equals(input)).as(input).isEqualTo(valid);
      rewritten += valid ? 0 : 1;
      unchanged += valid ? 1 : 0;
    }
    assertThat(rewritten).isGreaterThan(200);
    assertThat(unchanged).isGreaterThan(50);
  }

  @Test
  @Timeout(30)
  void aMillionEmptyLinesAreNotScannedAMillionTimes() {
    String empty = "\n".repeat(1_000_000);
    assertThat(Formats.TEXTS_TO_THE_END.normalize(empty)).hasSameSizeAs(empty);
    assertThat(Formats.TEXTS_TO_THE_END.normalize(empty + "a")).hasSize(empty.length() + 2);
  }

  private static String example(Formats format) {
    return switch (format) {
      case VERTEX -> "3 2\n";
      case LIST -> "2\n-1 0\n";
      case REAL -> "-0.5\n";
      case WORDS -> "ab\nc\n";
      case GRID -> "2\n.#\n##\n";
      case TEXTS -> "3\n a\n\nb c\n";
      case TITLES -> "2\na b\n \n";
      case STRINGS -> "2\nab\n\n";
      case TEXTS_TO_THE_END -> "\na b\n\n";
      case LABELS -> "1.5 a b\n0 \n";
      case LIST_THEN_TEXT -> "0\n\n a\n";
    };
  }

  private static String damaged(String example, Random random) {
    StringBuilder text = new StringBuilder(example);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(2), PIECES[random.nextInt(PIECES.length)]);
    }
    return text.toString();
  }

  private static boolean isValid(Formats format, String input) {
    try {
      format.validate(input);
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
