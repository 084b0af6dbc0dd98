package movingintervals.harness.run;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * What a solution and an interactor have printed to each other. The solution's lines start with ">
 * ", and the interactor's lines with "< ".
 *
 * @param isWhole false if only the end was kept
 */
public record Dialogue(String text, boolean isWhole) implements Serializable {
  public static final Dialogue NONE = new Dialogue("", true);
  private static final int LINES_SHOWN = 12;
  private static final int LINE_WIDTH = 120;

  /** Its last lines, for a message. */
  public String end() {
    List<String> lines = text.lines().toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - LINES_SHOWN))
        .map(line -> StringUtils.abbreviateMiddle(line, "...", LINE_WIDTH))
        .collect(Collectors.joining("\n"));
  }
}
