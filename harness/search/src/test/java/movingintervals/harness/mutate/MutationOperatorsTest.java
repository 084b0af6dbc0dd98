package movingintervals.harness.mutate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutationOperatorsTest {
  @TempDir private static Path scratch;

  private static List<Mutation> mutationsOf(String statement) {
    return mutationsOf(
        Dialect.JAVA,
        "class A { // é\uD83D\uDE00\n\tvoid f(long v, long w, double r) {\n\t\t"
            + statement
            + "\n}}\n");
  }

  private static List<Mutation> mutationsOf(Dialect dialect, String source) {
    return MutationOperators.of(SyntaxNode.parse(asBytes(source), dialect, scratch), dialect);
  }

  /** A source is kept as one character for each byte. */
  private static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a = b < c;              # a = b <= c;
          a = b /* < */ < c;      # a = b /* < */ <= c;
          a = b >> c;             # a = b << c;
          a = b >>> c;            # a = b << c;
          a = b && c;             # a = c;
          длина = ширина < c;     # длина = ширина <= c;
          a = b + 1;              # a = b;
          a = b-0;                # a = b-(-1);
          a = 1L << c;            # a = 1 << c;
          a = 0x10;               # a = 17;
          a = "\uD83D\uDE00" + 1;           # a = "\uD83D\uDE00" + 2;
          a += b;                 # a = b;
          a[i++] = b;             # a[++i] = b;
          i++;                    # i--;
          a = !b;                 # a = b;
          a = (long) b * c;       # a = (int) b * c;
          a = Math.min(b, c + d); # a = (c + d);
          a = Math.floorMod(b, c); # a = (b % c);
          a = b ? c : d;          # a = d;
          while (a) b();          # if (a) b();
          if (a) b();             # if (false) b();
          if (a) break;           # if (a) ;
          a = v * w;              # a = (int) (v * w);
          a = v < w;              # a = (float) (v) < (float) (w);
          a = r < b;              # a = r < b - 1e-3;
          a[i] = b;               # a[i] = (short) (b);
          a = new int[n];         # a = new int[Math.min(n, 65536)];
          a = Long.MAX_VALUE;     # a = (1000000000);
          a = b.thenComparing(c); # a = b;
          a.add(b);               # { if (a.size() < 2000) a.add(b); }
          """)
  void makesTheMutation(String statement, String mutated) {
    assertThat(mutationsOf(statement))
        .filteredOn(mutation -> mutation.after().equals(mutated))
        .isNotEmpty()
        .allSatisfy(
            mutation -> {
              assertThat(mutation.line()).isEqualTo(3);
              assertThat(mutation.before()).isEqualTo(statement);
              assertThat(Mutation.applyAll(List.of(mutation)))
                  .endsWith("\t\t" + asBytes(mutated) + "\n}}\n");
            });
  }

  @Test
  void leavesTextAndCommentsAlone() {
    assertThat(mutationsOf("String a = \"1 < 2\"; // 3 + 4"))
        .allMatch(mutation -> mutation.line() != 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          C      # void f() { long long a = 1; }              # void f() { int a = 1; }
          C      # int a[200005];                             # int a[20000];
          C      # const double EPS = 1e-9;                   # const double EPS = 0.001;
          C      # auto inf = 1e18;                           # auto inf = 1.0E9;
          C      # void f() { for (;i < n;) g(); }            # void f() { for (;i < n - 1;) g(); }
          C      # void f() { for (;;) if (a) b = c; }        # void f() { for (;;) if (a) { b = c; break; } }
          C      # void f() { if (a < b || a == b && c) g(); } # void f() { if (a < b) g(); }
          C      # void f() { q.push({a, b}); }               # void f() { q.push({a, 0}); }
          C      # void f() { a = std::lower_bound(b); }      # void f() { a = std::upper_bound(b); }
          C      # void f() { rep(i, 0, n) g(i); }            # void f() { rep(i, 1, n) g(i); }
          PYTHON # a = b // c                                 # a = int(float(b) / c)
          PYTHON # a = 0 < b <= c                             # a = 0 < b < c
          PYTHON # a = b if c else d                          # a = b
          PYTHON # a.sort(key=lambda p: (p.x, p.y))           # a.sort(key=lambda p: (p.x, 0))
          PYTHON # for i in range(n): f(i)                    # for i in (range(n))[:-1]: f(i)
          PYTHON # a = float('inf')                           # a = (1000000000)
          PYTHON # a += b                                     # a = (((a + b) + 2**31) % 2**32 - 2**31)
          PYTHON # heappush(a, b)                             # len(a) < 20 and heappush(a, b)
          """)
  void makesTheMutationInOtherLanguages(Dialect dialect, String source, String mutated) {
    assertThat(mutationsOf(dialect, source + "\n")).extracting(Mutation::after).contains(mutated);
  }
}
