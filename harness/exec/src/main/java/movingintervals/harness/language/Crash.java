package movingintervals.harness.language;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * What a program's stderr shows about its crash.
 *
 * @param cause an uncaught exception, a failed assertion or a sanitizer's finding
 * @param line where in the program's own source that happened
 */
public record Crash(String cause, OptionalInt line) {
  /** Sanitizers can be built into a program in any native language. */
  private static final Pattern FINDING =
      Pattern.compile(
          "^==\\d+== ?(?:ERROR|WARNING): (\\w+Sanitizer: (?!ABRT)[\\w-]+)"
              + "|^\\S+:\\d+:\\d+: (runtime error: .+)",
          Pattern.MULTILINE);

  public static Optional<Crash> in(String stderr, Build.Program program) {
    return lastMatch(FINDING, stderr)
        .or(() -> program.language().exception().flatMap(pattern -> lastMatch(pattern, stderr)))
        .map(
            match ->
                new Crash(
                    StringUtils.normalizeSpace(firstGroup(match)),
                    lineNear(
                        stderr,
                        stderr.lastIndexOf('\n', match.start()) + 1,
                        program.sourceName())));
  }

  /** The text about the line, which a message puts after the cause. */
  public String place() {
    return line.isPresent() ? "; at line " + line.getAsInt() : "";
  }

  /**
   * Finds the source line of the innermost call. Most stack traces print it first after the cause.
   * Python prints it last before the cause.
   */
  private static OptionalInt lineNear(String stderr, int causeAt, String sourceName) {
    Pattern mention =
        Pattern.compile("(?<![\\w$])" + Pattern.quote(sourceName) + "(?::|\", line )(\\d{1,9})");
    return mention
        .matcher(stderr.substring(causeAt))
        .results()
        .findFirst()
        .or(() -> lastMatch(mention, stderr.substring(0, causeAt)))
        .stream()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .findFirst();
  }

  private static Optional<MatchResult> lastMatch(Pattern pattern, String text) {
    return pattern.matcher(text).results().reduce((earlier, later) -> later);
  }

  private static String firstGroup(MatchResult match) {
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(match::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(match.group());
  }
}
