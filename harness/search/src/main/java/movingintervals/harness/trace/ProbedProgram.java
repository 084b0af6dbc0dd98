package movingintervals.harness.trace;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.language.Build;

/**
 * A program that writes a {@link Trace}.
 *
 * @param lines the lines of the main file that the sites from each key on stand for
 */
record ProbedProgram(Build.Program program, NavigableMap<Long, Set<Integer>> lines) {
  Set<Integer> linesAt(long site) {
    return Optional.ofNullable(lines.floorEntry(site)).map(Map.Entry::getValue).orElse(Set.of());
  }
}
