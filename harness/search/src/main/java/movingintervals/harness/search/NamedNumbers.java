package movingintervals.harness.search;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestOptions;
import org.apache.commons.lang3.math.NumberUtils;

/** Finds the constants in a source text, in the usual notations for bounds and moduli. */
final class NamedNumbers {
  private static final int MOST = 60;
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?<![\\w.])(?:(\\d)\\s*\\*\\s*)?(\\d[\\d_']{0,24}(?:[eE]\\d{1,2})?)[LlUu]*(?:\\s*(\\*\\*|\\^|<<)\\s*(\\d{1,2}))?(?:\\s*\\+\\s*(\\d{1,2})\\b)?");

  private NamedNumbers() {}

  static SortedSet<Long> in(String code) {
    return LITERAL
        .matcher(code)
        .results()
        .map(NamedNumbers::valueOf)
        .filter(value -> value.bitLength() < Long.SIZE - 2)
        .map(BigInteger::longValue)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .limit(MOST)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static BigInteger valueOf(MatchResult literal) {
    BigInteger value = new BigDecimal(literal.group(2).replaceAll("[_']", "")).toBigInteger();
    if (literal.group(3) != null) {
      int power = Integer.parseInt(literal.group(4));
      value = literal.group(3).equals("<<") ? value.shiftLeft(power) : value.pow(power);
    }
    return value
        .multiply(BigInteger.valueOf(NumberUtils.toInt(literal.group(1), 1)))
        .add(BigInteger.valueOf(NumberUtils.toInt(literal.group(5))));
  }

  /** The numbers in the problem's bounds, its validators and their arguments. */
  static SortedSet<Long> ofTheValidators(Problem problem, TestOptions options) throws IOException {
    StringBuilder text = new StringBuilder(options.validatorArguments().toString());
    Stream.of(problem.bounds(), options.bounds())
        .flatMap(bounds -> bounds.values().stream())
        .forEach(
            bound ->
                text.append(" " + bound.min().toPlainString() + " " + bound.max().toPlainString()));
    for (JuryCode code : problem.jury().validator().code()) {
      Stream<Source> sources =
          code instanceof JuryCode.Icpc icpc
              ? Stream.of(icpc.source())
              : code instanceof JuryCode.Testlib testlib
                  ? Stream.of(testlib.source())
                  : Stream.empty();
      // Behind a script, the program is one of the helpers.
      sources
          .flatMap(source -> source.ownTexts(any -> true))
          .forEach(part -> text.append("\n" + part));
    }
    return in(text.toString());
  }
}
