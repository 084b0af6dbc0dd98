package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/** Reads the messages of a compiler that has failed. */
final class CompilerMessages {
  private static final int MESSAGE_WIDTH = 400;
  private static final int MESSAGE_LINES = 60;

  /** Signs that the machine, not the source, made the compiler fail. */
  private static final Pattern MACHINE_FAULT =
      Pattern.compile(
          "^(?:\\S+: )?(?:fatal error: )?(?:cannot execute|error while loading shared libraries)"
              + "|^Error occurred during initialization of VM|No space left on device$",
          Pattern.MULTILINE);

  private CompilerMessages() {}

  static Build.Failed read(Execution run, RunLimits limits, String savedAs, Path userFile)
      throws IOException {
    String messages = (run.stderr() + "\n" + run.stdout()).strip();
    // If a message names the source, the source may have produced that text, for example with
    // #error.
    if (!messages.contains(savedAs) && MACHINE_FAULT.matcher(messages).find()) {
      throw Fault.jury("the compiler does not work on this machine: " + messages);
    }
    String limit =
        run.stop() == Execution.Stop.NONE ? "" : "compilation took " + limits.describe(run.stop());
    String shown =
        messages
            .replaceAll(
                "(?<![\\w/])(?:\\./)?" + Pattern.quote(savedAs),
                Matcher.quoteReplacement(userFile.toString()))
            .lines()
            .limit(MESSAGE_LINES)
            .map(line -> StringUtils.abbreviate(line, MESSAGE_WIDTH))
            .collect(Collectors.joining("\n"));
    String all = (limit + "\n" + shown).strip();
    return new Build.Failed(
        all.isEmpty() ? "the compiler ended without a message: " + run.ending() : all,
        blamedLines(messages, savedAs));
  }

  /** The numbers of the source lines with errors, as C compilers and Python print them. */
  private static Set<Integer> blamedLines(String messages, String savedAs) {
    return Pattern.compile(
            Pattern.quote(savedAs)
                + "(?:\", line |:(?=[\\d:]+ +(?:error|required from|note: in (?:expansion|instantiation))))(\\d{1,9})")
        .matcher(messages)
        .results()
        .map(found -> Integer.valueOf(found.group(1)))
        .collect(Collectors.toSet());
  }
}
