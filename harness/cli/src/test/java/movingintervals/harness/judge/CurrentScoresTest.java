package movingintervals.harness.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares our scores for the version 2025-09 with its text, which is followed here without
 * shortcuts.
 */
class CurrentScoresTest {
  @TempDir Path temp;

  /** A group, or secret, which has either tests or groups. */
  private record Group(
      String name,
      int maxScore,
      String aggregation,
      List<String> needs,
      List<String> tests,
      List<Group> groups) {}

  @Test
  void agreesWithAPlainEvaluator() throws IOException {
    Random random = new Random(27);
    Set<Long> distinct = new HashSet<>();
    int errors = 0;
    for (int round = 0; round < 250; round++) {
      DrawnPackage drawn = new DrawnPackage(temp.resolve("p" + round), random);
      drawn.write("problem.yaml", "{problem_format_version: 2025-09, type: scoring}");
      List<String> samples = random.nextInt(4) > 0 ? drawn.addTests("sample") : List.of();
      Group secret = drawSecret(drawn);
      Problem problem = drawn.open();
      for (int run = 0; run < 8; run++) {
        Map<String, DrawnPackage.Outcome> outcomes = drawOutcomes(drawn, samples, secret);
        Set<String> passed = new HashSet<>();
        if (samples.stream().allMatch(test -> outcomes.get(test).verdict() == Verdict.AC)) {
          passed.add("sample");
        }
        double expected = score(secret, outcomes, passed);
        if (expected > secret.maxScore() + 1e-6) {
          assertThatThrownBy(() -> DrawnPackage.gradeOf(problem, outcomes))
              .hasMessageContaining("at most " + secret.maxScore());
          errors++;
        } else {
          assertThat(DrawnPackage.gradeOf(problem, outcomes).score())
              .as("%s with %s", secret, outcomes)
              .isCloseTo(expected, within(1e-6));
          distinct.add(Math.round(expected));
        }
      }
    }
    assertThat(distinct).hasSizeGreaterThan(50);
    assertThat(errors).isBetween(10, 400);
  }

  /** Adds to the set each group that is run and passes whole. */
  private static double score(
      Group group, Map<String, DrawnPackage.Outcome> outcomes, Set<String> passed) {
    if (!passed.containsAll(group.needs())) {
      return 0;
    }
    List<Double> scores = new ArrayList<>();
    boolean allPass = true;
    for (Group inner : group.groups()) {
      scores.add(score(inner, outcomes, passed));
      allPass &= passed.contains(inner.name());
    }
    for (String test : group.tests()) {
      DrawnPackage.Outcome outcome = outcomes.get(test);
      double most = mostOfATest(group);
      allPass &= outcome.verdict() == Verdict.AC;
      scores.add(
          outcome.verdict() != Verdict.AC
              ? 0
              : outcome
                  .points()
                  .map(points -> points.value() * (points.isShare() ? most : 1))
                  .orElse(most));
    }
    if (allPass) {
      passed.add(group.name());
    }
    return switch (group.aggregation()) {
      case "sum" -> scores.stream().mapToDouble(score -> score).sum();
      case "min" -> Collections.min(scores);
      default -> allPass ? group.maxScore() : 0;
    };
  }

  private static double mostOfATest(Group group) {
    return (double) group.maxScore()
        / (group.aggregation().equals("sum") ? group.tests().size() : 1);
  }

  private static Group drawSecret(DrawnPackage drawn) throws IOException {
    Random random = drawn.random();
    String aggregation = drawn.anyOf("sum", "sum", "min", "pass-fail");
    List<Group> groups = new ArrayList<>();
    for (int i = 0, count = random.nextInt(5); i < count; i++) {
      List<String> needs =
          Stream.concat(
                  Stream.of("sample"),
                  groups.stream()
                      .filter(earlier -> earlier.aggregation().equals("pass-fail"))
                      .map(Group::name))
              .filter(any -> random.nextInt(3) == 0)
              .toList();
      String name = "secret/g" + i;
      String own =
          aggregation.equals("pass-fail")
              ? aggregation
              : drawn.anyOf("pass-fail", "pass-fail", "sum", "min");
      groups.add(
          written(
              drawn,
              new Group(
                  name,
                  random.nextInt(60),
                  own,
                  needs,
                  drawn.addTests(name + drawn.anyOf("", "/folder")),
                  List.of())));
    }
    return written(
        drawn,
        new Group(
            "secret",
            100,
            aggregation,
            random.nextInt(4) == 0 ? List.of("sample") : List.of(),
            groups.isEmpty() ? drawn.addTests("secret") : List.of(),
            groups));
  }

  private static Group written(DrawnPackage drawn, Group group) throws IOException {
    drawn.write(
        "data/" + group.name() + "/test_group.yaml",
        "{max_score: %d, score_aggregation: %s, require_pass: %s}"
            .formatted(group.maxScore(), group.aggregation(), group.needs()));
    return group;
  }

  private static Map<String, DrawnPackage.Outcome> drawOutcomes(
      DrawnPackage drawn, List<String> samples, Group secret) {
    Random random = drawn.random();
    double failureRate = random.nextInt(3) * 0.15;
    boolean givesShares = random.nextBoolean();
    Map<String, DrawnPackage.Outcome> outcomes = new TreeMap<>();
    samples.forEach(
        test ->
            outcomes.put(
                test, new DrawnPackage.Outcome(drawn.anyVerdict(failureRate), Optional.empty())));
    for (Group group : secret.groups().isEmpty() ? List.of(secret) : secret.groups()) {
      for (String test : group.tests()) {
        CheckerResult.Points points =
            new CheckerResult.Points(
                random.nextInt(5) / 4.0 * (givesShares ? 1 : mostOfATest(group)), givesShares);
        outcomes.put(
            test,
            new DrawnPackage.Outcome(
                drawn.anyVerdict(failureRate),
                Optional.of(points)
                    .filter(
                        any ->
                            !group.aggregation().equals("pass-fail") && random.nextInt(3) == 0)));
      }
    }
    return outcomes;
  }
}
