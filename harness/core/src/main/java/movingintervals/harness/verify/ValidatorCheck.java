package movingintervals.harness.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;

/** Gives the validator damaged copies of a good input. */
record ValidatorCheck(InputValidator validator, TestSet tests, Scheduler scheduler) {
  private static final String JUNK = "\001\177?!\033 \002\n";
  private static final int MOST_BYTES = 1 << 20;
  private static final int TESTS_SURVEYED = 50;
  private static final int BYTES_SURVEYED = 4096;

  /**
   * One way to damage an input.
   *
   * @param habit a pattern; if a good input matches it, the format allows this change
   */
  private record Damage(String description, UnaryOperator<String> edit, Optional<Pattern> habit) {
    Damage(String description, UnaryOperator<String> edit) {
      this(description, edit, Optional.empty());
    }

    Damage(String description, UnaryOperator<String> edit, String habit) {
      this(description, edit, Optional.of(Pattern.compile(habit)));
    }
  }

  /** No format allows these. */
  private static final List<Damage> CERTAIN =
      List.of(
          new Damage("nothing but control characters", text -> JUNK),
          new Damage("a line of control characters after it", text -> text + JUNK),
          new Damage(
              "control characters for its last token",
              text -> text.replaceFirst("\\S+(\\s*)\\z", "\001\177$1")));

  /** Few formats allow these, and each can make a contestant's program fail. */
  private static final List<Damage> LIKELY =
      List.of(
          new Damage("nothing in it", text -> ""),
          new Damage("its last line twice", text -> text + text.replaceFirst("(?s).*\n(?=.)", "")),
          new Damage("no last line", text -> text.replaceFirst("\n[^\n]+\n\\z", "\n")),
          new Damage("one more token", text -> text.stripTrailing() + " 1\n", "[a-zA-Z] [a-zA-Z]"),
          new Damage(
              "a huge last number",
              text -> text.replaceFirst("(?<![\\w.])\\d+\n\\z", "9".repeat(40) + "\n"),
              "\\d{19}"),
          new Damage(
              "a leading zero", text -> text.replaceFirst("\\A(?=\\d)", "0"), "\\A(0\\d|\\d{19})"),
          new Damage("a space at a line's end", text -> text.replaceFirst("\n", " \n"), " \n"),
          new Damage("two spaces in a row", text -> text.replaceFirst(" ", "  "), "  "),
          new Damage("an empty line at its end", text -> text + "\n", "\n\n"),
          new Damage("no final line end", String::stripTrailing),
          new Damage("Windows line ends", text -> text.replace("\n", "\r\n"), "\r"));

  static CheckFindings run(Subject subject) throws IOException {
    return new ValidatorCheck(
            subject.problem().jury().validator(), subject.newTests(), subject.scheduler())
        .check();
  }

  private CheckFindings check() throws IOException {
    CheckFindings result = new CheckFindings();
    // A sample shows the whole format, but the smallest test is often a special case.
    Optional<TestCase> good =
        Stream.concat(
                tests.tests().stream().filter(TestCase::isSample), tests.smallestFirst().stream())
            .filter(
                test ->
                    test.input().toFile().length() > 0
                        && test.input().toFile().length() <= MOST_BYTES)
            .findFirst();
    if (!validator.missing().isEmpty()) {
      return result.skip("not every validator runs here");
    }
    if (validator.code().isEmpty()) {
      return result.notApplicable("the package has no input validator");
    }
    if (good.isEmpty()) {
      return result.skip("it needs an input of 1 byte to 1 MiB");
    }
    result.examined(CERTAIN.size());
    List<String> certain = accepted(CERTAIN, good.get());
    if (!certain.isEmpty()) {
      return result.fail(complaint(good.get(), certain));
    }
    List<String> likely = accepted(LIKELY, good.get());
    return likely.isEmpty() ? result : result.warn(complaint(good.get(), likely));
  }

  private static String complaint(TestCase good, List<String> damages) {
    return "the validator accepts damaged copies of "
        + good.name()
        + ", with "
        + String.join("; with ", damages);
  }

  private List<String> accepted(List<Damage> damages, TestCase good) throws IOException {
    String text = new String(Files.readAllBytes(good.input()), ISO_8859_1);
    List<String> survey = new ArrayList<>();
    for (TestCase test : tests.tests().stream().limit(TESTS_SURVEYED).toList()) {
      survey.add(Data.of(test.input()).start(BYTES_SURVEYED));
    }
    List<Damage> applicable =
        damages.stream()
            .filter(
                damage ->
                    damage
                        .habit()
                        .filter(habit -> survey.stream().anyMatch(habit.asPredicate()))
                        .isEmpty())
            .filter(damage -> !damage.edit().apply(text).equals(text))
            .toList();
    List<Boolean> verdicts =
        scheduler.map(applicable, damage -> accepts(damage.edit().apply(text), good));
    return IntStream.range(0, applicable.size())
        .filter(verdicts::get)
        .mapToObj(i -> applicable.get(i).description())
        .toList();
  }

  private boolean accepts(String damaged, TestCase good) throws IOException {
    try {
      return validator.validate(
              Data.of(damaged.getBytes(ISO_8859_1)),
              "a damaged copy of " + good.name(),
              good.options())
          instanceof Validation.Valid;
    } catch (Fault crash) {
      return false; // a crash also keeps such a test out of the package
    }
  }
}
