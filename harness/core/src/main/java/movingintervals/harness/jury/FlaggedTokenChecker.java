package movingintervals.harness.jury;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/**
 * The default validator of the ICPC format, which takes its rule from each test's checker
 * arguments.
 *
 * @param decimalsOnly see {@link TokenChecker}
 */
public record FlaggedTokenChecker(boolean decimalsOnly) implements OutputChecker {
  private static final String BOTH = "float_tolerance";
  private static final String ABSOLUTE = "float_absolute_tolerance";
  private static final String RELATIVE = "float_relative_tolerance";
  private static final String CASE = "case_sensitive";
  private static final String SPACE = "space_change_sensitive";

  @Override
  public CheckerResult check(TestData test, Data output, RunMode mode) throws IOException {
    return new TokenChecker(ruleOf(test.options().checkerArguments(), test.name()), decimalsOnly)
        .check(test, output);
  }

  @Override
  public boolean hasTolerance(TestData test) {
    return ruleOf(test.options().checkerArguments(), test.name()).hasTolerance();
  }

  @Override
  public String fingerprint() {
    return toString();
  }

  @Override
  public JuryCode code() {
    return new JuryCode.FlaggedTokens();
  }

  public static TokenRule ruleOf(List<String> flags, String test) {
    Optional<BigDecimal> absolute = Optional.empty();
    Optional<BigDecimal> relative = Optional.empty();
    for (Iterator<String> words = flags.iterator(); words.hasNext(); ) {
      String flag = words.next();
      if (List.of(BOTH, ABSOLUTE, RELATIVE).contains(flag)) {
        String number = words.hasNext() ? words.next() : "";
        if (!number.matches("\\+?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,3})?")) {
          throw Fault.usage(
              test
                  + ": the flag "
                  + flag
                  + " of the default validator takes a number, not '"
                  + number
                  + "'");
        }
        absolute = flag.equals(RELATIVE) ? absolute : Optional.of(new BigDecimal(number));
        relative = flag.equals(ABSOLUTE) ? relative : Optional.of(new BigDecimal(number));
      } else if (!flag.equals(CASE) && !flag.equals(SPACE)) {
        throw Fault.usage(
            test
                + ": the default validator has no flag '"
                + flag
                + "'; there are "
                + List.of(CASE, SPACE, BOTH, ABSOLUTE, RELATIVE));
      }
    }
    return new TokenRule(flags.contains(CASE), flags.contains(SPACE), absolute, relative);
  }

  /** Whether two of the flags set the same tolerance. */
  public static boolean repeatsATolerance(List<String> flags) {
    return Stream.of(ABSOLUTE, RELATIVE)
        .anyMatch(
            kind -> Collections.frequency(flags, kind) + Collections.frequency(flags, BOTH) > 1);
  }

  public static List<String> flagsFor(TokenRule rule) {
    List<String> flags = new ArrayList<>();
    if (rule.caseMatters()) {
      flags.add(CASE);
    }
    if (rule.spaceMatters()) {
      flags.add(SPACE);
    }
    if (rule.absolute().isPresent() && rule.absolute().equals(rule.relative())) {
      flags.addAll(List.of(BOTH, rule.absolute().get().toString()));
    } else {
      rule.absolute().ifPresent(most -> flags.addAll(List.of(ABSOLUTE, most.toString())));
      rule.relative().ifPresent(most -> flags.addAll(List.of(RELATIVE, most.toString())));
    }
    return flags;
  }
}
