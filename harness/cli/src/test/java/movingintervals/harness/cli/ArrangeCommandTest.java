package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrangeCommandTest extends CommandTestBase {
  private Result arrange(String text, Object... options) {
    stdin = text.getBytes(UTF_8);
    return contest(ArrayUtils.addAll(new Object[] {"arrange"}, options));
  }

  private static String unescaped(String text) {
    return text.replace("/", "\n").replace("~", "\t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pack    | -5,5 | 1
          cover   | 0,5  | 0
          cover   | 0,6  | 1
          join    |      | 1
          j-pack  | -1,6 | 1
          j-pack  | 1,8  | 2
          j-cover | 3,4  | 1
          tile    | 1,7  | 2
          """)
  void everyGoal(String goal, String target, int moved) throws IOException {
    Object[] options =
        target == null
            ? new Object[] {goal, "--json"}
            : new Object[] {goal, "--json", "--target", target};
    JsonNode result = arrange("0 2\n2 5\n2 3\n", options).is(0).json();
    assertThat(result.get("moved").asInt()).isEqualTo(moved);
    assertThat(result.get("positions")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1.5/2 1002.25",
        "  0~ 1.5  //2   1002.25//",
        "start,end\r/0,1.5\r/2,1002.25\r/,\r/",
        "0, 1.50,/+2.0, 1.00225E+03,",
        "\"0\",\"1.5\"/\"2\",\"1,002.25\"",
        "\"0\",\"1,5\"/\"2\",\"1002,25\"",
        "l,r/0,1.5/2,1002.25",
        "x1 x2/0 1.5/2 1002.25",
        "max time;min time/1.5;0/1002.25;2",
        "My sensors/0 1.5/2 1002.25",
        "von;bis/0;1,5/2;1.002,25",
        "sep=;/0;1,5/2;1\u00A0002,25",
        "0 1,5/2 1002,25",
        "0~1,5/2~1002,25/\032",
        "# a comment/Sensors of 2026//name,End (m),Start (m),note/\"a, \"\"b\"\"/c\",1.5,0/d e,1002.25,2,x",
        "#;start;end/1;0;1.5/2;2;1002.25",
        "start time end time/0 1.5/2 1002.25",
        ",0,1.5/,2,1002.25",
        "id,startTime,end_time,time to fix/#1,0,1.5,9/#2,2,1002.25,9",
        "start,end,note/m,m/0,1.5,a/2,1002.25,late; call",
        "# 5\" sensors, \"draft\" v2/#0 1/0,1.5/2,1002.25",
        "Start~Ende~Notiz/0~1,5/2~1002,25~a,"
      })
  void readsATableHoweverItIsWritten(String text) {
    arrange(unescaped(text), "tile", "--target=0,1001.75")
        .is(0, "1 of 2 moved", "move interval 2 from [2, 1002.25) to [1.5, 1001.75)");
  }

  @Test
  void readsUtf16() throws IOException {
    Path file = Files.writeString(temp.resolve("a.csv"), "début\tfin\r\n\u22121\t2\r\n", UTF_16);
    contest("arrange", "pack", file, "--target", "0,3").is(0, "from [-1, 2) to [0, 3)");
  }

  @Test
  void decimalsAreExact() {
    arrange(
            "0 0.1\n0.1 0.3\n7 7.0000000000000001\n",
            "tile",
            "--target",
            "0,0.3000000000000001",
            "--json")
        .is(0, "\"moved\" : 1", "[ 0, 0.1, 0.3 ]");
    arrange("1,250;2,500", "pack", "--target", "0,2", "--decimal", "comma").is(0, "[1.25, 2.5)");
    arrange("1,250;2,500", "pack", "--target", "0,2000", "--decimal", "point")
        .is(0, "[1250, 2500)");
    arrange("0;1.000,5", "cover", "--target", "0,3.000").is(2).reports("'3.000' is ambiguous");
    arrange("1.250\t2.500", "join").is(0).reports("warning", "1250 with --decimal comma");
    arrange("1.250 2.500", "pack", "--target", "0,2").is(0, "[1.25, 2.5)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0;1/1,250;2,500         | line 2: '1,250' is ambiguous: it is 1250 with --decimal point, and 1.25
          1.250;2.500             | line 1: '1.250' is ambiguous
          1,5,2,5                 | line 1: is ambiguous: it has 4 cells
          1 2 3/4 5 6             | line 1: is ambiguous: it has 3 cells
          start,length/1,5        | line 1: the header is ambiguous
          start,minutes/1,5       | line 1: the header is ambiguous
          id,start/1,5            | line 1: the header is ambiguous
          start time end time x/0 1 5 | line 2: is ambiguous: it has 3 cells
          (20),(10)/0,10          | line 1: the start '(20)' is not a number
          0,1/#REF!,#REF!         | line 2: the start '#REF!' is not a number
          0,1/Exported on 21 Dec  | line 2: is ambiguous
          0;1.5/2;3,5             | line 2: the end '3,5' is not a number in a file whose decimal mark is the point
          l0 20/1 2               | line 1: expected two numbers
          1 2/3/4 5               | line 2: expected two numbers
          1 2//x 5                | line 3: the start 'x' is not a number
          9:30,10:00              | line 1: the start '9:30' is not a number
          1 2/5 5                 | line 2: the end 5 is not after the start 5
          1,2/"3,4/5,6            | line 2: a quoted cell is not closed
          0 1e999                 | line 1: 1E+999 is too large
          0 1e-18/3 4             | line 1: '1e-18' has 18 decimal places, too many to be exact beside 3
          x,l/0,2/1,3             | line 1: the header is ambiguous: 'x,l'
          x l/0 2/1 3             | line 1: the header is ambiguous: 'x l'
          x,l,note/0,2/1,3        | line 1: the header is ambiguous
          centre;radius/1;2       | line 1: the header is ambiguous
          position reach/1 2      | line 1: the header is ambiguous
          t,s/3,2                 | line 1: the header is ambiguous
          name,start,end/a,,1.5   | line 2: the start, in column 2, is empty
          name,start,end/a,1,/b,2,3 | line 2: the end, in column 3, is empty
          name,start,end/a,0,1/b,,2 | line 3: the start, in column 2, is empty
          start end               | has no intervals
          """)
  void saysWhatIsWrongWithAFile(String text, String message) {
    arrange(unescaped(text), "join").is(2).reports("standard input: " + message);
  }

  @Test
  void badUsage() {
    arrange("0 1", "pack").is(2).reports("pack needs --target");
    arrange("0 1", "join", "--target", "0,1").is(2).reports("join takes no --target");
    arrange("0 1", "pack", "--target", "0,1,5").is(2).reports("--target: expected FROM,TO");
    arrange("0 1", "pack", "--target", "2,1").is(2).reports("FROM below TO");
    arrange("0 1", "stack").is(2).reports("stack");
    arrange("0 1", "join", "--method", "bitset").is(2).reports("does not solve join");
    arrange("0 1", "join", "--max-moves", -1).is(2).reports("cannot be negative");
    arrange("PK\0\0", "join").is(2).reports("save a workbook as CSV");
  }

  @Test
  void noArrangement() throws IOException {
    arrange("0 1\n0 1", "pack", "--target", "0,1").is(1, "longer than the target");
    JsonNode result = arrange("0 1\n0 2", "join", "--max-moves", 0, "--json").is(1).json();
    assertThat(result.get("moved").isNull()).isTrue();
    assertThat(result.get("reason").asText()).isEqualTo("it takes more than 0 moves");
  }

  @Test
  void aSearchPastItsBudgetIsRefusedWithTheBoundReached() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    random
        .ints(200, 0, 50_000)
        .forEach(x -> text.append(x + " " + (x + 1 + random.nextInt(999)) + "\n"));
    Result result =
        arrange(text.toString(), "cover", "--target", "0,60000", "--memory", 4, "--json");
    assertThat(
            result.is(2, "the budget is 4 MiB").reports("must move").json().get("atLeast").asInt())
        .isPositive();
  }

  @Test
  void drawsWithoutOverwriting() throws IOException {
    Path svg = temp.resolve("join.svg");
    arrange("0 1.5\n2 3", "join", "--svg", svg).is(0);
    assertThat(svg).content().contains("<svg", "1: [0, 1.5)").doesNotContain("target");
    write(svg, "mine");
    arrange("0 1.5\n2 3", "join", "--svg", svg).is(2).reports("was not written by this tool");
    assertThat(svg).hasContent("mine");
  }

  private Result reduce(String kind, String text) {
    stdin = unescaped(text).getBytes(UTF_8);
    return contest("reduce", kind);
  }

  @Test
  void arrangeReadsWhatReduceWrites() {
    String question = "bins 4/capacity 6 # each\r/items 1 2 2 2 2 3 3 4 5/";
    arrange(reduce("bin-packing", question).is(0, "# target 0,28", "if 8 moves").out(), "tile")
        .is(0, "8 of 13 moved");
    String witnessed =
        reduce("bin-packing", question + "packing 0 1 1 1 2 3 3 2 0").is(0, "\n0 5 1\n").out();
    arrange(witnessed, "tile").is(0, "8 of 13 moved");
    arrange(reduce("bin-packing", "bins 2/capacity 3/items 2 2 2").out(), "tile", "--max-moves", 2)
        .is(1);
  }

  @ParameterizedTest
  @CsvSource({"clique-kappa, 66", "clique-tau, 42"})
  void aCliqueGivesATiling(String kind, int moves) {
    List<String> lines =
        reduce(kind, "colours 0 1 2/edge 0 1/edge 1 2/edge 2 0/clique 0 1 2")
            .is(0, "if " + moves + " moves")
            .out()
            .lines()
            .toList();
    StringBuilder after = new StringBuilder(lines.get(0) + "\n");
    int moved = 0;
    for (String line : lines.subList(3, lines.size())) {
      long[] cells = Arrays.stream(line.split(" ")).mapToLong(Long::parseLong).toArray();
      after.append(cells[2] + " " + (cells[2] + cells[1] - cells[0]) + "\n");
      moved += cells[0] == cells[2] ? 0 : 1;
    }
    assertThat(moved).isEqualTo(moves);
    assertThat(arrange(after.toString(), "tile").is(0).out()).startsWith("0 of ");
  }

  @Test
  void saysWhatIsWrongWithAQuestion() {
    reduce("bin-packing", "bins 2/items 3 3").is(2).reports("has no line 'capacity'");
    reduce("bin-packing", "bins 2/bins 2/capacity 3/items 3 3")
        .is(2)
        .reports("line 2: 'bins' is given twice");
    reduce("bin-packing", "/item 3")
        .is(2)
        .reports("line 2: a line of bin-packing starts with one of bins,");
    reduce("bin-packing", "items 1.5").is(2).reports("line 1: expected a whole number");
    reduce("bin-packing", "bins 2/capacity 3/items 3 2").is(2).reports("1 short");
    reduce("bin-packing", "bins 2/capacity 3/items 3 3/packing 0 0")
        .is(1)
        .reports("line 4: bin 0 holds more");
    reduce("clique-tau", "colours 0 1 2/edge 0").is(2).reports("line 2: 'edge' takes 2 numbers");
    reduce("clique-tau", "colours 0 1").is(2).reports("three or more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name,start,end/a,0,1.5/b,2,3/Total,2,4.5         | 2 | line 4: 'Total,2,4.5' is left out
      name,start,end/a,0,1.5/Subtotal:,,/b,2,3         | 2 | line 3: 'Subtotal:' is left out
      start;end;name/0;1.5;a/2;3;b/1;2.25;Average of all | 2 | line 4: '1,2.25,Average of all' is left out
      name,start,end/a,0,1.5/b,2,3/,2,4.5              | 2 | line 4: ',2,4.5' is left out
      name,start,end/a,0,1.5/b,2,3/c,2,4.5             | 3 | holds the sums of the rows above
      name,start,end/a,TBD,TBD/b,2,3                   | 1 | line 2: 'a,TBD,TBD' is left out
      start,end,cover/0,1,total/2,3,total              | 2 | ''
          name,start,end/Ann,9,10/Bob,9,10/Eve,9,10        | 3 | ''
          name,start,end/S8,0,1/S9,2,3/S10,1,2             | 3 | ''
      """)
  void aRowThatIsNoIntervalIsLeftOutWithAWarning(String text, int intervals, String message)
      throws IOException {
    assertThat(
            arrange(unescaped(text), "join", "--json")
                .is(0)
                .reports(message)
                .json()
                .get("positions"))
        .hasSize(intervals);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,start,end/a,0,1.5/b,2,3/Summe,2,4.5            | line 4: holds the sums
          name,start,end/S1,0,1/S2,2,3/Подытог,2,4/S3,5,6     | line 4: holds the sums
          name,start,end/1,0,1/2,2,3/3,2,4/Moyenne,1.33,2.67  | line 5: holds the averages
          name,start,end/Ann,0,1/Bob,2,3/合计,0,3             | line 4: holds the first start and last end
          """)
  void aRowThatMayBeASummaryInAnyLanguageIsNeverGuessed(String text, String message)
      throws IOException {
    arrange(unescaped(text), "join").is(2).reports(message, "--all-rows");

    assertThat(
            arrange(unescaped(text), "join", "--json", "--all-rows").is(0).json().get("positions"))
        .hasSize(text.split("/").length - 1);
  }

  @Test
  void aLongDecimalIsNamedWithTheWayToRoundIt() {
    String text = "0 0.30000000000000004\n100 101\n";
    arrange(text, "join")
        .is(2)
        .reports("line 1: '0.30000000000000004' has 17 decimal places", "--round 9");
    arrange(text, "tile", "--round", 9, "--target", "0,1.3").is(0, "from [100, 101) to [0.3, 1.3)");
  }
}
