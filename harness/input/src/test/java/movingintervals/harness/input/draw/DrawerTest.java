package movingintervals.harness.input.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.harness.input.Inputs;
import movingintervals.harness.input.PlanShapes;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.shape.Wish;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawerTest {
  private static final String ARRAY = "n(1..1000);a[n](1..10^9)";
  private static final String TREE =
      "n(2..200);repeat n - 1;  u(1..n) v(1..n);require tree(n, u, v)";
  private static final String CASES =
      "t(1..100);repeat t;  n(2..1000);  a[n](0..1);require sum(n) <= 1000";

  private static String draw(String description, String shape) {
    return Inputs.draw(Description.parse(Inputs.lines(description)), shape, 1);
  }

  private static long[][] rows(String description, String shape) {
    return draw(description, shape)
        .lines()
        .map(line -> Stream.of(StringUtils.split(line)).mapToLong(Long::parseLong).toArray())
        .toArray(long[][]::new);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      n(1..9) k(1..n) => k greatest => 9 9
      n(1..9) k(1..n) => n 4, k greatest => 4 4
      n(1..999) m(1..999);require n * m <= 100 => n 7, m greatest => 7 14
      n(1..999) m(1..999);require n * m <= 100 => m 7, n greatest => 14 7
      a(1..99) b(1..99) c(1..99);require a < b < c => c least => 1 2 3
      a(1..10^18) b(1..10^18);require a + b == 10^18 => a one below the greatest => 999999999999999998 2
      p(1..10^6);require prime(p) => p greatest => 999983
      a(0..50) b(0..50) => a 2 * 10, a + b == 25 => 20 5
      x(0..1, 3..6) => x 0.25 => 0.250
      n(1..5);p[n](1..n);require permutation(p) => n greatest, falling => 5;5 4 3 2 1
      n(1..8);p[n](1..n);require permutation(p) => against quicksort => 8;1 5 3 7 2 4 6 8
      n(1..9);a[n](3..6);require distinct(a) => rising => 4;3 4 5 6
      n(2..5);p[n - 1](1..index) => a path => 5;1 2 3 4
      n(2..4);repeat n - 1;  u(1..n) v(1..n);require tree(n, u, v) => a star, labels in order, edges in order => 4;1 2;1 3;1 4
      n(1..3) m(0..9);repeat m;  u(1..n) v(1..n) => a cycle, labels in order, edges in order => 3 3;1 2;2 3;3 1
      n(1..4) m(0..4);repeat m;  u(1..n) v(u + 1..n) => a clique, labels in order, edges in order => 3 3;1 2;1 3;2 3
      s('ab', 1..8) => Thue–Morse, all values least => abbabaab
      s('ab', 1..8) => Fibonacci, all values least => abaababa
      s('ab', 1..8) t('ab', 8) => s Fibonacci, s 8, t reversing the one before, all values least => abaababa ababaaba
      s('ab', 4) t('ab', 4) => s Fibonacci, t shifting the one before, all values least => abaa babb
      repeat 5;  s('.#', 5) => a spiral => .....;####.;...#.;.###.;.....
      repeat 3;  a[5](0..1) => a comb => 0 1 0 0 0;0 1 0 1 0;0 0 0 1 0
      repeat 4;  either;    'a';    'b' => alternating => a;b;a;b
      repeat 2;  either;    'a';    'b' => only kind 2 => b;b
      n(1..3);repeat 2;  l(1..n) r(l..n) => longest ranges => 3;1 3;1 3
      """)
  void aShapeDecidesTheInput(String description, String shape, String expected) {
    assertThat(draw(description, shape)).isEqualTo(Inputs.lines(expected));
  }

  @Test
  void listsHaveTheirPatterns() {
    assertThat(rows(ARRAY, "n greatest, all values equal")[1])
        .hasSize(1000)
        .containsOnly(rows(ARRAY, "all values equal")[1][0]);
    assertThat(rows(ARRAY, "a rising")[1]).isSorted().doesNotHaveDuplicates();
    assertThat(LongStream.of(rows(ARRAY, "two values")[1]).distinct()).hasSize(2);
    assertThat(
            LongStream.of(rows(ARRAY, "against hash tables")[1])
                .map(value -> value % 1109)
                .distinct())
        .hasSize(1);
    assertThat(LongStream.of(rows(ARRAY, "primes")[1]))
        .allMatch(value -> BigInteger.valueOf(value).isProbablePrime(30));
    assertThat(LongStream.of(rows(ARRAY, "powers of two")[1]))
        .allMatch(
            value -> LongStream.of(-1, 0, 1).anyMatch(step -> Long.bitCount(value + step) == 1));
  }

  @ParameterizedTest
  @CsvSource({
    "a path, 2, 2",
    "a star, 199, 199",
    "a binary tree, 3, 100",
    "a caterpillar, 3, 100",
    "a broom, 100, 100"
  })
  void treesHaveTheirForms(String shape, long greatestDegree, long leaves) {
    Collection<Long> degrees =
        Stream.of(rows(TREE, shape))
            .skip(1)
            .flatMapToLong(LongStream::of)
            .boxed()
            .collect(Collectors.groupingBy(vertex -> vertex, Collectors.counting()))
            .values();
    assertThat(Collections.max(degrees)).isEqualTo(greatestDegree);
    assertThat(degrees.stream().filter(degree -> degree == 1).count()).isEqualTo(leaves);
  }

  @Test
  void casesShareTheirSum() {
    Function<String, List<Long>> sizes =
        shape -> {
          long[][] rows = rows(CASES, shape);
          return IntStream.range(0, rows.length / 2).mapToObj(i -> rows[2 * i + 1][0]).toList();
        };
    assertThat(sizes.apply("n greatest")).containsExactly(1000L);
    assertThat(sizes.apply("t greatest")).hasSize(100).containsOnly(10L);
    assertThat(sizes.apply("n 250")).containsExactly(250L, 250L, 250L, 250L);
    assertThat(sizes.apply("t 3, a huge case first")).containsExactly(996L, 2L, 2L);
    assertThat(sizes.apply("t 3, a huge case last")).containsExactly(2L, 2L, 996L);
    assertThat(Set.copyOf(sizes.apply("t greatest, n 2..9, mixed"))).hasSize(8);
  }

  @Test
  void aHugeCaseDoesNotRaiseTheNumberOfCases() {
    assertThat(rows(CASES, "all sizes 2..3, a huge case last")[0][0]).isBetween(2L, 3L);
  }

  @Test
  void rowsKeepAwayFromEarlierOnes() {
    long[][] rows = rows("n(1..200);repeat n;  x(0..9999);  require abs(x - earlier(x)) > 10", "");
    long[] sorted = Stream.of(rows).skip(1).mapToLong(row -> row[0]).sorted().toArray();
    assertThat(sorted).hasSize(200);
    assertThat(IntStream.range(1, 200)).allMatch(i -> sorted[i] - sorted[i - 1] > 10);
  }

  @Test
  void manyShortWordsShareTheirSum() {
    assertThat(
            draw(
                    "t(1..3000);repeat t;  s('a-z', 1..60000) p('a-z', 1..len(s));require sum(len(s)) <= 60000",
                    "t greatest")
                .lines()
                .skip(1))
        .hasSize(3000)
        .allMatch(line -> line.length() == 41);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      n(2..9999);s('()', n);require count(s, '(') == count(s, ')') => n 1000 => 1000 => true
      n(2..9999);s('()', n);require count(s, '(') == count(s, ')') => n 999 => `` => false
      t(1..99);repeat t;  n(1..9999) m(1..9999);require sum(n * m) <= 9999 => t 1, n == m => 1 => true
      n(1..99) m(1..99);require n * m <= 99 => n 50, m 50 => `` => false
      n(2..99);repeat n - 1;  u(1..n) v(1..n);repeat 3;  a(1..n) b(1..n);require tree(n, u, v) => a clique => 99 => true
      """)
  void aNumberInAShapeIsMetOrSaidToBeMissed(
      String description, String shape, String firstLine, boolean isMet) {
    Drawer.Drawn drawn =
        new Drawer(shape, new Structure(Description.parse(Inputs.lines(description))), "")
            .draw(Inputs.random(1));
    assertThat(drawn.isAsWished()).isEqualTo(isMet);
    assertThat(drawn.text()).startsWith(firstLine + (isMet ? "\n" : ""));
  }

  @Test
  void onlyWordsThatFitAreSuggested() {
    Function<String, Structure> of = text -> new Structure(Description.parse(Inputs.lines(text)));
    assertThat(
            of.apply(TREE + ";repeat 9;  a(1..n) b(1..n)")
                .vocabulary()
                .suggested(Wish.Layout.class))
        .isNotEmpty()
        .allMatch(Wish.Layout::isTree);
    assertThat(
            of.apply("n(1..9);repeat 9;  l(1..n) r(l..n)")
                .vocabulary()
                .suggested(Wish.Layout.class))
        .isEmpty();
    assertThat(
            of.apply("t(1..9);repeat t;  n(1..9) k(1..n);  a[n](0..1)")
                .vocabulary()
                .suggested(Wish.Pairs.class))
        .isEmpty();
    assertThat(of.apply("h(1..99) w(1..99);require h * w <= 99;repeat h;  s('.#', w)").squareGrid())
        .contains("h == w");
    assertThat(of.apply("h(1..9) w(1..99);repeat h;  s('.#', w)").squareGrid()).isEmpty();
  }

  @Test
  void aLimitOnBytesCutsTheSizes() {
    assertThat(draw("n(1..10^9);a[n](10..99)", "at most 3 KB").length()).isBetween(2900, 3000);
  }

  @Test
  void anotherSeedGivesAnotherInputOfTheSameShape() {
    Description tree = Description.parse(Inputs.lines(TREE));
    assertThat(Inputs.draw(tree, "a path", 1))
        .isEqualTo(Inputs.draw(tree, "a path", 1))
        .isNotEqualTo(Inputs.draw(tree, "a path", 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      a path => nothing that could have the shape 'a path'
      m greatest => expected a name of the description
      n huge => expected a number, a range, or one of: uniform
      n 2000 => n is from 1 to 1000
      n 9..3 => this range is empty
      b < 3 => unknown name 'b'
      """)
  void aMistakeInAShapeIsNamed(String shape, String expected) {
    assertThatThrownBy(() -> draw(ARRAY, shape))
        .isInstanceOf(Fault.class)
        .hasMessageStartingWith("a test: ")
        .hasMessageContaining(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      n(1..5) m(6..9);require n >= 1;require m <= n => line 3, column 9
      n(10..20);a[n](1..5);require distinct(a) => line 3, column 9
      n(1..10^9);repeat n;  u(1..n) v(1..n);require tree(n, u, v) and n < 100 => line 4
      t(5..9);repeat t;  n(100..200);require sum(n) <= 400 => line 4
      n(24..28);require prime(n) => line 2
      n(1..9) a[n](1..9);require sum(a) >= 100 => line 2
      """)
  void aContradictionIsFound(String description, String place) {
    assertThat(
            new Structure(Description.parse(Inputs.lines(description)))
                .feasibility()
                .contradiction()
                .orElseThrow()
                .place())
        .contains(place);
  }

  @Test
  void aConditionThatChanceCannotMeetEndsWithAMessage() {
    assertThatThrownBy(
            () ->
                draw(
                    "n(30..50);a[n](1..10^9);require sum(a * a) % 1000003 == 5 and sum(a * index) % 999983 == 7",
                    ""))
        .hasMessageContaining("line 3, column 9: found no input")
        .hasMessageContaining("generator");
  }

  @Test
  void anEndThatOtherRulesExcludeIsKnown() {
    Structure ranges =
        new Structure(
            Description.parse(
                Inputs.lines("n(0..9);repeat n;  l(1..50) r(1..50);  require l < r")));
    assertThat(ranges.feasibility().excludes("l", BigDecimal.valueOf(50))).isTrue();
    assertThat(ranges.feasibility().excludes("l", BigDecimal.valueOf(49))).isFalse();
    assertThat(ranges.feasibility().excludes("r", BigDecimal.valueOf(50))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repeat n - 1;  u(1..n) v(1..n);require tree(n, u, v)",
        "repeat n - 1;  u(1..n) v(1..n)",
        "p[n - 1](1..index)"
      })
  void theQueriesAfterAGraphDoNotTakeItsLayout(String graph) {
    String description = "n(2..200) q(1..200);" + graph + ";repeat q;  a(1..n) b(1..n)";
    long[][] all = rows(description, "a path, labels in order, edges in order");
    assertThat(all[1]).startsWith(1, 2);
    assertThat(
            Stream.of(all)
                .skip(all.length - 200L)
                .filter(query -> Math.abs(query[0] - query[1]) > 20))
        .hasSizeGreaterThan(100);
    all = rows(description, "a path, b greatest");
    assertThat(Stream.of(all).skip(all.length - 200L)).allMatch(query -> query[1] == 200);
  }

  @Test
  void aPlanForATreeHasADeepOneWithUniformQueries() {
    Structure structure =
        new Structure(
            Description.parse(Inputs.lines("q(1..999);" + TREE + ";repeat q;  a(1..n) b(1..n)")));
    List<String> full =
        new PlanShapes(structure)
            .withoutTrials(40).stream()
                .filter(one -> one.kind().equals("full"))
                .map(PlanShapes.Planned::shape)
                .toList();
    assertThat(full)
        .anyMatch(
            shape ->
                shape.matches("all sizes greatest, a path, labels in order(, edges [a-z ]+)?"));
    assertThat(full.stream().filter(shape -> shape.contains("the same place")).count())
        .isLessThan(full.size() / 3 + 1);
  }
}
