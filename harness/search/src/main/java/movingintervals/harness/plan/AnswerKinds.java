package movingintervals.harness.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/**
 * Sorts answers into kinds. An answer that many inputs share, such as "NO" or -1, is a kind of its
 * own. The others are sorted by their form.
 */
final class AnswerKinds {
  private static final int LONGEST = 24;
  private static final int FEW = 16;
  private static final int COMMON_SHARE = 20;

  private final Set<String> own;
  private final Map<String, Long> frequencies;
  private final int total;

  /** The answers are those of many different inputs. */
  AnswerKinds(List<String> answers) {
    Map<String, Long> counts =
        answers.stream()
            .map(AnswerKinds::startOf)
            .collect(Collectors.groupingBy(start -> start, Collectors.counting()));
    own =
        counts.keySet().stream()
            .filter(
                start ->
                    counts.size() <= FEW
                        || start.matches("-?[012]")
                        || COMMON_SHARE * counts.getOrDefault(start, 0L) >= answers.size())
            .collect(Collectors.toSet());
    frequencies = answers.stream().collect(Collectors.groupingBy(this::of, Collectors.counting()));
    total = answers.size();
  }

  /** One input in so many has this kind. */
  double rarityOf(String kind) {
    return (double) total / frequencies.getOrDefault(kind, 1L);
  }

  private static String startOf(String answer) {
    return StringUtils.abbreviate(
        StringUtils.normalizeSpace(StringUtils.left(answer, 2 * LONGEST)), LONGEST);
  }

  String of(String answer) {
    String start = startOf(answer);
    if (own.contains(start)) {
      return start;
    }
    String first = StringUtils.substringBefore(start, " ");
    String form =
        first.length() <= 3 && StringUtils.isAlpha(first) && !first.equals(start)
            ? first
            : first.replaceAll("[a-z]+", "a").replaceAll("[A-Z]+", "A").replaceAll("\\d+", "9");
    int length = answer.strip().length();
    return "~" + form + " " + (length <= 3 ? length : length <= 9 ? 9 : length <= 19 ? 19 : 99);
  }

  /** The words that a test's purpose has for this kind. They are empty if it is only a form. */
  String remarkOn(String kind, boolean isCertain) {
    return own.contains(kind) && !kind.isEmpty()
        ? " The answer is " + (isCertain ? "" : "likely ") + Printable.line(kind) + "."
        : "";
  }
}
