package movingintervals.harness.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Problems in the order of a contest.
 *
 * @param contestInfo absent without a contest file
 */
public record ProblemSet(Optional<ContestInfo> contestInfo, List<Entry> entries) {
  /** One problem of the set. */
  public record Entry(Problem problem, Badge badge) {}

  /**
   * How a contest identifies a problem.
   *
   * @param rgb such as "#ff8000"
   * @param color the name of the color, for the people who carry balloons
   */
  public record Badge(String id, String label, Optional<String> rgb, Optional<String> color) {
    public static Badge plain(String id, int index) {
      return new Badge(id, letter(index), Optional.empty(), Optional.empty());
    }

    /** A to Z, then numbers. */
    public static String letter(int index) {
      return index <= 'Z' - 'A' ? Character.toString('A' + index) : Integer.toString(index + 1);
    }
  }

  /** The fonts that the contest file names. */
  public List<Path> fonts() {
    return contestInfo.map(ContestInfo::fonts).orElse(List.of());
  }

  public List<Problem> problems() {
    return entries.stream().map(Entry::problem).toList();
  }
}
