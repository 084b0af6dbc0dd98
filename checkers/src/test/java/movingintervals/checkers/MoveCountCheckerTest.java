package movingintervals.checkers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Stream;
import movingintervals.testlib.Checking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ru.ifmo.testlib.Outcome;
import ru.ifmo.testlib.Outcome.Type;

class MoveCountCheckerTest {
  private static Outcome check(String output, String answer) {
    return Checking.run(new MoveCountChecker(), "6 2 13\n-1 3 4 5 12 11\n", output, answer);
  }

  static Stream<Arguments> outputs() {
    return Stream.of(
        arguments("3\n", Type.OK, "the answer is 3"),
        arguments("3", Type.OK, "3"),
        arguments("\n \t3  \r\n\r\n", Type.OK, "3"),
        arguments("\uFEFF3\r\n", Type.OK, "3"),
        arguments("2\n", Type.WA, "expected 3, found 2"),
        arguments("-3\n", Type.WA, "found -3"),
        arguments("4294967299\n", Type.WA, "found 4294967299"),
        arguments("18446744073709551619", Type.PE, "64 bits"),
        arguments("", Type.PE, "the output is empty"),
        arguments(" \n", Type.PE, "the output is empty"),
        arguments("+3", Type.PE, "'+3'"),
        arguments("03", Type.PE, "'03'"),
        arguments("3.0", Type.PE, "'3.0'"),
        arguments("\u0663", Type.PE, "\\u0663"),
        arguments("3\0", Type.PE, "3\\u0000"),
        arguments("%s%n", Type.PE, "'%s%n'"),
        arguments("3 3", Type.PE, "goes on after 3 with '3'"));
  }

  @ParameterizedTest
  @MethodSource("outputs")
  void judgesOutput(String output, Type type, String reason) {
    Outcome outcome = check(output, "3\n");
    assertThat(outcome.getType()).isEqualTo(type);
    assertThat(outcome.getComment()).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "three", "3 3", "-1", "7", "03"})
  void aBadAnswerFailsWhateverTheOutput(String answer) {
    for (String output : new String[] {answer, "3", ""}) {
      Outcome outcome = check(output, answer);
      assertThat(outcome.getType()).isEqualTo(Type.FAIL);
      assertThat(outcome.getComment()).contains("jury's answer");
    }
  }

  @Test
  void junkIsRejectedWithAShortPrintableReason() {
    Random random = new Random(5);
    for (int round = 0; round < 2_000; round++) {
      byte[] junk = new byte[4 + random.nextInt(200)];
      random.nextBytes(junk);
      String output = round == 0 ? "3".repeat(8 << 20) : new String(junk, StandardCharsets.UTF_8);
      Outcome outcome = check(output, "3\n");
      assertThat(outcome.getType()).isEqualTo(Type.PE);
      assertThat(outcome.getComment()).matches("[ -~]{1,120}");
    }
  }
}
