package movingintervals.harness.harden;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

/**
 * The result of one run of {@code harden}. The judge has confirmed every hole, and every kill by a
 * new test, in a measured run.
 *
 * @param disputes accepted solutions that fail an input which the reference answers
 * @param unresolved submitted suspects that pass the tests, and for which no failing input was
 *     found
 * @param survivors the unresolved suspects that the package declares to be wrong
 * @param unjudged wrong submissions that cannot run on this machine, or for which there was no time
 * @param cases how many new inputs were tried
 */
public record HardenResult(
    List<Hole> holes,
    List<Hole> disputes,
    List<Suspect> unresolved,
    List<Suspect> survivors,
    List<String> unjudged,
    List<NewTest> tests,
    Mutants mutants,
    Remarks remarks,
    long cases,
    boolean interrupted) {
  /**
   * What happened to the mutants that are not holes.
   *
   * @param unconfirmed mutants that failed a new input in a fast run, but that the judge then
   *     passed or had no time to run
   * @param untried mutants that, for lack of time, were not run on the tests or were run on only a
   *     few new inputs
   * @param unmutated the accepted solutions for which there was no time to make mutants
   */
  public record Mutants(
      int killedByTests, int notToldApart, int unconfirmed, int untried, List<String> unmutated) {}

  /**
   * What else the run has shown of the tests.
   *
   * @param isThin whether there are few tests, or none that comes near full size
   * @param untraced the accepted solutions of which nothing is known about lines
   * @param unwrittenRules the rules that all tests keep, and that the validator does not enforce
   */
  public record Remarks(
      boolean isThin,
      List<LineCoverage> coverage,
      List<String> untraced,
      List<String> unwrittenRules) {
    public static final Remarks NONE = new Remarks(false, List.of(), List.of(), List.of());
  }

  /** The lines that no test reaches if these tests are added: all the new ones, or none. */
  public List<LineCoverage> coverageWith(List<NewTest> added) {
    return remarks.coverage().stream()
        .map(lines -> added.isEmpty() ? lines : lines.withNewTests())
        .toList();
  }

  /** Returns the holes that stay open if these tests are added. */
  public List<Hole> leftOpenBy(List<NewTest> added) {
    Set<Suspect> closed =
        added.stream()
            .flatMap(test -> test.kills().stream())
            .map(Hole::suspect)
            .collect(Collectors.toSet());
    return holes.stream().filter(hole -> !closed.contains(hole.suspect())).toList();
  }

  public TestStrength strengthWith(List<NewTest> added) {
    int open = leftOpenBy(added).size();
    return new TestStrength(
        mutants.killedByTests() + holes.size() - open,
        open + survivors.size(),
        mutants.unconfirmed() + mutants.untried() + mutants.unmutated().size() + unjudged.size(),
        coverageWith(added).stream().flatMap(lines -> lines.inWords().stream()).toList());
  }

  /** Every reason why the run is not complete if these tests are added. */
  public List<String> gapsWith(List<NewTest> added) {
    List<String> gaps = new ArrayList<>();
    ObjIntConsumer<String> note =
        (text, count) -> {
          if (count > 0) {
            gaps.add(text + ": " + count);
          }
        };
    note.accept("holes that are open", leftOpenBy(added).size());
    note.accept(
        "the set is thin, and lacks these tests",
        remarks.isThin() && added.isEmpty() ? tests.size() : 0);
    note.accept("inputs on which accepted solutions disagree", disputes.size());
    survivors.forEach(one -> gaps.add(one.name() + " is filed as wrong, and passes every test"));
    note.accept("holes that the judge has not confirmed", mutants.unconfirmed());
    note.accept("mutations that were not tried for lack of time", mutants.untried());
    note.accept("wrong submissions that were not judged", unjudged.size());
    mutants
        .unmutated()
        .forEach(name -> gaps.add("there was no time to make the mutants of " + name));
    if (interrupted) {
      gaps.add("the run was interrupted");
    } else if (mutants.killedByTests()
            + mutants.notToldApart()
            + holes.size()
            + unresolved.size()
            + mutants.untried()
            + mutants.unmutated().size()
            + mutants.unconfirmed()
        == 0) {
      gaps.add("no wrong program could be made, so the tests were not measured");
    } else if (cases == 0 && mutants.notToldApart() + unresolved.size() > 0) {
      gaps.add("no new input was tried");
    }
    return gaps;
  }
}
