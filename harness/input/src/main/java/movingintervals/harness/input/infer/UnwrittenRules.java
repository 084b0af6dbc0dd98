package movingintervals.harness.input.infer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.support.Data;

/**
 * Finds the rules that all of the jury's tests keep, although the validator has accepted an input
 * that breaks them.
 */
final class UnwrittenRules {
  /** Fewer tests, or shorter lists, keep a rule by chance too often. */
  private static final int LEAST_TESTS = 5;

  private static final int LEAST_ITEMS = 3;

  /** These imply all the later guesses about their names. */
  private static final Pattern STRONG =
      Pattern.compile("(tree|convex|permutation|increasing)\\(.*");

  private final Sketch ofTheJury;
  private final List<Values> read;
  private final Description wide;

  private UnwrittenRules(Sketch ofTheJury, Description wide, List<String> small) {

    this.ofTheJury = ofTheJury;
    this.wide = wide;
    read = small.stream().flatMap(test -> wide.tryRead(test).stream()).toList();
  }

  /** The large tests are read only if a rule is left to check. */
  static List<Sketch.Condition> of(Sketch probed, List<String> small, List<Data> large)
      throws IOException {
    Sketch ofTheJury = new Sketch(probed.outline(), small);
    Optional<Description> wide =
        ofTheJury
            .parsed(Sketch.Detail.OUTLINE, List.of())
            .filter(
                one ->
                    probed
                        .parsed(Sketch.Detail.OUTLINE, List.of())
                        .map(Description::text)
                        .equals(Optional.of(one.text())));
    if (wide.isEmpty() || !small.stream().allMatch(ofTheJury::fits)) {
      return List.of();
    }
    List<Sketch.Condition> rules =
        new UnwrittenRules(ofTheJury, wide.get(), small).candidates(large.size());
    rules.removeIf(
        rule ->
            !small.stream().allMatch(probed.testOf(List.of(rule)))
                || probed.inputs().stream().allMatch(probed.testOf(List.of(rule))));
    for (int i = 0; i < large.size() && !rules.isEmpty(); i++) {
      String test = large.get(i).text();
      if (!probed.testOf(List.of()).test(test)) {
        probed.admit(test);
      }
      rules.removeIf(rule -> !probed.testOf(List.of(rule)).test(test));
    }
    List<Sketch.Condition> needed = new ArrayList<>();
    rules.stream()
        .filter(rule -> needed.stream().noneMatch(earlier -> implies(earlier, rule)))
        .forEachOrdered(needed::add);
    return needed;
  }

  private List<Sketch.Condition> candidates(int largeTests) {
    List<Sketch.Condition> all = new ArrayList<>(new Guesses(ofTheJury).all());
    for (Outline part : ofTheJury.outline().all().toList()) {
      if (part instanceof Outline.Group line && line.isLine()) {
        line.all()
            .filter(Outline.Token.class::isInstance)
            .map(token -> ofTheJury.nameOf(((Outline.Token) token).column()))
            .filter(name -> ofTheJury.factsOf(name).isWhole() && !ofTheJury.isCount(name))
            .forEach(name -> all.addAll(limitsOf(name, line)));
      }
    }
    all.removeIf(
        rule ->
            rule.text().endsWith("> 0")
                || largeTests
                        + read.stream()
                            .filter(test -> itemsIn(test, rule.names().get(0)) >= LEAST_ITEMS)
                            .count()
                    < LEAST_TESTS);
    return all;
  }

  /** Such as an end of an edge that is never above n, or an r that is never below its l. */
  private List<Sketch.Condition> limitsOf(String name, Outline line) {
    Facts known = ofTheJury.factsOf(name);
    return Stream.concat(
            known.caps.stream()
                .filter(
                    cap ->
                        cap.offset() == 0
                            && !cap.name().equals("index")
                            && ofTheJury.isCount(cap.name()))
                .limit(1)
                .map(cap -> name + " <= " + cap),
            known.floors.stream().limit(1).map(floor -> name + " >= " + floor))
        .map(text -> new Sketch.Condition(text, line, List.of(name)))
        .toList();
  }

  private int itemsIn(Values test, String name) {
    return wide.variables().stream()
        .filter(variable -> variable.name().equals(name))
        .mapToInt(variable -> test.of(variable).size())
        .sum();
  }

  private static boolean implies(Sketch.Condition earlier, Sketch.Condition later) {
    return !Collections.disjoint(earlier.names(), later.names())
        && (STRONG.matcher(earlier.text()).matches()
            || (earlier.text().matches("(simple|distinct)\\(.*")
                && later.text().matches("distinct\\(.*,.*|.* != .*")));
  }
}
