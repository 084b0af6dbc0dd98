package movingintervals.harness.harden;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

/**
 * What one run has found. Every hole, and every kill of a new test, is the real judge's word.
 *
 * @param disputes accepted solutions that fail an input which the reference answers
 * @param unresolved people's suspects that pass the tests, and for which no input was found
 * @param survivors those of them that the package files as wrong
 * @param unjudged wrong submissions that do not run here, or for which there was no time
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
    long cases,
    boolean interrupted) {
  /**
   * What became of the mutants that are no hole.
   *
   * @param unconfirmed those that failed a new input on the fast path only, or too late for the
   *     real judge
   * @param untried those that had no time for the tests, or for more than a few new inputs
   * @param unmutated the accepted solutions whose mutants there was no time to make
   */
  public record Mutants(
      int killedByTests, int notToldApart, int unconfirmed, int untried, List<String> unmutated) {}

  /** The holes that stay if these tests are added. */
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
        mutants.unconfirmed() + mutants.untried() + mutants.unmutated().size() + unjudged.size());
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
    note.accept("inputs on which accepted solutions disagree", disputes.size());
    survivors.forEach(one -> gaps.add(one.name() + " is filed as wrong, and passes every test"));
    note.accept("holes that the judge has not confirmed", mutants.unconfirmed());
    note.accept("mutations that there was no time for", mutants.untried());
    note.accept("wrong submissions that were not judged", unjudged.size());
    mutants
        .unmutated()
        .forEach(name -> gaps.add("there was no time to make the mutants of " + name));
    if (interrupted) {
      gaps.add("the run was interrupted");
    } else if (mutants.killedByTests() + mutants.notToldApart() + holes.size() + unresolved.size()
            == 0
        && gaps.isEmpty()) {
      gaps.add("no wrong program could be made, so the tests were not measured");
    } else if (cases == 0 && mutants.notToldApart() + unresolved.size() > 0) {
      gaps.add("no new input was tried");
    }
    return gaps;
  }
}
