package movingintervals.harness.jury.program;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Validation;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads the coverage of the bounds from what testlib writes for --testOverviewLogFileName. */
final class OverviewLog {
  private static final Pattern HITS =
      Pattern.compile("^\"(.+)\":((?: m(?:in|ax)-value-hit)*)$", Pattern.MULTILINE);
  private static final Pattern FEATURE =
      Pattern.compile("^feature \"(.+)\":( hit)?$", Pattern.MULTILINE);
  private static final Pattern CONSTANT =
      Pattern.compile("^constant-bounds \"(.+)\": (\\S+) (\\S+)$", Pattern.MULTILINE);

  private OverviewLog() {}

  static Validation.Valid read(String log, Map<String, Bound> bounds) {
    Map<String, Boolean> extremes = new LinkedHashMap<>();
    List<String> mismatches = new ArrayList<>();
    Map<String, MatchResult> constants = new HashMap<>();
    CONSTANT.matcher(log).results().forEach(line -> constants.put(line.group(1), line));
    for (MatchResult line : HITS.matcher(log).results().toList()) {
      String variable = line.group(1);
      // Validators call the elements of an array a_i or a[i].
      String name =
          bounds.containsKey(variable)
              ? variable
              : variable.replaceFirst("(_\\{?[ijk,]+}?|(\\[\\w*])+)$", "");
      Bound bound = bounds.get(name);
      for (Bound.End end : Bound.End.values()) {
        boolean low = end == Bound.End.MIN;
        boolean hit = line.group(2).contains(low ? "min" : "max");
        if (bound == null) {
          extremes.put(variable + " at its " + (low ? "minimum" : "maximum"), hit);
          continue;
        }
        Optional<BigDecimal> own =
            Optional.ofNullable(constants.get(variable))
                .map(ends -> ends.group(low ? 2 : 3))
                .filter(NumberUtils::isParsable)
                .map(BigDecimal::new);
        int beyond = own.map(value -> value.compareTo(bound.at(end)) * (low ? -1 : 1)).orElse(0);
        if (beyond > 0) {
          mismatches.add(
              "the validator lets "
                  + variable
                  + " be "
                  + own.orElseThrow()
                  + ", beyond the bound "
                  + bound.extreme(name, end));
        }
        // Reaching the end of a narrower range, such as k <= n, does not count as reaching the
        // bound.
        extremes.merge(bound.extreme(name, end), hit && beyond >= 0, Boolean::logicalOr);
      }
    }
    FEATURE
        .matcher(log)
        .results()
        .forEach(line -> extremes.put(line.group(1), line.group(2) != null));
    return new Validation.Valid(extremes, mismatches);
  }
}
