package movingintervals.harness.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.apache.commons.lang3.StringUtils;

/**
 * What one run of a program did. The program writes it as a file. The first line has the steps, and
 * 1 if the run was cut short. Each other line is "h SITE HITS" or "c SITE DIFFERENCE".
 *
 * @param steps how often any site was passed, in the program or in a library that is compiled with
 *     it
 * @param isCut whether the run was stopped for taking too many steps
 * @param hits how often each site in the program's own code was passed
 * @param differences for each of its comparisons of integers, the difference that was nearest to
 *     zero
 */
public record Trace(long steps, boolean isCut, Map<Long, Long> hits, Map<Long, Long> differences) {
  static final String FILE = "trace.txt";

  /** The program could have written anything, so a malformed file is no trace. */
  static Optional<Trace> parse(String text, LongPredicate isOwn) {
    try {
      List<String[]> lines = text.lines().map(line -> StringUtils.split(line, ' ')).toList();
      Trace trace =
          new Trace(
              Long.parseLong(lines.get(0)[0]),
              lines.get(0)[1].equals("1"),
              new HashMap<>(),
              new HashMap<>());
      for (String[] words : lines.subList(1, lines.size())) {
        long site = Long.parseLong(words[1]);
        if (isOwn.test(site)) {
          (words[0].equals("h") ? trace.hits : trace.differences)
              .put(site, Long.parseLong(words[2]));
        }
      }
      return Optional.of(trace);
    } catch (NumberFormatException | IndexOutOfBoundsException malformed) {
      return Optional.empty();
    }
  }
}
