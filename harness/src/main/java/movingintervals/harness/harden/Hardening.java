package movingintervals.harness.harden;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one run has found. Every hole, and every kill of a new test, is the real judge's word.
 *
 * @param disputes accepted solutions that fail an input which the reference answers
 * @param unresolved people's suspects that pass the tests, and for which no input was found
 * @param unjudged wrong submissions for which there was no time
 * @param cases how many new inputs were tried
 */
public record Hardening(
    List<Hole> holes,
    List<Hole> disputes,
    List<Suspect> unresolved,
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
   */
  public record Mutants(int killedByTests, int notToldApart, int unconfirmed, int untried) {}

  /** The holes that stay if these tests are added. */
  public List<Hole> leftOpenBy(List<NewTest> added) {
    Set<Suspect> closed =
        added.stream()
            .flatMap(test -> test.kills().stream())
            .map(Hole::suspect)
            .collect(Collectors.toSet());
    return holes.stream().filter(hole -> !closed.contains(hole.suspect())).toList();
  }

  public Strength strengthWith(List<NewTest> added) {
    int open = leftOpenBy(added).size();
    return new Strength(mutants.killedByTests() + holes.size() - open, open, mutants.unconfirmed());
  }
}
