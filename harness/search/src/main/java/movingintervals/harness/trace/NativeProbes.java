package movingintervals.harness.trace;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Source;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Resources;

/** Builds C and C++ with the compiler's hooks for coverage. */
final class NativeProbes {
  private static final String RUNTIME = "probe_.txt";
  private static final String LISTING = "listing.txt";

  /**
   * Without optimisation, each line keeps its own code. Without PIE, a site is its address in the
   * file.
   */
  private static final List<String> FLAGS =
      List.of("-O0", "-g1", "-w", "-no-pie", "-fsanitize-coverage=trace-pc,trace-cmp");

  /** The callbacks are compiled apart, as they must not call themselves. */
  private static final String SCRIPT =
      "\"$0\" -O2 -w -x c -c "
          + RUNTIME
          + " -o probe_.o && \"$0\" \"$@\" probe_.o && objdump -dl --no-show-raw-insn program | grep -E '>:$|:[0-9]+|<__sanitizer_cov_trace' >"
          + LISTING;

  private static final Pattern CALL =
      Pattern.compile("\\s*(\\p{XDigit}+):.*<__sanitizer_cov_trace_(\\w+)>");
  private static final Pattern PLACE = Pattern.compile("(\\S.*):(\\d{1,9})( .*)?");

  private NativeProbes() {}

  static Optional<ProbedProgram> into(Source source, Compiler compiler) throws IOException {
    Source probed =
        source
            .withHelper(RUNTIME, Resources.text(NativeProbes.class, "probe.c"))
            .in(source.language().withFlags(FLAGS).compiledThrough(SCRIPT));
    return compiler.compile(probed) instanceof Build.Program program
        ? Optional.of(
            new ProbedProgram(
                program,
                linesIn(Data.of(program.folder().resolve(LISTING)).text(), program.sourceName())))
        : Optional.empty();
  }

  /**
   * A block of code goes from one call of the hook to the next. The start of a function belongs to
   * its first block.
   */
  static NavigableMap<Long, Set<Integer>> linesIn(String listing, String mainFile) {
    NavigableMap<Long, Set<Integer>> lines = new TreeMap<>();
    Set<Integer> block = new HashSet<>();
    Set<Integer> current = Set.of();
    boolean isBeforeTheFirstBlock = true;
    for (String row : listing.lines().toList()) {
      Matcher call = CALL.matcher(row);
      Matcher place = PLACE.matcher(row);
      if (row.endsWith(">:")) {
        block = new HashSet<>();
        current = Set.of();
        isBeforeTheFirstBlock = true;
      } else if (call.matches() && call.group(2).equals("pc")) {
        block = isBeforeTheFirstBlock ? block : new HashSet<>();
        block.addAll(current);
        lines.put(Long.parseLong(call.group(1), 16), block);
        isBeforeTheFirstBlock = false;
      } else if (call.matches()) {
        block.addAll(current);
        lines.put(Long.parseLong(call.group(1), 16), current);
      } else if (place.matches()) {
        // The line that ends here had code in this block. The next one may begin with the next
        // block.
        block.addAll(current);
        current =
            ("/" + place.group(1)).endsWith("/" + mainFile)
                ? Set.of(Integer.parseInt(place.group(2)))
                : Set.of();
      }
    }
    return lines;
  }
}
