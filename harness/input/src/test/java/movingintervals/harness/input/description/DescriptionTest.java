package movingintervals.harness.input.description;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.harness.input.Inputs;
import movingintervals.harness.support.Fault;
import movingintervals.validators.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTest {
  private static final Settings SETTINGS =
      new Settings(
          Map.of("n", new Settings.Ends(BigDecimal.ONE, BigDecimal.TEN)),
          Map.of("queries", "3"),
          List.of());

  private static Description parse(String text) {
    return Description.parse(new DescriptionText(text, "in.txt"), SETTINGS);
  }

  private static String verdict(Description description, String input) {
    try {
      description.read(input.getBytes(UTF_8));
      return "valid";
    } catch (InvalidInputException invalid) {
      return invalid.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      n;a[n](-5..5) => 2;-5 5 => valid
      n;a[n](-5..5) => 11;1 => line 1, column 1: expected n between 1 and 10
      n;a[n](-5..5) => 2;1 6 => line 2, column 3: expected a (number 2 of 2) between -5 and 5
      n;a[n](-5..5) => 2;1 => line 2, column 2: expected a space and then a
      n;a[n](-5..5) => 2;1 2 3 => line 2, column 4: expected the end of the line
      n;a[n](-5..5) => 1;1;1 => line 3, column 1: expected the end of the file
      n;a[n](-5..5) => 1;-0 => no '+', leading zero or '-0'
      n(0..20) => 0 => between 1 and 10
      k(0..3) a[k](1..1);b[k](1..1) => 0; => valid
      x(-2^63..2^63 - 1) y(x..x) => -9223372036854775808 -9223372036854775808 => valid
      x(-2^63..2^63 - 1) => 9223372036854775808 => line 1, column 1: expected x between
      x(1..10^18) y(1..10^18);require x * y <= 10^36 - 1 => 1000000000000000000 1000000000000000000 => expected x * y <= 10^36 - 1, found x = 1000000000000000000
      x(1..10^18);require x * x * x > 0 => 1000000000000000000 => a number beyond 2^127
      x(-9..9) y(-9..9);require x / y == -4 and x % y == 1 => -7 2 => valid
      x(0..9);require 5 / x > 0 => 0 => a division by zero
      x(0..9);require x == 0 or 5 / x > 0 => 0 => valid
      x(-2^2..2^3^2) => -4 => valid
      x(-1..1, 2) y(x..2 * x, 3) => 0.5 1.000 => valid
      x(-1..1, 2) y(x..2 * x, 3) => 0.5 1.001 => expected y between 0.5 and 1
      x(-1..1, 2) => 0.125 => at most 2 decimals
      x(-1..1, 2..2) => 0.5 => at least 2 decimals
      x(0..1, 1);require x * x < 0.25 => 0.5 => found x = 0.5
      n;p[n](1..index) => 3;1 3 3 => line 2, column 3: expected p (number 2 of 3) between 1 and 2
      n;repeat n as i;  a[2](i..i + index) => 2;2 3;2 5 => line 3, column 3
      n s('a-c', n) => 2 ad => line 1, column 4: expected a character of [abc]
      s('^v<>[]', 1..9) => ^[v]> => valid
      s('+-/', 1..9) => , => expected a character
      h(1..3) s('LR', 0..h) => `3 ` => valid
      s('a-z ', 1..20) => two words => valid
      d('up' | 'down') 'to' n => down to 3 => valid
      d('up' | 'down') => upper => expected d as 'up' or 'down'
      s('0-9', 1..5);require s[1] != '0' and count(s, '1-3') == 2 => 1023 => found s = '1023'
      repeat 2;  s('.S', 2);require count(s, 'S') == 1 => .S;.. => valid
      s('a-z', 3);require distinct(s) => aba => item 3 repeats item 1
      repeat 3;  either;    '1' x(0..5);    '2' x(6..9) y(x..9);require sum(x) == 14 => 1 0;2 6 7;2 8 8 => valid
      either;  '1' x(0..5);  '2' x(6..9) y(x..9) => 2 7 6 => line 1, column 5: expected y between 7 and 9
      either;  '1' x(0..5);  '2' x(6..9) => 3 7 => expected '1' or '2'
      either;  x(0..5);  x(0..5) y(0..5);require len(x) == 1 => 3 4 => valid
      t(1..3);repeat t;  n;  a[n](1..9);  require sorted(a);require sum(n) <= {{n.max}} / 2 => 2;2;3 4;3;1 2 2 => valid
      t(1..3);repeat t;  n;  a[n](1..9);  require sorted(a) => 2;2;3 4;3;2 1 2 => line 5, column 3: expected sorted(a)
      t(1..3);repeat t;  n m(1..9);require sum(n * m) <= 10 => 2;2 3;5 1 => found a total of 11
      n;a[n](1..9);b[n](1..9);require a < b => 3;1 5 1;2 5 2 => line 3, column 3: expected a < b, found that item 2 breaks it
      k(0..9) a[k](1..9);require a > 0 and k > 0 => 0 => expected a > 0 and k > 0
      k(0..9) a[k](1..9);require max(a) <= 0 and min(a) >= 10 => 0 => valid
      n;a[n](1..9);x(min(a)..a[n]) => 2;4 6;7 => expected x between 4 and 6
      n;a[n](1..9);require a[3] > 0 => 2;4 6 => no a[3]
      n;repeat n - 1;  u(1..n) v(1..n);require tree(n, u, v) => 3;1 2;2 1 => line 3, column 1: expected tree(n, u, v), found that item 2 closes a cycle
      n;repeat n - 1;  u(0..n - 1) v(0..n - 1);require tree(n, u, v) => 3;0 2;2 1 => valid
      repeat 1..3;  a[1..{{queries}}](1..9);'0' => 1 2;3;0 => valid
      repeat 1..2;  a[1..3](1..9);'0' => 1;2;3;0 => line 3, column 1: expected '0'
      a[2..3](1..9) => 1 => expected a space
      n # a comment;'';'#' => 1;;# => valid
      p(1..10^18);require prime(p) => 3215031751 => expected prime(p)
      """)
  void readsAnInput(String description, String input, String expected) {
    assertThat(verdict(parse(Inputs.lines(description)), input.replace(";", "\n") + "\n"))
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      n m => line 1, column 3: m has no range
      n;a[m](1..2) => line 2, column 3: unknown name 'm'
      n;a[n](1..2 => line 2, column 10: expected ')', found the end of the line
      n;  a(1..2) => line 2, column 3: this indent matches no block
      n;repeat n;a(1..2) => line 2, column 1: expected indented lines
      n;repeat n;    a(1..2);  b(1..2) => line 4, column 3: this indent
      n;repeat n;  u(1..n) v(1..n);  require tree(n, u, v) => line 4, column 19: expected the name of a list
      n;a[n](1..2) b(1..a) => a is a list here
      n;require n => expected a condition, found a number
      n;require n ≤ 5 => line 2, column 11: unexpected U+2264
      n;require unique(n) => unknown function 'unique'
      x(1..2n) => write '*' between
      x(5..1) => no input can meet this
      x(0..2^63) => an integer is from -2^63 to 2^63 - 1
      x(0..10^12, 9) => at most 18 digits
      x(0..1.5) => say how many places
      x(0..10^-6, 9) => like 1e-6
      x(0..1 / 0) => a division by zero
      x(0..9^9^9) => a number beyond 2^127
      x(1..index) => 'index' has a meaning only
      x(1..{{m.max}}) => {{m.max}} is not a constant
      s('z-a', 1) => goes backwards
      s('a b', 3) n => nothing can follow it
      'a b' => a word has no space
      repeat 2;  repeat 1..2;    n => cannot be in a block
      `# nothing` => the description is empty
      """)
  void aMistakeNamesItsPlace(String description, String expected) {
    assertThatThrownBy(() -> parse(Inputs.lines(description)))
        .isInstanceOf(Fault.class)
        .hasMessageStartingWith("in.txt: line ")
        .hasMessageContaining(expected);
  }

  @Test
  void statesItsLimits() {
    Map.of(
            "n\n".repeat(20_000),
            "at most 20000 characters",
            "n\n".repeat(400),
            "at most 300 names",
            "x(1.." + "(".repeat(50) + "1" + ")".repeat(50) + ")",
            "at most 30 deep",
            "x(1..1" + "+1".repeat(300) + ")",
            "at most 400",
            IntStream.range(0, 10)
                .mapToObj(depth -> " ".repeat(depth) + "repeat 1\n")
                .collect(Collectors.joining()),
            "at most 8 deep")
        .forEach(
            (text, expected) ->
                assertThatThrownBy(() -> parse(text))
                    .isInstanceOf(Fault.class)
                    .hasMessageContaining(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      n;a[n](-5..5) => ` 3 +1;;02   -0` => 3;1 2 0
      x(0..1, 2..3) s('a-z', 1..5) => .5;ab => 0.50 ab
      repeat 2;  either;    x(0..5);    x(0..5) y(0..5) => `1  2 ;;3` => 1 2;3
      repeat 1..5;  a[1..3](1..9);'0' => `1  2 ;;3 ;0;;` => 1 2;3;0
      h(1..3) s('LR', 0..h);n => 3;7 => 3 ;7
      """)
  void normalizesALooseInput(String description, String loose, String expected) {
    assertThat(
            parse(Inputs.lines(description)).normalize(loose.replace(";", "\r\n").getBytes(UTF_8)))
        .isEqualTo(Inputs.lines(expected));
  }

  @Test
  void aFurtherConditionAppliesInTheInnermostBlockThatGivesItAMeaning() {
    Description cases = parse(Inputs.lines("t(1..3);repeat t;  n;  a[n](1..9)"));
    BiFunction<String, String, String> verdict =
        (condition, input) ->
            verdict(
                cases.narrowed(Map.of(), List.of(new DescriptionText(condition, "group"))),
                Inputs.lines(input));
    assertThat(verdict.apply("sorted(a)", "2;2;3 4;2;1 2")).isEqualTo("valid");
    assertThat(verdict.apply("sum(a) <= 7", "2;2;3 4;2;1 2")).isEqualTo("valid");
    assertThat(verdict.apply("sum(n) <= 3", "2;2;3 4;2;1 2")).contains("a total of 4");
    assertThatThrownBy(() -> verdict.apply("b < 3", ""))
        .hasMessageContaining("group: line 1, column 1: unknown name 'b'");
  }
}
