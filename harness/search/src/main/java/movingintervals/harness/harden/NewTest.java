package movingintervals.harness.harden;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.GeneratorCall;
import movingintervals.harness.search.Case;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;

/**
 * A test that a problem lacks, with the kills that the judge has confirmed on it.
 *
 * @param aim why it is wanted apart from its kills
 * @param isPublic whether no seed changes it, so that it is as public as the package
 */
public record NewTest(
    String name,
    Case test,
    Optional<GeneratorCall> generatorCall,
    List<Hole> kills,
    Optional<String> aim,
    boolean isPublic) {
  private static final int NAMES_SHOWN = 3;

  public String purpose() {
    List<String> names =
        kills.stream()
            .sorted(Comparator.comparing(hole -> hole.suspect().isMutant()))
            .map(
                hole ->
                    (hole.suspect().isMutant()
                            ? "the mutation " + hole.suspect().name()
                            : FileTrees.name(Path.of(hole.suspect().name())))
                        + " ("
                        + hole.verdict()
                        + ")")
            .toList();
    long written = kills.stream().filter(hole -> !hole.suspect().isMutant()).count();
    return Printable.line(
        (aim.orElse("")
                + (names.isEmpty()
                    ? ""
                    : " Kills "
                        + Printable.some(names, (int) Math.max(NAMES_SHOWN, written))
                        + "."))
            .strip());
  }
}
