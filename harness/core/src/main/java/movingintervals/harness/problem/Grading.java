package movingintervals.harness.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.support.Fault;

/**
 * How the results of a problem's tests are combined, if the result is not simply the first failure.
 *
 * @param hasScores whether the result has a score as well as a verdict
 * @param fullScore the highest possible score, if the package gives it
 */
public record Grading(TestGroup root, boolean hasScores, OptionalDouble fullScore) {
  /**
   * Returns a copy that starts with the samples. They count for the verdict, but not for the score.
   */
  public Grading afterSamples(List<String> samples) {
    List<Member> tests =
        samples.stream().<Member>map(name -> new Member.ScoredTest(name, 0, 0)).toList();
    TestGroup group =
        new TestGroup(
            "sample",
            tests,
            Grader.Standard.of(Grader.Aggregation.ALL_OR_NOTHING),
            List.of(),
            TestGroup.Weight.VERDICT_ONLY);
    List<Member> members = Stream.concat(Stream.of(group), root.members().stream()).toList();
    return new Grading(new TestGroup("", members, root.grader()), hasScores, fullScore);
  }

  public Grading withoutSamples() {
    return new Grading(
        root.withMembers(
            root.members().stream()
                .filter(
                    member -> !(member instanceof TestGroup group && group.name().equals("sample")))
                .toList()),
        hasScores,
        fullScore);
  }

  /** The groups directly in secret. */
  public List<TestGroup> subtasks() {
    return root.groups()
        .filter(group -> hasScores && group.name().matches("secret/[^/]+"))
        .toList();
  }

  /**
   * Adds tests to subtasks. Each is worth as much as the subtask's first test.
   *
   * @param takenBy for every test in order, the names of the subtasks that it joins
   */
  public Grading with(Map<String, List<String>> takenBy) {
    if (takenBy.values().stream().allMatch(List::isEmpty)) {
      return this;
    }
    List<Member> members =
        root.members().stream()
            .map(member -> member instanceof TestGroup group ? with(group, takenBy) : member)
            .toList();
    return new Grading(root.withMembers(members), hasScores, fullScore);
  }

  private static TestGroup with(TestGroup group, Map<String, List<String>> takenBy) {
    Map<String, Member> own =
        group.tests().collect(Collectors.toMap(Member.ScoredTest::name, test -> test));
    List<Member> members = new ArrayList<>();
    takenBy.forEach(
        (test, groups) -> {
          if (own.containsKey(test)) {
            members.add(own.get(test));
          } else if (groups.contains(Subtask.nameOf(group.name()))) {
            members.add(
                new Member.ScoredTest(test, group.tests().findFirst().orElseThrow().points(), 0));
          }
        });
    return group.withMembers(members);
  }

  /** The tests of the groups that must pass before this one scores. */
  public Set<String> testsNeededBy(TestGroup group) {
    Set<String> names = new HashSet<>(group.needs());
    for (int known = 0; known < names.size(); ) {
      known = names.size();
      names.addAll(
          root.groups()
              .filter(other -> names.contains(other.name()))
              .flatMap(other -> other.needs().stream())
              .toList());
    }
    return root.groups()
        .filter(other -> names.contains(other.name()))
        .flatMap(TestGroup::tests)
        .map(Member.ScoredTest::name)
        .collect(Collectors.toSet());
  }

  /** Throws if a group needs an unknown group, or needs itself. */
  public Grading requireSoundNeeds(Object place) {
    Map<String, TestGroup> byName =
        root.groups()
            .collect(Collectors.toMap(TestGroup::name, group -> group, (first, second) -> first));
    for (TestGroup start : byName.values()) {
      Set<String> seen = new HashSet<>();
      for (Deque<TestGroup> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
        for (String need : open.pop().groups().flatMap(group -> group.needs().stream()).toList()) {
          TestGroup needed = byName.get(need);
          if (needed == null
              || (needed.groups().anyMatch(start::equals)
                  && start.members().stream().noneMatch(TestGroup.class::isInstance))) {
            throw Fault.usage(
                place
                    + ": the group "
                    + start.name()
                    + " needs "
                    + need
                    + (needed == null ? ", which has no tests" : ", and so itself"));
          }
          if (seen.add(need)) {
            open.add(needed);
          }
        }
      }
    }
    return this;
  }
}
