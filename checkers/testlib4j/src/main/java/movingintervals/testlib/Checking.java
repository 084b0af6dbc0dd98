package movingintervals.testlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/** Runs a checker in this process, under testlib4j's rules. Not for use by checkers. */
public final class Checking {
  private static final int MAX_OUTPUT_BYTES = 64 << 20;

  private Checking() {}

  /** As on texts. A missing output file is PE, since a contestant can cause that. */
  public static Outcome run(Checker checker, Path input, Path output, Path answer)
      throws IOException {
    if (!Files.exists(output)) {
      return new Outcome(Outcome.Type.PE, "there is no output file");
    }
    try (InputStream stream = Files.newInputStream(output)) {
      return run(checker, input, stream, answer);
    }
  }

  /** As on texts. The output may be any bytes, and of any length. */
  public static Outcome run(Checker checker, Path input, InputStream output, Path answer)
      throws IOException {
    byte[] bytes = output.readNBytes(MAX_OUTPUT_BYTES);
    return output.read() >= 0
        ? new Outcome(Outcome.Type.PE, "the output is too long")
        : run(checker, Files.readString(input), new String(bytes, UTF_8), Files.readString(answer));
  }

  /** Returns the outcome. Unread output turns OK into PE, and a checker's crash is FAIL. */
  public static Outcome run(Checker checker, String input, String output, String answer) {
    InStream ouf = new TextStream(output, false);
    Outcome outcome;
    try {
      outcome = checker.test(new TextStream(input, true), ouf, new TextStream(answer, true));
    } catch (Outcome thrown) {
      outcome = thrown;
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      return new Outcome(Outcome.Type.FAIL, "the checker crashed: " + e);
    }
    if (outcome.getType() == Outcome.Type.OK && !ouf.seekEoF()) {
      return new Outcome(Outcome.Type.PE, "the output goes on after the answer");
    }
    return outcome;
  }
}
