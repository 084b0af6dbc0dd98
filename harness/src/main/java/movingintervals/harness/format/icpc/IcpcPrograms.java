package movingintervals.harness.format.icpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.export.BuiltInPrograms;
import movingintervals.harness.export.Contents;
import movingintervals.harness.export.PortableProgram;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.TokenRule;

/**
 * A jury's programs under the ICPC protocols. With their two scripts, every tool builds and starts
 * them alike.
 */
record IcpcPrograms(Contents contents) {
  private static final int ACCEPT = 42;
  private static final int REJECT = 43;
  private static final String TO_OWN_FOLDER = "cd \"$(dirname \"$0\")\" || exit 1\n";

  Bundle inputValidator() throws IOException {
    JuryCode code = contents.problem().jury().validator().code();
    if (code instanceof JuryCode.BuiltIn builtIn) {
      return java(contents.builtIn().validator(builtIn, "Main", ACCEPT, REJECT));
    }
    PortableProgram program = contents.portable(((JuryCode.Testlib) code).source());
    return scripted(
        program,
        TO_OWN_FOLDER
            + program.runCommand()
            + "\ncase $? in 0 | 42) exit 42 ;; *) exit 43 ;; esac\n");
  }

  Bundle outputValidator() throws IOException {
    JuryCode code = contents.problem().jury().checker().code();
    if (code instanceof JuryCode.BuiltIn builtIn) {
      return java(contents.builtIn().checker(builtIn, "IcpcChecker", "checkOutput"));
    }
    PortableProgram program = contents.portable(((JuryCode.Testlib) code).source());
    return scripted(
        program,
        """
        # The checker follows testlib's protocol, and takes the output as a file.
        whole() { case $1 in /*) echo "$1" ;; *) echo "$PWD/$1" ;; esac; }
        input=$(whole "$1") answer=$(whole "$2") feedback=$(whole "$3")
        cat >"$feedback/output" || exit 1
        """
            + TO_OWN_FOLDER
            + program.asChecker(
                "\"$input\"",
                "\"$feedback/output\"",
                "\"$answer\"",
                "\"$feedback/judgemessage.txt\"")
            + "rm \"$feedback/output\"\ncase $status in 0) exit 42 ;; 1 | 2 | 4 | 8) exit 43 ;; *) exit 1 ;; esac\n");
  }

  /** Only the tool's own checkers can hold an answer to tidy spacing. */
  Optional<Bundle> answerValidator() throws IOException {
    return contents.problem().jury().checker().code() instanceof JuryCode.BuiltIn builtIn
        ? Optional.of(java(contents.builtIn().checker(builtIn, "IcpcChecker", "checkAnswer")))
        : Optional.empty();
  }

  /** The arguments that make the default validator follow a rule. */
  static List<String> flagsFor(TokenRule rule) {
    List<String> flags = new ArrayList<>();
    if (rule.caseMatters()) {
      flags.add("case_sensitive");
    }
    if (rule.spaceMatters()) {
      flags.add("space_change_sensitive");
    }
    if (rule.absolute().isPresent() && rule.absolute().equals(rule.relative())) {
      flags.addAll(List.of("float_tolerance", rule.absolute().get().toString()));
    } else {
      rule.absolute()
          .ifPresent(most -> flags.addAll(List.of("float_absolute_tolerance", most.toString())));
      rule.relative()
          .ifPresent(most -> flags.addAll(List.of("float_relative_tolerance", most.toString())));
    }
    return flags;
  }

  private static Bundle java(BuiltInPrograms.Program program) {
    return withScripts(
        new Bundle().add("Main.java", program.source()),
        "javac -encoding UTF-8 -d . Main.java",
        "exec " + PortableProgram.JAVA + " \\\n  -cp \"$(dirname \"$0\")\" Main \"$@\"\n");
  }

  private static Bundle scripted(PortableProgram program, String run) {
    return withScripts(program.files(), program.buildCommand(), run);
  }

  private static Bundle withScripts(Bundle files, String build, String run) {
    return files
        .addExecutable("build", ("#!/bin/sh\n" + TO_OWN_FOLDER + build + "\n").getBytes(UTF_8))
        .addExecutable("run", ("#!/bin/sh\n" + run).getBytes(UTF_8));
  }
}
