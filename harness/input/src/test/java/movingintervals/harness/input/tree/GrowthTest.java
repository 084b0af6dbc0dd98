package movingintervals.harness.input.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.harness.input.Inputs;
import movingintervals.harness.input.description.Description;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** Each validator is written from its rule. Large random inputs break that rule. */
class GrowthTest {
  private static long[][] rowsOf(String input) {
    return input
        .lines()
        .map(line -> Stream.of(line.split(" ", -1)).mapToLong(Long::parseLong).toArray())
        .toArray(long[][]::new);
  }

  private static List<String> grown(
      String description, Predicate<String> isValid, long bound, String... pieces)
      throws IOException {
    Growth growth =
        new Growth(
            new Roles(Description.parse(description), false),
            Hints.NONE,
            new TreeSet<>(Set.of(bound)));
    List<String> all = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      all.add(growth.grow(List.of(pieces), 1_000_000, isValid::test, Inputs.random(seed)));
    }
    assertThat(all).allMatch(isValid);
    assertThat(Set.copyOf(all)).hasSizeGreaterThan(2);
    return all;
  }

  @Test
  void circlesThatDoNotTouchReachTheirGreatestNumber() throws IOException {
    Predicate<String> areApart =
        input -> {
          long[][] rows = rowsOf(input);
          for (int i = 1; i < rows.length; i++) {
            for (int j = 1; j < i; j++) {
              if (Math.hypot(rows[i][0] - rows[j][0], rows[i][1] - rows[j][1])
                  <= rows[i][2] + rows[j][2]) {
                return false;
              }
            }
          }
          return rows[0][0] == rows.length - 1
              && rows[0][0] <= 700
              && Stream.of(rows)
                  .flatMapToLong(LongStream::of)
                  .allMatch(value -> Math.abs(value) <= 1_000_000);
        };
    assertThat(
            grown(
                "n(0..10^6)\nrepeat n\n  x(0..2000) y(0..2000) r(100..500)\n",
                areApart,
                700,
                "2\n0 0 400\n1000 0 400\n"))
        .anyMatch(input -> input.startsWith("700\n"));
  }

  @Test
  void separateCliquesStaySeparate() throws IOException {
    Predicate<String> areCliques =
        input -> {
          long[][] rows = rowsOf(input);
          Map<Long, Set<Long>> closed = new HashMap<>();
          for (int i = 1; i < rows.length; i++) {
            for (int end = 0; end < 2; end++) {
              if (rows[i][end] > rows[0][0]
                  || rows[i][end] < 1
                  || !closed
                      .computeIfAbsent(rows[i][end], own -> new HashSet<>(Set.of(own)))
                      .add(rows[i][1 - end])) {
                return false;
              }
            }
          }
          return rows[0][0] <= 200
              && closed.values().stream()
                  .allMatch(
                      group -> group.stream().allMatch(member -> closed.get(member).equals(group)));
        };
    assertThat(
            grown(
                "n(1..200) m(0..10^6)\nrepeat m\n  u(1..n) v(1..n)\n",
                areCliques,
                200,
                "5 4\n3 1\n2 5\n1 4\n3 4\n"))
        .anyMatch(input -> input.lines().count() > 120);
  }

  @Test
  void bracketsStayBalanced() throws IOException {
    Predicate<String> isBalanced =
        input -> {
          String rest = input.lines().toList().get(1);
          boolean fits = input.startsWith(rest.length() + "\n") && rest.length() <= 3000;
          while (rest.contains("()")) {
            rest = rest.replace("()", "");
          }
          return fits && rest.isEmpty();
        };
    assertThat(grown("n(0..10^6)\ns(\"()\", n)\n", isBalanced, 3000, "6\n(()())\n"))
        .anyMatch(input -> input.length() > 2500);
  }

  @Test
  void twoWordsThatDifferByOneLetterGrowTogether() throws IOException {
    Predicate<String> lacksOneLetter =
        input -> {
          List<String> words = input.lines().toList();
          int at = StringUtils.indexOfDifference(words.get(0), words.get(1));
          return words.get(1).length() <= 5000
              && at >= 0
              && at < words.get(1).length()
              && StringUtils.overlay(words.get(1), "", at, at + 1).equals(words.get(0));
        };
    assertThat(
            grown(
                "s(\"a-z\", 1..10^6)\nt(\"a-z\", 1..10^6)\n",
                lacksOneLetter,
                5000,
                "planet\nplanget\n"))
        .anyMatch(input -> input.length() > 9000);
  }

  @Test
  void treesAreJoinedAtAVertex() throws IOException {
    Description tree =
        Description.parse("n(2..5000)\nrepeat n - 1\n  u(1..n) v(1..n)\nrequire tree(n, u, v)\n");
    assertThat(
            grown(
                "n(0..10^6)\nrepeat n - 1\n  u(1..n) v(1..n)\n",
                input -> tree.tryRead(input).isPresent(),
                5000,
                "4\n1 2\n3 2\n4 2\n"))
        .anyMatch(input -> input.lines().count() > 4000);
  }

  @Test
  void pairsUseOnlyTheNamesOfTheList() throws IOException {
    Predicate<String> isValid =
        input -> {
          List<String> lines = input.lines().toList();
          int count = Integer.parseInt(lines.get(0).split(" ", -1)[0]);
          Set<String> names = new HashSet<>(lines.subList(1, count + 1));
          Set<Set<String>> pairs = new HashSet<>();
          return count <= 17
              && names.size() == count
              && lines.stream()
                  .skip(count + 1L)
                  .map(line -> new HashSet<>(List.of(line.split(" ", -1))))
                  .allMatch(pair -> pair.size() == 2 && names.containsAll(pair) && pairs.add(pair));
        };
    assertThat(
            grown(
                "n(0..999) m(0..999)\nrepeat n\n  s(\"a-z\", 1..9)\nrepeat m\n  a(\"a-z\", 1..9) b(\"a-z\", 1..9)\n",
                isValid,
                17,
                "3 2\nann\nbo\ncy\nann cy\nbo cy\n"))
        .anyMatch(input -> input.startsWith("17 ") && input.lines().count() > 17 + 30);
  }
}
