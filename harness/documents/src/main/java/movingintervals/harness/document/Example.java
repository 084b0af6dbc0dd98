package movingintervals.harness.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import movingintervals.harness.problem.Handouts;
import org.apache.commons.lang3.StringUtils;

/** A sample or a counterexample, with a picture in SVG if the problem draws one. */
public record Example(Handouts.Sample sample, Optional<String> picture) {
  private static final int LINES_SHOWN = 200;
  private static final int LONGEST_LINE = 2000;

  /** With longer lines, input and output do not fit side by side. */
  private static final int WIDEST_INPUT = 44;

  private static final int WIDEST_ANSWER = 28;

  /** Consecutive lines from one side of a dialogue. Lines between two passes have no speaker. */
  record Turn(char speaker, String text) {}

  Example(String name, String input, String answer, Optional<String> picture) {
    this(new Handouts.Sample(name, input, answer, Optional.empty()), picture);
  }

  public String input() {
    return sample.input();
  }

  public String answer() {
    return sample.answer();
  }

  boolean isWide() {
    return input().lines().anyMatch(line -> line.length() > WIDEST_INPUT)
        || answer().lines().anyMatch(line -> line.length() > WIDEST_ANSWER);
  }

  /** Returns the turns of the dialogue, or an empty list if the example is not a dialogue. */
  List<Turn> turns() {
    List<Turn> turns = new ArrayList<>();
    for (String line : shown(sample.dialogue().orElse("")).lines().toList()) {
      char speaker = line.startsWith("<") || line.startsWith(">") ? line.charAt(0) : ' ';
      String text = speaker == ' ' ? line : line.substring(1);
      boolean goesOn = !turns.isEmpty() && turns.get(turns.size() - 1).speaker() == speaker;
      turns.add(
          new Turn(speaker, goesOn ? turns.remove(turns.size() - 1).text() + "\n" + text : text));
    }
    return turns;
  }

  /** Returns the text, shortened to the number and the length of lines that a page shows. */
  static String shown(String text) {
    return text.stripTrailing()
            .lines()
            .limit(LINES_SHOWN)
            .map(line -> StringUtils.abbreviate(line, LONGEST_LINE))
            .collect(Collectors.joining("\n"))
        + (text.stripTrailing().lines().count() > LINES_SHOWN ? "\n..." : "");
  }
}
