package movingintervals.harness.language;

import java.util.List;
import movingintervals.harness.support.Fault;

/** Builds C and C++ so that undefined behaviour ends the run, with a report. */
public final class Sanitizers {
  /** Sanitizers multiply a program's time and memory by about this factor. */
  public static final int COST = 4;

  private static final List<String> FLAGS =
      List.of(
          "-O1",
          "-g",
          "-fsanitize=address,undefined",
          "-fno-sanitize-recover=all",
          "-fno-omit-frame-pointer",
          "-D_GLIBCXX_ASSERTIONS",
          "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE");

  private Sanitizers() {}

  public static Source into(Source source) {
    Language plain = source.language();
    if (!plain.syntax().isCOrCpp()) {
      throw Fault.usage(
          source.file() + ": --sanitize is for C and C++, and this is " + plain.name());
    }
    return source.compiledWith(FLAGS);
  }
}
