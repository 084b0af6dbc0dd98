package movingintervals.harness.jury;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.StringUtils;

/**
 * Compares tokens as the default validator of the ICPC format does. Both texts are read as streams.
 *
 * @param decimalsOnly whether only the form {@link #DECIMAL} counts as a number, and not every form
 *     that C reads
 */
public record TokenChecker(TokenRule rule, boolean decimalsOnly) implements OutputChecker {
  /** A number in the version 2025-09 of the ICPC format. */
  public static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  private static final int LONGEST_QUOTE = 40;

  /** What C's scanf reads as a finite number. It accepts an exponent without digits. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:(e[-+]?\\d++)|e[-+]?)?"
              + "|([-+]?0x(?:\\p{XDigit}++\\.?+\\p{XDigit}*+|\\.\\p{XDigit}++))(?:(p[-+]?\\d++)|p[-+]?)?");

  public TokenChecker(TokenRule rule) {
    this(rule, false);
  }

  @Override
  public CheckerResult check(TestData test, Data output, RunMode mode) throws IOException {
    try (Scan answer = new Scan(test.answer().open());
        Scan found = new Scan(output.open())) {
      for (long place = 1; ; place++) {
        boolean sameSpace = answer.run(true).equals(found.run(true));
        String expected = answer.run(false);
        String token = found.run(false);
        if (token.isEmpty() && !expected.isEmpty()) {
          return place == 1
              ? new CheckerResult(CheckerResult.Kind.PE, "the output is empty")
              : new CheckerResult(
                  CheckerResult.Kind.WA,
                  "the output ends before token " + place + ", which is " + quote(expected));
        }
        if (expected.isEmpty() && !token.isEmpty()) {
          return new CheckerResult(
              CheckerResult.Kind.WA, "the output goes on after the answer with " + quote(token));
        }
        if (!matches(expected, token)) {
          String where = place == 1 ? "" : "token " + place + ", on line " + found.line + ": ";
          return new CheckerResult(
              CheckerResult.Kind.WA,
              where + "expected " + quote(expected) + ", found " + quote(token));
        }
        if (rule.spaceMatters() && !sameSpace) {
          return new CheckerResult(
              CheckerResult.Kind.PE, "the spaces or line ends differ on line " + found.line);
        }
        if (expected.isEmpty()) {
          return new CheckerResult(
              CheckerResult.Kind.OK,
              rule.hasTolerance() ? "within the tolerance" : "the same tokens");
        }
      }
    }
  }

  @Override
  public boolean hasTolerance(TestData test) {
    return rule.hasTolerance();
  }

  @Override
  public String fingerprint() {
    return toString();
  }

  @Override
  public JuryCode code() {
    return new JuryCode.Tokens(rule, false);
  }

  private boolean matches(String expected, String token) {
    if (expected.equals(token)) {
      return true;
    }
    OptionalDouble wanted = rule.hasTolerance() ? number(expected) : OptionalDouble.empty();
    if (wanted.isEmpty()) {
      return !rule.caseMatters() && lowerCase(expected).equals(lowerCase(token));
    }
    double error = Math.abs(wanted.getAsDouble() - number(token).orElse(Double.NaN));
    return rule.absolute().filter(most -> error <= most.doubleValue()).isPresent()
        || rule.relative()
            .filter(most -> error <= most.doubleValue() * Math.abs(wanted.getAsDouble()))
            .isPresent();
  }

  private OptionalDouble number(String token) {
    Matcher parts = NUMBER.matcher(token);
    if (!parts.matches() || (decimalsOnly && !DECIMAL.matcher(token).matches())) {
      return OptionalDouble.empty();
    }
    double value =
        Double.parseDouble(
            parts.group(1) != null
                ? parts.group(1) + Objects.toString(parts.group(2), "")
                : parts.group(3) + Objects.toString(parts.group(4), "p0"));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Converts only ASCII letters, because each character here is one byte. */
  private static String lowerCase(String token) {
    char[] bytes = token.toCharArray();
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = bytes[i] >= 'A' && bytes[i] <= 'Z' ? (char) (bytes[i] - 'A' + 'a') : bytes[i];
    }
    return new String(bytes);
  }

  private static String quote(String token) {
    return StringUtils.abbreviate(new String(token.getBytes(ISO_8859_1), UTF_8), LONGEST_QUOTE);
  }

  /** Reads whitespace and tokens in turn, with one character for each byte. */
  private static final class Scan implements AutoCloseable {
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 13];
    private final StringBuilder run = new StringBuilder();
    private int position;
    private int filled;
    private long line = 1;

    Scan(InputStream in) {
      this.in = in;
    }

    String run(boolean ofSpace) throws IOException {
      run.setLength(0);
      while (position < filled || refill()) {
        int next = buffer[position] & 0xFF;
        if (ofSpace != (next == ' ' || (next >= '\t' && next <= '\r'))) {
          break;
        }
        line += next == '\n' ? 1 : 0;
        run.append((char) next);
        position++;
      }
      return run.toString();
    }

    private boolean refill() throws IOException {
      position = 0;
      filled = in.read(buffer);
      return filled > 0;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
