package movingintervals.harness.format.icpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import movingintervals.harness.export.BuiltInPrograms;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.PortableProgram;
import movingintervals.harness.export.TestlibAdapters;
import movingintervals.harness.jury.FlaggedTokenChecker;
import movingintervals.harness.language.Source;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/**
 * Converts a jury's programs to the ICPC protocols. With a build script and a run script, every
 * judge builds and starts them in the same way.
 */
record IcpcPrograms(ExportContents contents, boolean legacy) {
  private static final String OWN_BUILD = "original-build";
  private static final int ACCEPT = 42;
  private static final int REJECT = 43;
  private static final String OBSTACLE =
      "Kattis runs only C, C++ and Python 3 there. DOMjudge runs it on the judgehost itself, which then needs that language";
  private static final String TO_OWN_FOLDER = "cd \"$(dirname \"$0\")\" || exit 1\n";

  private static final String FILES_BY_NAME =
      """
      whole() { case $1 in /*) echo "$1" ;; *) echo "$PWD/$1" ;; esac; }
      input=$(whole "$1") answer=$(whole "$2") feedback=$(whole "$3")
      """;
  private static final String FILES = "\"$input\" \"$feedback/output\" \"$answer\"";
  private static final String MESSAGE = "\"$feedback/judgemessage.txt\"";

  /** The input validators, each in its own file or folder. */
  Bundle inputValidators() throws IOException {
    Bundle all = new Bundle();
    List<JuryCode> codes = contents.validators();
    for (JuryCode code : codes) {
      String folder = "validator" + (codes.size() == 1 ? "" : codes.indexOf(code) + 1) + "/";
      if (code instanceof JuryCode.BuiltIn builtIn) {
        all.addAll(folder, java(contents.builtIn().validator(builtIn, "Main", ACCEPT, REJECT)));
      } else if (code instanceof JuryCode.Icpc own) {
        boolean lone = own.source().savedAs().isEmpty() && own.source().helpers().isEmpty();
        all.addAll(lone ? "" : own.name() + "/", asItIs(own));
      } else {
        PortableProgram program = contents.portable(((JuryCode.Testlib) code).source());
        all.addAll(
            folder,
            scripted(
                program,
                TO_OWN_FOLDER
                    + program.runCommand()
                    + " \"$@\"\ncase $? in 0 | 42) exit 42 ;; *) exit 43 ;; esac\n"));
      }
    }
    for (InputValidator.Missing missing : contents.problem().jury().validator().missing()) {
      for (Map.Entry<String, Path> file : missing.files().entrySet()) {
        if (Files.isExecutable(file.getValue())) {
          all.addExecutable(file.getKey(), Files.readAllBytes(file.getValue()));
        } else {
          all.copy(file.getKey(), file.getValue());
        }
      }
    }
    return all;
  }

  /** The arguments of the exported output validator for each test. */
  Function<TestCase, List<String>> checkerArguments() {
    return test ->
        contents
            .problem()
            .jury()
            .tokenRule()
            .map(FlaggedTokenChecker::flagsFor)
            .orElse(test.options().checkerArguments());
  }

  /** The output validator. Empty if the format's default validator is enough. */
  Optional<Bundle> outputValidator() throws IOException {
    Jury jury = contents.problem().jury();
    JuryCode checker = jury.checker().code();
    if (jury.tokenRule().isPresent() || checker instanceof JuryCode.FlaggedTokens) {
      return Optional.empty();
    }
    if (checker instanceof JuryCode.Icpc own) {
      new TestlibAdapters(contents).requireNoPoints(own.source());
      warnIfRare(own.source());
      return Optional.of(inOneFolder(own));
    }
    Optional<PassController> interactor = contents.problem().task().interactor();
    if (interactor.isPresent()) {
      return Optional.of(interactor(testlib(interactor.get().code()), checker));
    }
    Optional<String> twin = BuiltInPrograms.cppVersionOf(checker);
    if (twin.isPresent()) {
      return Optional.of(new Bundle().add("check.cpp", "#define ICPC_PROTOCOL\n" + twin.get()));
    }
    if (checker instanceof JuryCode.BuiltIn builtIn) {
      contents.warn("its output validator is in Java, and " + OBSTACLE);
      return Optional.of(java(contents.builtIn().checker(builtIn, "IcpcChecker", "checkOutput")));
    }
    PortableProgram program =
        checker instanceof JuryCode.Cms own ? contents.portable(own.source()) : testlib(checker);
    return Optional.of(
        scripted(
            program,
            "# The checker takes the output as a file.\n"
                + FILES_BY_NAME
                + "cat >\"$feedback/output\" || exit 1\n"
                + TO_OWN_FOLDER
                + (checker instanceof JuryCode.Cms
                    ? program.shareUnderCms("\"$input\" \"$answer\" \"$feedback/output\"", MESSAGE)
                    : share(program, false))
                + verdict()));
  }

  private String share(PortableProgram program, boolean interactive) throws IOException {
    return program.underTestlib(FILES, MESSAGE, interactive)
        + PortableProgram.shareUnderTestlib(MESSAGE, contents.awardsShares());
  }

  /**
   * Shell lines that end the validator by $share. In the legacy version, a test's points are the
   * first flag.
   */
  private String verdict() throws IOException {
    String score =
        legacy
            ? "LC_ALL=C awk -v share=\"$share\" -v points=\"${4:-0}\" 'BEGIN { printf \"%.9f\\n\", share * points }' >\"$feedback/score.txt\"\n"
            : "echo \"$share\" >\"$feedback/score_multiplier.txt\"\n";
    return "rm \"$feedback/output\"\ncase $share in '') exit 1 ;; 0) exit 43 ;; esac\n"
        + (contents.awardsShares() ? score : "")
        + "exit 42\n";
  }

  /**
   * Shell lines that end a pass, unless it is the last: what the interactor wrote is the next
   * input.
   */
  private String nextPass() {
    int passes = contents.problem().task().mostPasses();
    return passes == 1
        ? ""
        : """
      echo >>"$feedback/passes"
      if [ "${share:-0}" != 0 ] && [ "$(wc -l <"$feedback/passes")" -lt PASSES ]; then
        mv "$feedback/output" "$feedback/nextpass.in" && exit 42
        exit 1
      fi
      """
            .replace("PASSES", Integer.toString(passes));
  }

  /**
   * An output validator that runs the interactor. The checker, if there is one, then checks what
   * the interactor wrote.
   */
  private Bundle interactor(PortableProgram interactor, JuryCode checker) throws IOException {
    String run =
        "# The interactor follows testlib's protocol. A solution that has ended must not end it too.\ntrap '' PIPE\n"
            + FILES_BY_NAME
            + ": >\"$feedback/output\"\n"
            + TO_OWN_FOLDER
            + share(interactor, true)
            + nextPass();
    if (checker instanceof JuryCode.None) {
      return scripted(interactor, run + verdict());
    }
    PortableProgram second = testlib(checker);
    return withScripts(
        interactor.files().addAll("check/", second.files()),
        interactor.buildCommand() + " && cd check && " + second.buildCommand(),
        run
            + "if [ \"${share:-0}\" != 0 ]; then\n  cd check || exit 1\n  first=$share\n"
            + share(second, false).indent(2)
            + "  [ $status != 0 ] || share=$first\nfi\n"
            + verdict());
  }

  private PortableProgram testlib(JuryCode code) throws IOException {
    if (code instanceof JuryCode.BuiltIn) {
      throw contents.refusal("a checker class after an interactor");
    }
    TestlibAdapters forms = new TestlibAdapters(contents);
    Source source =
        code instanceof JuryCode.Tokens tokens
            ? forms.comparison(tokens)
            : ((JuryCode.Testlib) code).source();
    forms.requireNoGroup(source);
    warnIfRare(source);
    return contents.portable(source);
  }

  private void warnIfRare(Source source) {
    if (source.language().extension().equals("run")
        && source.helpers().keySet().stream()
            .anyMatch(name -> name.matches(".*\\.(java|jar|kt)"))) {
      contents.warn("its output validator needs a JVM, and " + OBSTACLE);
    }
    contents.warnUnlessIn(Set.of("c", "cpp", "py", "run"), "output validator", source, OBSTACLE);
  }

  /**
   * The files of a program that already follows this format. They are joined into one file only if
   * the program uses files from outside its folder.
   */
  private Bundle asItIs(JuryCode.Icpc code) throws IOException {
    Source source = code.source();
    if (source.savedAs().filter(path -> path.startsWith("_/")).isPresent()) {
      return contents.portable(source).files();
    }
    Map<String, byte[]> all = new TreeMap<>(source.helpers());
    all.put(source.savedAs().orElse(code.name()), source.content());
    Bundle files = new Bundle();
    all.forEach(
        (path, content) -> {
          if (path.equals("build") || path.equals("run")) {
            files.addExecutable(path, content);
          } else {
            files.add(path, content);
          }
        });
    return files;
  }

  /**
   * A validator without subfolders, because DOMjudge puts all its files into one folder. Without
   * scripts, DOMjudge builds only one source file.
   */
  private Bundle inOneFolder(JuryCode.Icpc code) throws IOException {
    Source source = code.source();
    Bundle files = asItIs(code);
    if (files.paths().contains("build") || files.paths().contains("run")) {
      if (isFlat(files)) {
        return files;
      }
      Bundle own = files.renamed(path -> path.equals("build") ? OWN_BUILD : path);
      return flattened(
          own,
          files.paths().contains("build")
              ? "chmod +x " + OWN_BUILD + " && ./" + OWN_BUILD
              : "true");
    }
    if (isFlat(files) && source.together().isEmpty()) {
      return files;
    }
    PortableProgram program = contents.portable(source);
    return isFlat(program.files())
        ? program.files()
        : scripted(
            program,
            FILES_BY_NAME
                + "shift 3\n"
                + TO_OWN_FOLDER
                + program.runCommand()
                + " \"$input\" \"$answer\" \"$feedback\" \"$@\"\n");
  }

  private static boolean isFlat(Bundle files) {
    return files.paths().stream().noneMatch(path -> path.contains("/"));
  }

  /** The files in one folder, with a build script that first restores their original paths. */
  private static Bundle flattened(Bundle files, String build) {
    UnaryOperator<String> flat = path -> path.replace("/", "--");
    String restore =
        files.paths().stream()
            .filter(path -> path.contains("/"))
            .map(
                path ->
                    Printable.command(
                            List.of(
                                "mkdir", "-p", "./" + StringUtils.substringBeforeLast(path, "/")))
                        + " && "
                        + Printable.command(List.of("cp", "./" + flat.apply(path), "./" + path))
                        + " || exit 1\n")
            .collect(Collectors.joining());
    return files
        .renamed(flat)
        .addExecutable(
            "build", ("#!/bin/sh\n" + TO_OWN_FOLDER + restore + build + "\n").getBytes(UTF_8));
  }

  private static Bundle java(BuiltInPrograms.Program program) {
    return withScripts(
        new Bundle().add("Main.java", program.source()),
        "javac --release 17 -encoding UTF-8 -d . Main.java",
        "exec " + PortableProgram.JAVA + " \\\n  -cp \"$(dirname \"$0\")\" Main \"$@\"\n");
  }

  private static Bundle scripted(PortableProgram program, String run) {
    return withScripts(program.files(), program.buildCommand(), run);
  }

  private static Bundle withScripts(Bundle files, String build, String run) {
    return flattened(files, build).addExecutable("run", ("#!/bin/sh\n" + run).getBytes(UTF_8));
  }
}
