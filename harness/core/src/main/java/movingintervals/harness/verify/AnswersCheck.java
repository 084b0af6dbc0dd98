package movingintervals.harness.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;
import org.apache.commons.lang3.StringUtils;

/**
 * Warns if the answers let a wrong solution pass: one that always prints the same output, or one
 * whose integers are only within the tolerance.
 */
record AnswersCheck(Problem problem, TestSet tests) {
  private static final int LONGEST_ANSWER_BYTES = 1 << 20;
  private static final int LONGEST_QUOTE = 30;
  private static final Pattern INTEGER = Pattern.compile("(?<!\\S)-?\\d{1,15}(?!\\S)");

  static CheckFindings run(Subject subject) throws IOException {
    return new AnswersCheck(subject.problem(), subject.newTests()).check();
  }

  private CheckFindings check() throws IOException {
    CheckFindings result = new CheckFindings();
    if (!problem.task().isDecidedByOneOutput()) {
      return result.notApplicable("a test of this problem is not decided by one output");
    }
    result.examined(tests.made().size());
    for (Map.Entry<String, List<TestCase>> group : groups().entrySet()) {
      if (!problem.task().takesOutputs() && oneOutputPasses(group.getValue())) {
        String output =
            StringUtils.normalizeSpace(
                Data.of(group.getValue().get(0).answer()).start(LONGEST_QUOTE));
        result.warn(
            "a solution that always prints '"
                + output
                + "' passes "
                + group.getKey()
                + "; add a test with another answer");
      }
    }
    for (TestCase test : tests.tests()) {
      Optional<String> loose = looseInteger(test);
      if (loose.isPresent()) {
        return result.warn(loose.get());
      }
    }
    return result;
  }

  /** The sets of tests that score together, by their names in messages. */
  private Map<String, List<TestCase>> groups() throws IOException {
    Map<String, List<TestCase>> groups = new LinkedHashMap<>();
    Optional<Grading> grading = TestCase.gradingOf(problem, tests.tests());
    for (TestGroup group :
        grading.filter(Grading::hasScores).stream()
            .flatMap(whole -> whole.root().groups())
            .toList()) {
      if (group.name().startsWith("secret/") && group.tests().anyMatch(test -> test.points() > 0)) {
        Set<String> names =
            group
                .tests()
                .map(Member.ScoredTest::name)
                .collect(Collectors.toCollection(HashSet::new));
        names.addAll(grading.orElseThrow().testsNeededBy(group));
        groups.put(
            "every test of the group " + Subtask.nameOf(group.name()),
            tests.tests().stream().filter(test -> names.contains(test.name())).toList());
      }
    }
    return groups.isEmpty()
        ? Map.of(
            "every secret test", tests.tests().stream().filter(test -> !test.isSample()).toList())
        : groups;
  }

  /** The checker decides, as answers that differ may allow the same output. */
  private boolean oneOutputPasses(List<TestCase> group) throws IOException {
    for (TestCase other : group.stream().skip(1).toList()) {
      if (!accepts(other, Data.of(group.get(0).answer()))) {
        return false;
      }
    }
    // Other formats often give each test a group of its own.
    return group.size() > 1
        || (group.size() == 1
            && problem.follows(Policy.STRICT_CHECKS)
            && problem.files().grading().isPresent());
  }

  /** Adds 1 to the largest integer of an answer, to see whether a tolerance lets that pass. */
  private Optional<String> looseInteger(TestCase test) throws IOException {
    if (!problem.jury().checker().hasTolerance(test.data())
        || Files.size(test.answer()) > LONGEST_ANSWER_BYTES) {
      return Optional.empty();
    }
    String answer = new String(Files.readAllBytes(test.answer()), ISO_8859_1);
    Optional<MatchResult> largest =
        INTEGER
            .matcher(answer)
            .results()
            .max(Comparator.comparingLong(found -> Math.abs(Long.parseLong(found.group()))));
    if (largest.isEmpty()) {
      return Optional.empty();
    }
    long wrong = Long.parseLong(largest.get().group()) + 1;
    String output =
        answer.substring(0, largest.get().start()) + wrong + answer.substring(largest.get().end());
    return accepts(test, Data.of(output.getBytes(ISO_8859_1)))
        ? Optional.of(
            "the tolerance covers integers too: on "
                + test.name()
                + ", "
                + wrong
                + " passes for "
                + largest.get().group()
                + ". If that number must be exact, write a checker")
        : Optional.empty();
  }

  private boolean accepts(TestCase test, Data output) throws IOException {
    try {
      return problem.jury().checker().check(test.data(), output).isOk();
    } catch (Fault crash) {
      return false; // CheckerCheck reports such faults
    }
  }
}
