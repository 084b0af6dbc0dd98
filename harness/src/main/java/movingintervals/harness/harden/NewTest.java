package movingintervals.harness.harden;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.problem.Recipe;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.function.Failable;

/**
 * A test that a problem lacks.
 *
 * @param instances what it is under the public seed and then under others; only one if it is
 *     written out
 */
public record NewTest(
    String name, List<Case> instances, Optional<Recipe> recipe, List<Hole> kills) {
  private static final int DIGITS_OF_A_NAME = 6;
  private static final int NAMES_SHOWN = 3;

  static NewTest writtenOut(Case given) {
    return new NewTest(nameFor(given), List.of(given), Optional.empty(), List.of());
  }

  /** A name that depends on the test alone, so that runs never compete for one. */
  static String nameFor(Case given) {
    return nameFor(Failable.get(given.input()::bytes));
  }

  static String nameFor(String call) {
    return nameFor(call.getBytes(UTF_8));
  }

  private static String nameFor(byte[] content) {
    return "hardened-" + DigestUtils.sha256Hex(content).substring(0, DIGITS_OF_A_NAME);
  }

  public Case test() {
    return instances.get(0);
  }

  NewTest killing(List<Hole> holes) {
    return new NewTest(name, instances, recipe, holes);
  }

  NewTest as(Case confirmed) {
    return new NewTest(name, List.of(confirmed), recipe, kills);
  }

  /** The verdict of a suspect that every instance kills, and else AC. */
  Verdict verdictOf(Hole hole, Sieve sieve) throws IOException {
    Verdict first = Verdict.AC;
    for (Case instance : instances) {
      Verdict verdict =
          instance.equals(hole.killer())
              ? hole.verdict()
              : hole.suspect().verdictOn(instance, sieve);
      if (verdict == Verdict.AC) {
        return verdict;
      }
      first = first == Verdict.AC ? verdict : first;
    }
    return first;
  }

  public String purpose() {
    List<String> names =
        kills.stream()
            .sorted(Comparator.comparing(hole -> hole.suspect().isMutant()))
            .map(
                hole ->
                    (hole.suspect().isMutant()
                            ? "the slip " + hole.suspect().name()
                            : FileTrees.name(Path.of(hole.suspect().name())))
                        + " ("
                        + hole.verdict()
                        + ")")
            .toList();
    long written = kills.stream().filter(hole -> !hole.suspect().isMutant()).count();
    return Printable.line(
        "Kills " + Printable.some(names, (int) Math.max(NAMES_SHOWN, written)) + ".");
  }

  /** Whether it kills a program that somebody wrote, and not only mutants. */
  boolean killsASuspect() {
    return kills.stream().anyMatch(hole -> !hole.suspect().isMutant());
  }
}
