package movingintervals.harness.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** The last part of what two programs have printed to each other. Thread-safe. */
final class Transcript {
  private static final int USUALLY_KEPT = 2000;

  private final int kept;

  private final StringBuilder text = new StringBuilder();
  private String speaker = "";
  private long turns;
  private boolean isWhole = true;

  Transcript(RunLimits limits) {
    kept = limits.bytesToKeep(USUALLY_KEPT);
  }

  /** Adds what one program printed. Each of its lines starts with the mark. */
  synchronized void add(String mark, byte[] bytes, int count) {
    turns += mark.equals(speaker) ? 0 : 1;
    isWhole &= count <= kept;
    for (int i = Math.max(0, count - kept); i < count; i++) {
      boolean atLineStart = text.isEmpty() || text.charAt(text.length() - 1) == '\n';
      if (atLineStart || !mark.equals(speaker)) {
        text.append(atLineStart ? "" : "\n").append(mark).append(' ');
      }
      speaker = mark;
      text.append((char) (bytes[i] & 0xFF));
    }
    if (text.length() > 2 * kept) {
      // The line that is cut keeps its mark.
      isWhole = false;
      int cut = text.length() - kept;
      text.replace(0, cut, text.charAt(text.lastIndexOf("\n", cut - 1) + 1) + " ...");
    }
  }

  /** How often the writing program has changed. */
  synchronized long turns() {
    return turns;
  }

  synchronized Dialogue soFar() {
    return new Dialogue(new String(text.toString().getBytes(ISO_8859_1), UTF_8), isWhole);
  }
}
