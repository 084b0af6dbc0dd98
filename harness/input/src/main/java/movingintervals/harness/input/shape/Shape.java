package movingintervals.harness.input.shape;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.DescriptionText;
import movingintervals.harness.input.description.Settings;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/**
 * A recipe for inputs, such as "n greatest, a path, all values equal". It holds no data, so each
 * seed gives another input.
 *
 * @param conditions the clauses that are conditions, such as "l == r"
 */
public record Shape(String text, List<Clause> clauses, List<DescriptionText> conditions) {
  public static final String SIZES = "all sizes";
  public static final String VALUES = "all values";
  private static final int LONGEST = 2000;
  private static final Pattern SUBJECT =
      Pattern.compile("(?:all )?(sizes|values|[A-Za-z_]\\w*) (.+)");
  private static final Pattern KIND = Pattern.compile("only kind (\\d{1,3})");
  private static final Pattern LIMIT = Pattern.compile("at most (\\d{1,5}) ?(KB|MB)");
  private static final Pattern CONDITION = Pattern.compile("[<>=]|[a-z]\\(");
  private static final Pattern FILLERS =
      Pattern.compile("\\p{Pd}|\\b(a|an|the|all|in|at|of|with)\\b");
  private static final Map<String, Wish.Word> WORDS =
      Wish.Word.all().stream()
          .flatMap(
              word ->
                  Stream.of(word.spellings().split("\\|", -1))
                      .map(spelling -> Map.entry(plain(spelling), word)))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  /** The subject is a name of the description, {@link #SIZES} or {@link #VALUES}. */
  public record Clause(String subject, Wish wish) {}

  /** A mistake is a usage error at the given place. */
  public static Shape parse(String text, Description description, String place) {
    if (text.length() > LONGEST) {
      throw Fault.usage(place + ": a shape has at most " + LONGEST + " characters");
    }
    List<Clause> clauses = new ArrayList<>();
    List<DescriptionText> conditions = new ArrayList<>();
    for (String clause : split(text)) {
      if (CONDITION.matcher(clause).find()) {
        conditions.add(new DescriptionText(clause, place + ": in '" + clause + "'"));
      } else {
        clauses.add(clauseOf(clause, description, place + ": in '" + clause + "'"));
      }
    }
    return new Shape(text, clauses, conditions);
  }

  /** Splits at the commas that are outside brackets and quotes. */
  private static List<String> split(String text) {
    List<String> clauses = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean isQuoted = false;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      isQuoted ^= letter == '"';
      depth += isQuoted ? 0 : letter == '(' ? 1 : letter == ')' ? -1 : 0;
      if (letter == ',' && depth == 0 && !isQuoted) {
        clauses.add(text.substring(start, i));
        start = i + 1;
      }
    }
    clauses.add(text.substring(start));
    return clauses.stream()
        .map(StringUtils::normalizeSpace)
        .filter(clause -> !clause.isEmpty())
        .toList();
  }

  private static Clause clauseOf(String clause, Description description, String place) {
    Matcher kind = KIND.matcher(clause);
    Matcher limit = LIMIT.matcher(clause);
    if (kind.matches()) {
      return new Clause(VALUES, new Wish.OnlyKind(Integer.parseInt(kind.group(1))));
    }
    if (limit.matches()) {
      return new Clause(
          VALUES,
          new Wish.AtMost(
              Long.parseLong(limit.group(1)) * (limit.group(2).equals("KB") ? 1000 : 1_000_000)));
    }
    Wish.Word whole = WORDS.get(plain(clause));
    Matcher parts = SUBJECT.matcher(clause);
    boolean isName =
        parts.matches()
            && !clause.startsWith("all ")
            && description.fields().stream().anyMatch(field -> field.name().equals(parts.group(1)));
    if (isName || (parts.matches() && parts.group(1).matches("sizes|values"))) {
      String subject = isName ? parts.group(1) : "all " + parts.group(1);
      Wish.Word word = WORDS.get(plain(parts.group(2)));
      // In "a path", "a" is the article even if it is a name too.
      if (word != null
          && (whole == null || word instanceof Wish.Numbers || word instanceof Wish.Order)) {
        return new Clause(subject, word);
      }
      if (whole == null && parts.group(2).matches("[-\\d{(].*")) {
        return new Clause(subject, spanOf(parts.group(2), subject, description, place));
      }
    }
    if (whole == null) {
      throw Fault.usage(
          place
              + ": "
              + (isName
                  ? "expected a number, a range, or one of: "
                      + known(
                          word ->
                              word instanceof Wish.Numbers
                                  || word instanceof Wish.Order
                                  || word.text().startsWith(parts.group(1) + " "))
                  : "expected a name of the description, 'all sizes' or 'all values' before a wish, or one of: "
                      + known(
                          word -> !(word instanceof Wish.Numbers || word instanceof Wish.Order))));
    }
    return new Clause(VALUES, whole);
  }

  private static String known(Predicate<Wish.Word> wanted) {
    return Wish.Word.all().stream()
        .filter(wanted)
        .map(Wish.Word::text)
        .collect(Collectors.joining("; "));
  }

  private static Wish.Span spanOf(
      String text, String subject, Description description, String place) {
    List<BigDecimal> ends =
        Stream.of(text.split("\\.\\.", 2))
            .map(end -> description.constant(new DescriptionText(end, place)))
            .toList();
    Wish.Span span = new Wish.Span(ends.get(0), ends.get(ends.size() - 1));
    Settings.Ends bound = description.impliedBounds().get(subject);
    if (span.least().compareTo(span.most()) > 0) {
      throw Fault.usage(place + ": this range is empty");
    }
    if (bound != null
        && (span.most().compareTo(bound.min()) < 0 || span.least().compareTo(bound.max()) > 0)) {
      throw Fault.usage(
          place
              + ": "
              + subject
              + " is from "
              + bound.min().toPlainString()
              + " to "
              + bound.max().toPlainString());
    }
    return span;
  }

  /** Articles, prepositions and letter case do not matter. */
  private static String plain(String words) {
    return StringUtils.normalizeSpace(
        FILLERS.matcher(words.toLowerCase(Locale.ROOT)).replaceAll(" "));
  }

  /** The subjects that have a wish for their amount, in order. */
  public List<String> named() {
    return clauses.stream()
        .filter(clause -> isAboutAmounts(clause.wish()))
        .map(Clause::subject)
        .toList();
  }

  /** The last wish of this type for this subject. */
  public Optional<Wish> find(String subject, Predicate<Wish> type) {
    for (int i = clauses.size() - 1; i >= 0; i--) {
      if (clauses.get(i).subject().equals(subject) && type.test(clauses.get(i).wish())) {
        return Optional.of(clauses.get(i).wish());
      }
    }
    return Optional.empty();
  }

  /** The last wish of this type, whatever its subject. */
  public <T extends Wish> Optional<T> find(Class<T> type) {
    for (int i = clauses.size() - 1; i >= 0; i--) {
      if (type.isInstance(clauses.get(i).wish())) {
        return Optional.of(type.cast(clauses.get(i).wish()));
      }
    }
    return Optional.empty();
  }

  public static boolean isAboutAmounts(Wish wish) {
    return wish instanceof Wish.Numbers || wish instanceof Wish.Span;
  }
}
