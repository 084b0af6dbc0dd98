package movingintervals.harness.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/**
 * The results so far of one problem's submissions: a row for each submission, and a cell for each
 * test.
 */
final class LiveTable {
  private static final int LONGEST_NAME = 36;

  /** Later letters win where several tests share a cell. */
  private static final String LETTERS = " .TOMRPW";

  private final String problem;
  private final Map<String, Integer> columnOfTest = new HashMap<>();
  private final Map<String, char[]> rows = new LinkedHashMap<>();
  private String latest = "";

  LiveTable(Event.JudgingBegan began) {
    problem = began.problem();
    began.tests().forEach(test -> columnOfTest.put(test, columnOfTest.size()));
    began
        .programs()
        .forEach(program -> rows.put(program, " ".repeat(columnOfTest.size()).toCharArray()));
  }

  void add(Event.TestJudged judged) {
    char[] row = rows.get(judged.program());
    Integer column = columnOfTest.get(judged.test());
    if (row != null && column != null) {
      row[column] = judged.verdict().equals("AC") ? '.' : judged.verdict().charAt(0);
      latest = judged.program();
    }
  }

  /** A title and as many rows as fit. The row of the latest result is among them. */
  List<String> lines(int height, int width) {
    List<String> names = List.copyOf(rows.keySet());
    int nameWidth =
        Math.max(
            4,
            Math.min(
                Math.min(LONGEST_NAME, width / 2),
                names.stream().mapToInt(String::length).max().orElse(0)));
    int cells = Math.max(1, Math.min(columnOfTest.size(), width - nameWidth - 3));
    int first = Math.max(0, names.indexOf(latest) + 2 - height);
    List<String> lines =
        new ArrayList<>(
            List.of(
                problem
                    + ": "
                    + columnOfTest.size()
                    + " tests (. passed, W wrong, T too slow, R crash, M memory)"));
    rows.entrySet().stream()
        .skip(first)
        .limit(Math.max(0, height - 1))
        .forEach(
            row ->
                lines.add(
                    StringUtils.rightPad(
                            StringUtils.abbreviateMiddle(
                                Printable.line(row.getKey()), "..", nameWidth),
                            nameWidth)
                        + " ["
                        + inCells(row.getValue(), cells)
                        + "]"));
    return lines;
  }

  private static String inCells(char[] results, int count) {
    char[] cells = " ".repeat(count).toCharArray();
    for (int test = 0; test < results.length; test++) {
      int cell = (int) ((long) test * count / results.length);
      if (LETTERS.indexOf(results[test]) > LETTERS.indexOf(cells[cell])) {
        cells[cell] = results[test];
      }
    }
    return new String(cells);
  }
}
