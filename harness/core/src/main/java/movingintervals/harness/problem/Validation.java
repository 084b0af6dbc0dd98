package movingintervals.harness.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import movingintervals.harness.support.Data;

/** The result of a validator on one input. */
public sealed interface Validation {
  /**
   * The input is valid.
   *
   * @param extremes each end of a bound that the validator knows, and whether this input reaches it
   * @param mismatches where the validator's own bounds are wider than the problem's
   */
  record Valid(Map<String, Boolean> extremes, List<String> mismatches) implements Validation {
    public static final Valid PLAIN = new Valid(Map.of(), List.of());
  }

  /** The input is invalid. */
  record Invalid(String reason) implements Validation {
    private static final int BYTES_LOOKED_AT = 1 << 16;

    /**
     * The reason, followed by any problems of encoding or line ends, which an editor does not show
     * but a validator refuses.
     */
    public String explainedFor(Data input) throws IOException {
      String start = input.start(BYTES_LOOKED_AT);
      List<String> causes = new ArrayList<>();
      if (start.startsWith("\uFEFF")) {
        causes.add("a byte-order mark (BOM)");
      }
      if (start.contains("\r")) {
        causes.add("Windows or old Mac line ends (CRLF or CR)");
      }
      if (start.contains("\0")) {
        causes.add("zero bytes, as in UTF-16");
      }
      if (start.contains("\u00A0")) {
        causes.add("no-break spaces");
      }
      if (start.contains("\032")) {
        causes.add("a Ctrl-Z");
      }
      if (!start.isEmpty()
          && input.size() <= BYTES_LOOKED_AT
          && !start.matches("(?s).*[\n\r\0\032]")) {
        causes.add("no line end after its last line");
      }
      return causes.isEmpty()
          ? reason
          : reason
              + ". The file has "
              + String.join(", and ", causes)
              + "; save it as plain UTF-8, with LF after each line";
    }
  }
}
