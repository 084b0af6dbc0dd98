package movingintervals.harness.judge;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import movingintervals.harness.problem.Limits;

/**
 * The results of one program. It holds the results of an earlier command, which the judge uses in
 * place of new runs, and the results of this command. Only one thread may use it at a time.
 */
public final class ResultCache {
  /** The test and the conditions of one run. */
  record Key(String test, Limits limits, long thresholdMs, long cutMs, long cutAloneMs)
      implements Serializable {}

  /** What is saved between commands. */
  public record Saved(Map<Key, TestResult> results) implements Serializable {}

  private final Map<Key, TestResult> earlier = new HashMap<>();
  private final Map<String, List<Key>> earlierByTest;
  private final Map<Key, TestResult> current = new HashMap<>();
  private final Set<TestResult> handedOut = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> reused = new HashSet<>();
  private final Set<String> ran = new HashSet<>();

  public ResultCache(Optional<Saved> saved) {
    saved.ifPresent(all -> earlier.putAll(all.results()));
    earlierByTest = earlier.keySet().stream().collect(Collectors.groupingBy(Key::test));
  }

  /**
   * Finds the result of the same run, or else one that was made under other times and is still
   * usable.
   */
  Optional<TestResult> find(Key key, Predicate<TestResult> isUsable) {
    Optional<TestResult> found =
        Optional.ofNullable(earlier.get(key))
            .or(
                () ->
                    earlierByTest.getOrDefault(key.test(), List.of()).stream()
                        .filter(
                            other ->
                                other.limits().withTime(key.limits().timeMs()).equals(key.limits()))
                        .map(earlier::get)
                        .filter(Objects::nonNull)
                        .filter(isUsable)
                        .findFirst());
    found.ifPresent(handedOut::add);
    return found;
  }

  /**
   * Records a result. A time-out that was not measured again is not confirmed, and is not saved.
   */
  void add(Key key, TestResult result, boolean isConfirmed) {
    if (isConfirmed) {
      current.put(key, result.withoutTraces());
    }
    (handedOut.contains(result) ? reused : ran).add(key.test());
  }

  public int reusedTests() {
    return (int) reused.stream().filter(test -> !ran.contains(test)).count();
  }

  public int testsRun() {
    return ran.size();
  }

  /**
   * Forgets the earlier results, so that every test is run. Returns whether any of them had been
   * used.
   */
  public boolean dropEarlier() {
    boolean hasReused = !reused.isEmpty();
    earlier.clear();
    reused.clear();
    return hasReused;
  }

  /** Returns the results to save, or empty if they equal those of the earlier command. */
  public Optional<Saved> toSave() {
    return current.equals(earlier) ? Optional.empty() : Optional.of(new Saved(current));
  }
}
