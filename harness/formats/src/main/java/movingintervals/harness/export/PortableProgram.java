package movingintervals.harness.export;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.TestlibProtocol;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.SingleFile;
import movingintervals.harness.language.Source;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/**
 * A jury program for another machine: one source file, with commands that work in any shell.
 *
 * @param built the program as it was compiled on this machine
 */
public record PortableProgram(Source source, Build.Program built) {
  /** A java command that fits in the 2 GiB of address space that BAPCtools allows a script. */
  public static final String JAVA =
      "env MALLOC_ARENA_MAX=2 java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable \\\n"
          + "  -Xss16m -Xmx768m -XX:CompressedClassSpaceSize=32m -XX:ReservedCodeCacheSize=32m";

  /** Both commands run in the program's folder. FILE is the source, and CLASS is the main class. */
  private record Commands(String build, String run) {}

  private static final Map<String, Commands> COMMANDS =
      Map.of(
          "c",
          new Commands(linkedStatically("cc -O2 -std=gnu17 -I. -o program FILE -lm"), "./program"),
          "cpp",
          new Commands(linkedStatically("c++ -O2 STANDARD -I. -o program FILE"), "./program"),
          "java",
          new Commands(
              "javac --release 17 -encoding UTF-8 -d classes FILE", JAVA + " -cp classes CLASS"),
          "py",
          new Commands("true", "python3 FILE"),
          "sh",
          new Commands("true", "bash FILE"),
          "kt",
          new Commands(
              "kotlinc FILE -include-runtime -d program.jar", JAVA + " -cp program.jar CLASS"),
          "rs",
          new Commands("rustc -O --edition=2021 -o program FILE", "./program"),
          "go",
          new Commands("GOCACHE=$(mktemp -d) go build -o program FILE", "./program"));

  /**
   * Links statically, because DOMjudge builds a checker in its chroot and runs it on the host.
   * Falls back to dynamic linking where static linking fails.
   */
  private static String linkedStatically(String build) {
    return "{ " + build + " -static 2>/dev/null || " + build + "; }";
  }

  static PortableProgram of(Source source, Compiler compiler) throws IOException {
    Source single =
        SingleFile.of(source)
            .orElseThrow(
                () ->
                    Fault.usage(
                        source.file()
                            + ": cannot be exported, as its files cannot be joined into one"));
    return new PortableProgram(single, compiler.compile(single).orFault(source.file()));
  }

  public String fileName() {
    return built.sourceName();
  }

  /** Its source, testlib.h if it uses that, and its data. */
  public Bundle files() {
    Bundle files = new Bundle().add(fileName(), source.content());
    source.helpers().forEach(files::add);
    return files;
  }

  public boolean isNative() {
    return runCommand().startsWith("./");
  }

  public String buildCommand() {
    return filled(commands().build());
  }

  public String runCommand() {
    return filled(commands().run());
  }

  /**
   * Shell lines that run the program under testlib's protocol. They leave its exit code in $status
   * and its message in a file. A crash becomes testlib's FAIL.
   *
   * @param interactive whether its stdout goes to a solution
   */
  public String underTestlib(String arguments, String messageFile, boolean interactive) {
    return runCommand()
        + " "
        + arguments
        + (interactive ? " 2>" + messageFile : " >" + messageFile + " 2>&1")
        + "\nstatus=$?\n"
        + "if [ $status != 0 ] && grep -Eq '"
        + JuryProgram.TRACE_OPENING
        + "' "
        + messageFile
        + "; then status=3; fi\n"
        // testlib exits with the argument of _pc, which may equal the code of any verdict.
        + (source.mentions(TestlibProtocol.MAY_END_PARTIALLY)
            ? "if grep -q '^partially correct (' " + messageFile + "; then status=1; fi\n"
            : "");
  }

  /**
   * Shell lines that follow {@link #underTestlib}. They leave the share of the test's points in
   * $share, which is empty if the program has failed.
   *
   * @param mayAward whether it may award a percentage
   */
  public static String shareUnderTestlib(String messageFile, boolean mayAward) {
    return "case $status in\n0) share=1 ;;\n1 | 2 | 4 | 8) share=0 ;;\n"
        + (mayAward
            ? "7) share=$(LC_ALL=C awk '$1 == \"points\" { printf \"%.12g\", $2 / 100; exit }' "
                + messageFile
                + ") ;;\n"
            : "")
        + "*) share= ;;\nesac\n";
  }

  /** Shell lines that run a checker under the protocol of CMS, and leave its result in $share. */
  public String shareUnderCms(String arguments, String messageFile) {
    return "share=$("
        + runCommand()
        + " "
        + arguments
        + " 2>"
        + messageFile
        + ") &&\n  share=$(echo \"$share\" | LC_ALL=C awk '$1 ~ /^[0-9.]/ { printf \"%.12g\", $1 } { exit }') || share=\n";
  }

  private Commands commands() {
    Commands commands = COMMANDS.get(source.language().extension());
    if (commands == null) {
      throw Fault.usage(
          source.file()
              + ": cannot be exported, as judges run no jury programs in "
              + source.language().name());
    }
    return commands;
  }

  private String filled(String command) {
    return StringUtils.replaceEach(
        command,
        new String[] {"FILE", "CLASS", "STANDARD"},
        new String[] {
          Printable.command(List.of(fileName())),
          Printable.command(List.of(built.entryPoint())),
          Language.flagForCpp(source.language().cppStandard().orElse(20))
        });
  }
}
