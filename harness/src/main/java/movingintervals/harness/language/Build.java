package movingintervals.harness.language;

import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.run.Command;
import movingintervals.harness.support.Fault;

/** What compiling a source gave. */
public sealed interface Build {
  /** For a source of the jury's, whose compile error is a fault and not a verdict. */
  default Program orFault(Path file) {
    if (this instanceof Failed failed) {
      throw Fault.jury(file + ": does not compile:\n" + failed.messages());
    }
    return (Program) this;
  }

  /** A compile error, with the compiler's messages under the user's file name. */
  record Failed(String messages) implements Build {}

  /**
   * A program ready to run.
   *
   * @param mainClass empty unless the language runs on the JVM
   */
  record Program(Toolchain toolchain, Path folder, String sourceName, String mainClass)
      implements Build {
    private static final int YOUNG_GENERATION_SHARE = 16;

    public Language language() {
      return toolchain.language();
    }

    /** The command that runs it under this memory limit. */
    public Command command(long memoryMiB) {
      List<String> words =
          toolchain.fill(language().run()).stream()
              .map(word -> word.replace("{memory_mib}", Long.toString(memoryMiB)))
              .map(word -> word.replace("{young_mib}", memoryMiB / YOUNG_GENERATION_SHARE + ""))
              .map(word -> word.replace("{source}", sourceName).replace("{main_class}", mainClass))
              .toList();
      return new Command(words, folder, false, toolchain.folders());
    }
  }
}
