package movingintervals.validators;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InputReaderTest {
  private static final Bounds BOUNDS =
      new Bounds(
          Map.of(
              "n", new Range(1, 200_000),
              "l", new Range(1, 1_000_000_000),
              "b", new Range(1, 1_000_000_000),
              "x", new Range(-1_000_000_000, 1_000_000_000)));
  private static final Validator TORTY = new TortyValidator();
  private static final Validator PUPPY = new PuppyValidator();
  private static final String GOOD = "2 3 10\n-4 0\n";

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "line 1, column 1", "integer n, found the end of the file"),
        arguments(" 2 3 10\n1 2\n", "line 1, column 1", "found a space"),
        arguments("2  3 10\n1 2\n", "line 1, column 3", "integer l, found a space"),
        arguments("2\t3 10\n1 2\n", "line 1, column 2", "a space, found a tab"),
        arguments("2 3 10 \n1 2\n", "line 1, column 7", "end of the line (LF), found a space"),
        arguments("2 3 10\r\n1 2\r\n", "line 1, column 7", "CRLF"),
        arguments("\uFEFF" + GOOD, "line 1, column 1", "byte-order mark"),
        arguments("2 3 10\n1 2", "line 2, column 4", "found the end of the file"),
        arguments("2 3 10\n1 2\n\n", "line 3, column 1", "expected the end of the file"),
        arguments(
            "2 3 10\n1\n", "line 2, column 2", "x (number 2 of 2), found the end of the line"),
        arguments("2 3 10\n1 2 3\n", "line 2, column 4", "end of the line"),
        arguments("2 3 10\n1 -0\n", "line 2, column 3", "found '-0'"),
        arguments("2 3 10\n1 +1\n", "line 2, column 3", "found '+1'"),
        arguments("2 3 10\n1 01\n", "line 2, column 3", "found '01'"),
        arguments("2 3 10\n1 -\n", "line 2, column 3", "found '-'"),
        arguments("2 3 10\n1 1.0\n", "line 2, column 3", "found '1.0'"),
        arguments("2 3 10\n1 1\0002\n", "line 2, column 4", "found a NUL byte"),
        arguments("2 3 10\n1 \u22122\n", "line 2, column 3", "U+2212 (MINUS SIGN)"),
        arguments("2 3 10\n1 \033[0m\n", "line 2, column 3", "the byte 0x1B"),
        arguments("2 3 10\n1 9223372036854775808\n", "line 2, column 3", "between"),
        arguments("2 3 10\n1 18446744073709551617\n", "line 2, column 3", "between"),
        arguments("2 3 10\n1 " + "7".repeat(9_999) + "\n", "line 2, column 3", "7...'"),
        arguments("2 3 10\n1 1000000001\n", "line 2, column 3", "and 1000000000"),
        arguments("2 3 10\n-1000000001 1\n", "line 2, column 1", "between -1000000000"),
        arguments("0 3 10\n\n", "line 1, column 1", "n between 1 and 200000, found '0'"),
        arguments("200001 1 1000000\n", "line 1, column 1", "n between 1 and 200000"),
        arguments("1 0 10\n1\n", "line 1, column 3", "l between"),
        arguments("1 1 1000000001\n1\n", "line 1, column 5", "b between"),
        arguments("2 3 5\n1 2\n", "line 1, column 5", "n*l <= b, found n*l = 6 and b = 5"),
        arguments("65536 65536 5\n", "line 1, column 13", "n*l = 4294967296"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesThePlaceAndTheCause(String input, String place, String cause) {
    assertThatThrownBy(() -> InputReader.validate(TORTY, BOUNDS, input.getBytes(UTF_8)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(place + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aDerivedCountIsHeldToItsBound() {
    Range small = new Range(0, 9);
    Bounds bounds =
        new Bounds(Map.of("n", small, "k", small, "x", small, "l", small, "c", new Range(2, 3)));
    Function<String, Map<String, Boolean>> validate =
        text ->
            InputReader.validate(
                new TileValidator(), bounds, text.getBytes(StandardCharsets.US_ASCII));
    assertThat(validate.apply("3 0\n0 1\n0 1\n0 2\n"))
        .containsEntry("c = 2", true)
        .containsEntry("c = 3", false);
    assertThatThrownBy(() -> validate.apply("5 0\n0 1\n0 2\n0 3\n0 4\n0 4\n"))
        .hasMessageContainingAll(
            "line 5, column 3", "different lengths between 2 and 3", "found 4");
    assertThatThrownBy(() -> validate.apply("2 0\n0 1\n0 1\n"))
        .hasMessageContainingAll("line 3", "found 1");
  }

  @Test
  void namesUtf16WithOrWithoutItsMark() {
    for (var charset : List.of(UTF_16, UTF_16LE, UTF_16BE)) {
      assertThatThrownBy(() -> InputReader.validate(TORTY, BOUNDS, GOOD.getBytes(charset)))
          .hasMessageContaining("UTF-16");
    }
  }

  @Test
  void puppyNeedsEnoughLength() {
    assertThatThrownBy(() -> InputReader.validate(PUPPY, BOUNDS, "2 3 7\n0 0\n".getBytes(UTF_8)))
        .hasMessageContaining("expected n*l >= b");
    // 4 * 10^9 is negative as an int.
    byte[] huge = "4 1000000000 7\n0 0 0 0\n".getBytes(UTF_8);
    assertThat(InputReader.validate(PUPPY, BOUNDS, huge)).containsEntry("n*l = b", false);
  }

  @Test
  void reportsTheExtremesThatAnInputReaches() {
    assertThat(InputReader.validate(TORTY, BOUNDS, "2 1 2\n-1000000000 5\n".getBytes(UTF_8)))
        .hasSize(9)
        .containsEntry("n*l = b", true)
        .containsEntry("l = 1", true)
        .containsEntry("x = -1000000000", true)
        .containsEntry("x = 1000000000", false)
        .containsEntry("n = 1", false);
  }

  @Test
  void looseReadingForgivesSpacingButNotContent() {
    byte[] loose = "\r\n +2\t03 10 \r\n\n-4\n-0".getBytes(UTF_8);
    assertThat(InputReader.normalize(TORTY, BOUNDS, loose)).isEqualTo(GOOD);
    assertThatThrownBy(() -> InputReader.normalize(TORTY, BOUNDS, "2 3 10 1 2 3".getBytes(UTF_8)))
        .hasMessage("line 1, column 12: expected the end of the file, found '3'");
    assertThatThrownBy(() -> InputReader.normalize(TORTY, BOUNDS, "2 3 10 1-2".getBytes(UTF_8)))
        .hasMessageContaining("found '1-2'");
  }

  @Test
  void acceptsADamagedFileOnlyIfTheGrammarDoes() {
    Random random = new Random(4);
    byte[] alphabet = "012-+ \n\r\t.\0".getBytes(UTF_8);
    int accepted = 0;
    for (int round = 0; round < 20_000; round++) {
      byte[] bytes = "2 1 22\n-10 0\n".getBytes(UTF_8);
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      String text = new String(bytes, UTF_8);
      boolean valid = isValid(bytes);
      assertThat(valid).as(text).isEqualTo(matchesGrammar(text));
      accepted += valid ? 1 : 0;
    }
    assertThat(accepted).isGreaterThan(500);
  }

  private static boolean matchesGrammar(String text) {
    if (!text.matches("[1-9]\\d* [1-9]\\d* [1-9]\\d*\n(0|-?[1-9]\\d*)( (0|-?[1-9]\\d*))*\n")) {
      return false;
    }
    long[] numbers = Stream.of(text.split("\\s")).mapToLong(Long::parseLong).toArray();
    return numbers[0] == numbers.length - 3 && numbers[0] * numbers[1] <= numbers[2];
  }

  private static boolean isValid(byte[] bytes) {
    try {
      InputReader.validate(TORTY, BOUNDS, bytes);
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }
}
