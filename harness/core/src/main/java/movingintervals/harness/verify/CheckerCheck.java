package movingintervals.harness.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;

/**
 * Gives the checker outputs that broken programs print. The checker must not accept them, and must
 * not crash or report FAIL.
 */
record CheckerCheck(Problem problem, TestSet tests, Scheduler scheduler) {
  private static final int TESTS_TRIED = 2;
  private static final int MOST_BYTES = 1 << 20;

  /** What it means if the checker accepts some output on every test that is tried. */
  private enum IfAccepted {
    FAILS,
    WARNS,
    /** The output may be right, so nothing is reported. */
    NOTHING
  }

  private record Junk(
      String description, UnaryOperator<String> fromAnswer, IfAccepted ifAccepted) {}

  private static final List<Junk> JUNK =
      List.of(
          new Junk("an empty output", answer -> "", IfAccepted.FAILS),
          new Junk("random bytes", answer -> "\000\377\200?\033 \001\n", IfAccepted.FAILS),
          new Junk(
              "words in place of the answer",
              answer -> answer.replaceAll("\\S+", "junk"),
              IfAccepted.WARNS),
          new Junk(
              "the answer with more after it", answer -> answer + "\njunk 1\n", IfAccepted.WARNS),
          new Junk(
              "the answer without its last token",
              answer -> answer.replaceFirst("(?<!\\S)\\S++\\s*+\\z", ""),
              IfAccepted.NOTHING),
          new Junk(
              "nan in place of each number", answer -> numbers(answer, "nan"), IfAccepted.WARNS),
          new Junk("huge numbers", answer -> numbers(answer, "9".repeat(30)), IfAccepted.NOTHING),
          new Junk(
              "2147483647 as the last number",
              answer -> lastNumber(answer, "2147483647"),
              IfAccepted.NOTHING),
          new Junk(
              "-1000000007 as the last number",
              answer -> lastNumber(answer, "-1000000007"),
              IfAccepted.NOTHING));

  static CheckFindings run(Subject subject) throws IOException {
    return new CheckerCheck(subject.problem(), subject.newTests(), subject.scheduler()).check();
  }

  private CheckFindings check() throws IOException {
    CheckFindings result = new CheckFindings();
    if (!problem.task().isDecidedByOneOutput()) {
      return result.notApplicable("a test of this problem is not decided by one output");
    }
    List<TestCase> chosen = new ArrayList<>();
    for (TestCase test :
        Stream.concat(
                tests.tests().stream().filter(TestCase::isSample), tests.smallestFirst().stream())
            .distinct()
            .toList()) {
      if (chosen.size() < TESTS_TRIED
          && Files.size(test.input()) + Files.size(test.answer()) <= MOST_BYTES
          && !Data.of(test.answer()).text().isBlank()) {
        chosen.add(test);
      }
    }
    if (chosen.isEmpty()) {
      tests.smallestFirst().stream()
          .filter(test -> test.answer().toFile().length() <= MOST_BYTES)
          .findFirst()
          .ifPresent(chosen::add);
    }
    if (chosen.isEmpty()) {
      return result.skip("it needs an answer of at most 1 MiB");
    }
    result.examined(chosen.size());
    List<Reaction> reactions = scheduler.map(JUNK, junk -> reactionTo(junk, chosen));
    Map<IfAccepted, List<String>> accepted = new EnumMap<>(IfAccepted.class);
    for (int i = 0; i < JUNK.size(); i++) {
      if (reactions.get(i).accepted()) {
        accepted
            .computeIfAbsent(JUNK.get(i).ifAccepted(), kind -> new ArrayList<>())
            .add(JUNK.get(i).description());
      }
    }
    String where =
        " on " + chosen.stream().map(TestCase::name).collect(Collectors.joining(" and "));
    accepted.forEach(
        (meaning, kinds) -> {
          String complaint = "the checker accepts junk" + where + ": " + String.join("; ", kinds);
          switch (meaning) {
            case FAILS -> result.fail(complaint);
            case WARNS -> result.warn(complaint);
            case NOTHING -> {}
          }
        });
    reactions.stream()
        .flatMap(reaction -> reaction.failure().stream())
        .findFirst()
        .ifPresent(result::fail);
    return result;
  }

  private record Reaction(boolean accepted, Optional<String> failure) {}

  private Reaction reactionTo(Junk junk, List<TestCase> chosen) throws IOException {
    List<CheckerResult> checks = new ArrayList<>();
    for (TestCase test : chosen) {
      String answer = new String(Files.readAllBytes(test.answer()), ISO_8859_1);
      String output = junk.fromAnswer().apply(answer);
      if (output.equals(answer)) {
        continue;
      }
      CheckerResult check;
      try {
        check = problem.jury().checker().check(test.data(), Data.of(output.getBytes(ISO_8859_1)));
      } catch (Fault crash) {
        check = new CheckerResult(CheckerResult.Kind.FAIL, crash.getMessage());
      }
      if (check.kind() == CheckerResult.Kind.FAIL) {
        return new Reaction(
            false,
            Optional.of(
                "the checker crashes or fails on junk ("
                    + junk.description()
                    + ") on "
                    + test.name()
                    + ", which would stop a contest's judging: "
                    + check.comment()));
      }
      checks.add(check);
    }
    return new Reaction(
        !checks.isEmpty() && checks.stream().allMatch(CheckerResult::isOk), Optional.empty());
  }

  private static String numbers(String answer, String replacement) {
    return answer.replaceAll("(?<!\\S)-?\\d[\\d.]*+(?!\\S)", replacement);
  }

  private static String lastNumber(String answer, String replacement) {
    return answer.replaceFirst("(?<!\\S)-?\\d[\\d.]*+(\\s*+)\\z", replacement + "$1");
  }
}
