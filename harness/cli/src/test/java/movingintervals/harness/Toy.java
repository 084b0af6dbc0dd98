package movingintervals.harness;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.Family;
import movingintervals.generators.Generated;
import movingintervals.generators.Generators;
import movingintervals.generators.Scale;
import movingintervals.generators.Solver;
import movingintervals.validators.Bounds;
import movingintervals.validators.InputReader;
import movingintervals.validators.Range;
import movingintervals.validators.Validator;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/** A problem for testing the harness: given n and then n sevens, print n / 2. */
public class Toy implements Validator, Generators, Solver {
  public static String input(int n) {
    return n + "\n" + "7 ".repeat(n - 1) + "7\n";
  }

  @Override
  public void read(InputReader in) {
    int n = (int) in.integer("n");
    in.lineEnd();
    in.integers("x", n);
    in.lineEnd();
  }

  @Override
  public Map<String, Family> families() {
    return Map.of(
        "any", p -> new Generated(input(p.count("n", 1, Long.MAX_VALUE)), Optional.empty()));
  }

  @Override
  public List<Scale> scales(Bounds bounds) {
    Bounds small = new Bounds(Map.of("n", new Range(1, Math.min(50, bounds.of("n").max()))));
    return List.of(new Scale("small", small, 25), new Scale("full", bounds, Scale.LARGE));
  }

  @Override
  public Stream<Supplier<Optional<String>>> simplifications(String input) {
    int n = Integer.parseInt(input.substring(0, input.indexOf('\n')));
    return IntStream.iterate(n - 1, cut -> cut > 0, cut -> cut / 2)
        .mapToObj(cut -> () -> Optional.of(input(n - cut)));
  }

  @Override
  public String answer(String input) {
    return Integer.parseInt(input.substring(0, input.indexOf('\n'))) / 2 + "\n";
  }

  @Override
  public Optional<String> bruteForce(String input) {
    return Optional.of(input.substring(input.indexOf('\n') + 1).length() / 4 + "\n");
  }

  @Override
  public String explain(String input) {
    return "pair them up\n";
  }

  /** Has a family for each way to go wrong. */
  public static final class BrokenGenerators extends Toy {
    @Override
    public Map<String, Family> families() {
      return Map.of(
          "any", super.families().get("any"),
          "crash", p -> new Generated(input(0), Optional.empty()),
          "sloppy", p -> new Generated("2\n7  7\n", Optional.empty()),
          "boastful", p -> new Generated(input(6), Optional.of("1\n")));
    }
  }

  /** Rounds up. */
  public static final class WrongSolver extends Toy {
    @Override
    public String answer(String input) {
      return (Integer.parseInt(input.substring(0, input.indexOf('\n'))) + 1) / 2 + "\n";
    }
  }

  /** Crashes on any output but the right one. */
  public static final class FragileChecker implements Checker {
    @Override
    public Outcome test(InStream inf, InStream ouf, InStream ans) {
      if (ouf.nextInt() != ans.nextInt()) {
        throw new IllegalStateException("unprepared");
      }
      return new Outcome(Outcome.Type.OK, "");
    }
  }

  /** Is wrong on n = 20 alone. */
  public static final class WrongOnTwenty extends Toy {
    @Override
    public String answer(String input) {
      return input.startsWith("20\n") ? "0\n" : super.answer(input);
    }
  }
}
