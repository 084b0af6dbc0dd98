package movingintervals.harness.harden;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.function.Failable;

/**
 * A possible new test, which the judge has not confirmed yet.
 *
 * @param instances for a generator call, its cases under several seeds, starting with the public
 *     seed; for a fixed input, that one case
 * @param aim why the test is wanted even if it kills nothing
 */
record TestProposal(
    String name,
    List<Case> instances,
    Optional<GeneratorCall> generatorCall,
    List<PossibleHole> kills,
    Optional<String> aim) {
  private static final int DIGITS_OF_A_NAME = 6;

  static TestProposal writtenOut(Case given) {
    return new TestProposal(
        nameFor(given), List.of(given), Optional.empty(), List.of(), Optional.empty());
  }

  /**
   * Returns a name that depends only on the input, so that the tests of different runs do not
   * clash.
   */
  static String nameFor(Case given) {
    return nameFor(Failable.get(given.input()::bytes));
  }

  static String nameFor(String call) {
    return nameFor(call.getBytes(UTF_8));
  }

  private static String nameFor(byte[] content) {
    return "hardened-" + DigestUtils.sha256Hex(content).substring(0, DIGITS_OF_A_NAME);
  }

  Case test() {
    return instances.get(0);
  }

  TestProposal killing(List<PossibleHole> holes) {
    return new TestProposal(name, instances, generatorCall, holes, aim);
  }

  TestProposal as(Case confirmed) {
    return new TestProposal(
        name,
        Stream.concat(Stream.of(confirmed), instances.stream().skip(1)).toList(),
        generatorCall,
        kills,
        aim);
  }

  TestProposal aimedAt(String purpose) {
    return new TestProposal(name, instances, generatorCall, kills, Optional.of(purpose));
  }

  /** Whether every seed gives the same input. */
  boolean isPublic(TestSeed seed) {
    return generatorCall.isEmpty()
        || (generatorCall.get().source() instanceof ShapeSource shape
            && instances.stream().map(Case::input).distinct().count() == 1
            && Stream.of("one", "another")
                .allMatch(
                    stream ->
                        shape
                            .drawer()
                            .tryDraw(seed.stream(stream))
                            .filter(drawn -> drawn.text().equals(test().text()))
                            .isPresent()));
  }

  /** Returns the suspect's first failure if it fails every instance, and otherwise a pass. */
  FastResult runFast(PossibleHole hole, SearchContext context) throws IOException {
    FastResult first = FastResult.PASSED;
    for (Case instance : instances) {
      FastResult seen =
          instance.equals(hole.killer()) ? hole.seen() : hole.suspect().runFast(instance, context);
      if (seen.passed()) {
        return seen;
      }
      first = first.passed() ? seen : first;
    }
    return first;
  }

  /** Whether the test kills a submitted suspect, and not only mutants. */
  boolean killsASubmittedSuspect() {
    return kills.stream().anyMatch(hole -> !hole.suspect().isMutant());
  }
}
