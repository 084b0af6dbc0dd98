package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.Machine;
import movingintervals.harness.ShippedProblems;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The checker in C++ that exports ship gives the verdicts of the one in Java. */
@Tag("long")
class TwinCheckerTest extends DocumentTestBase {
  private static final int CASES = 1200;
  private static final List<String> ODD_TOKENS =
      List.of(
          "",
          "-1",
          "0",
          "-0",
          "+1",
          "01",
          "1.0",
          "x",
          "1 1",
          "\0",
          "é",
          "\uFEFF",
          "9223372036854775807",
          "9223372036854775808",
          "-9223372036854775808",
          "1".repeat(40));
  private static final List<String> SPACES =
      List.of(" ", " ", "\n", "\r\n", "\t", "\f", "\013", "  ");

  private final Random random = new Random(17);

  @Test
  void onRightWrongAndMalformedOutputs() throws Exception {
    Machine.requireTool("g++");
    Path twin = temp.resolve("twin");
    run(
            temp,
            "",
            "g++",
            "-o",
            twin,
            Machine.CHECKOUT.resolve("checkers/src/main/cpp/TilingChecker.cpp"))
        .is(0);
    Jury jury = ShippedProblems.open("tile").jury();
    Map<CheckerResult.Kind, Integer> counts = new EnumMap<>(CheckerResult.Kind.class);
    for (int i = 0; i < CASES; i++) {
      long[] lengths = random.longs(1 + random.nextInt(4), 1, 3).toArray();
      long[] starts = random.longs(lengths.length, 0, 5).toArray();
      String input =
          lengths.length
              + " "
              + random.nextInt(5)
              + "\n"
              + IntStream.range(0, lengths.length)
                  .mapToObj(slab -> starts[slab] + " " + lengths[slab] + "\n")
                  .collect(Collectors.joining());
      String best =
          jury.answers().answer(Data.of(input), "", TestOptions.NONE, RunMode.MEASURED).text();
      String answer = random.nextInt(6) > 0 ? best : damaged(paving(starts, lengths));
      String output = damaged(random.nextBoolean() ? best : paving(starts, lengths));
      CheckerResult.Kind expected =
          jury.checker()
              .check(
                  new TestData("", Data.of(input), Data.of(answer), TestOptions.NONE),
                  Data.of(output))
              .kind();
      Result found =
          run(
              temp,
              "",
              twin,
              write(temp.resolve("in"), input),
              write(temp.resolve("out"), output),
              write(temp.resolve("ans"), answer));
      assertThat(
              List.of(
                      CheckerResult.Kind.OK,
                      CheckerResult.Kind.WA,
                      CheckerResult.Kind.PE,
                      CheckerResult.Kind.FAIL)
                  .get(found.exitCode()))
          .as(input + "\n" + output + "\n" + answer)
          .isEqualTo(expected);
      counts.merge(expected, 1, Integer::sum);
    }
    assertThat(counts.values()).hasSize(4).allMatch(count -> count > CASES / 30);
  }

  /** The slabs in any order. */
  private String paving(long[] starts, long[] lengths) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, starts.length).boxed().toList());
    Collections.shuffle(order, random);
    long[] positions = new long[starts.length];
    long end = 0;
    for (int slab : order) {
      positions[slab] = end;
      end += lengths[slab];
    }
    return IntStream.range(0, starts.length).filter(slab -> positions[slab] != starts[slab]).count()
        + "\n"
        + StringUtils.join(positions, ' ');
  }

  private String damaged(String text) {
    String[] tokens = StringUtils.split(text);
    if (random.nextBoolean()) {
      tokens[random.nextInt(tokens.length)] =
          random.nextBoolean() ? Integer.toString(random.nextInt(5)) : any(ODD_TOKENS);
    }
    return (random.nextInt(10) == 0 ? any(List.of("\uFEFF", "\n")) : "")
        + Stream.of(tokens).map(token -> token + any(SPACES)).collect(Collectors.joining());
  }

  private String any(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
