package movingintervals.harness.format.cms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.export.BuiltInPrograms;
import movingintervals.harness.export.ExportContents;
import movingintervals.harness.export.PortableProgram;
import movingintervals.harness.export.TestlibAdapters;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.Zip;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.lang3.ArrayUtils;

/** A jury's programs for CMS, which imports one executable file as the checker or the manager. */
record CmsPrograms(ExportContents contents) {
  private static final String CHECKER = "checker";
  private static final Map<String, String> INTERPRETERS =
      Map.of("py", "/usr/bin/python3", "sh", "/bin/bash");
  private static final String OBSTACLE = "the workers' sandbox has to have that language";

  /** The validator's source, under the name that task-maker looks for. CMS never runs it. */
  Bundle validator() throws IOException {
    Bundle files = new Bundle();
    List<JuryCode> own = contents.problem().jury().validator().code();
    for (JuryCode code :
        own.stream().anyMatch(JuryCode.Cms.class::isInstance) ? own : contents.validators()) {
      Optional<Source> source =
          code instanceof JuryCode.Cms cms
              ? Optional.of(cms.source())
              : code instanceof JuryCode.Testlib testlib
                  ? new TestlibAdapters(contents).validator(testlib)
                  : Optional.empty();
      if (code instanceof JuryCode.BuiltIn builtIn && files.paths().isEmpty()) {
        files.add(
            "Validate.java", contents.builtIn().validator(builtIn, "Validate", 0, 1).source());
      } else if (source.isPresent() && files.paths().isEmpty()) {
        files.addAll("", named("validator", contents.portable(source.get())));
      } else {
        contents.warn("a validator is left out; CMS runs none");
      }
    }
    return files;
  }

  private static Bundle named(String stem, PortableProgram program) {
    return program
        .files()
        .renamed(
            path ->
                path.equals(program.fileName())
                    ? stem + "." + program.source().language().extension()
                    : path);
  }

  /** A program that follows the protocol of CMS, as one executable with its source beside it. */
  Bundle executable(String role, Source source) throws IOException {
    String extension = source.language().extension();
    if (extension.equals("run")) {
      return new Bundle().addExecutable(role, source.content());
    }
    PortableProgram program = contents.portable(source);
    if (!program.source().working().isEmpty()) {
      throw contents.refusal("the data files of " + FileTrees.name(source.file()));
    }
    warnIfNative(program);
    if (program.isNative()) {
      return named(role, program)
          .addExecutable(role, Files.readAllBytes(program.built().folder().resolve("program")));
    }
    String interpreter =
        Optional.ofNullable(INTERPRETERS.get(extension))
            .orElseThrow(() -> contents.refusal("a " + role + " in " + source.language().name()));
    contents.warn("its " + role + " is in " + source.language().name() + ", and " + OBSTACLE);
    return named(role, program)
        .addExecutable(
            role,
            ArrayUtils.addAll(
                ("#!" + interpreter + "\n").getBytes(UTF_8), program.source().content()));
  }

  private void warnIfNative(PortableProgram program) {
    if (program.isNative()) {
      contents.warn(
          "check/ holds a program built on this machine; the workers need the same type of processor, and a C library that is at least as new");
    }
  }

  /** The checker's executable, with its sources beside it. */
  Bundle checker() throws IOException {
    JuryCode code = contents.problem().jury().checker().code();
    if (code instanceof JuryCode.Cms own) {
      return executable(CHECKER, own.source());
    }
    Languages languages = contents.machine().languages();
    boolean canBuildCppVersion =
        BuiltInPrograms.cppVersionOf(code).isPresent()
            && languages.toolchain(languages.of(Path.of("check.cpp"))).isPresent();
    if (code instanceof JuryCode.BuiltIn builtIn && !canBuildCppVersion) {
      contents.warn("its checker is in Java, and " + OBSTACLE);
      BuiltInPrograms.Program program = contents.builtIn().checker(builtIn, "CmsChecker", "check");
      // A jar is read from its end, so a script can precede it.
      String starter =
          "#!/bin/sh\nexec " + PortableProgram.JAVA + " \\\n  -cp \"$0\" Main \"$@\"\n";
      return new Bundle()
          .add("Main.java", program.source())
          .addExecutable(
              CHECKER, ArrayUtils.addAll(starter.getBytes(UTF_8), Zip.bytes(program.classes())));
    }
    TestlibAdapters forms = new TestlibAdapters(contents);

    forms.requireNoGroup(forms.checker(code));
    PortableProgram program = contents.portable(forms.checker(code));
    if (program.source().language().extension().equals("kt")) {
      throw Fault.usage(program.source().file() + ": CMS cannot run a checker in Kotlin");
    }
    contents.warnUnlessIn(Set.of("c", "cpp", "rs", "go"), "checker", program.source(), OBSTACLE);
    warnIfNative(program);
    return program.files().addExecutable(CHECKER, selfUnpacking(program));
  }

  /** A shell script, followed by a tar archive of the built program, which the script unpacks. */
  private byte[] selfUnpacking(PortableProgram program) throws IOException {
    String script =
        """
        #!/bin/sh
        whole() { case $1 in /*) echo "$1" ;; *) echo "$PWD/$1" ;; esac; }
        input=$(whole "$1") answer=$(whole "$2") output=$(whole "$3") self=$(whole "$0")
        folder=$(mktemp -d) && cd "$folder" || exit 1
        trap 'rm -rf "$folder"' EXIT
        tail -n +LINES "$self" | tar -xf - || exit 1
        """
            + program.underTestlib("\"$input\" \"$output\" \"$answer\"", ".words", false)
            + PortableProgram.shareUnderTestlib(".words", contents.awardsShares())
            + """
            # Contestants see the message, and the checker's own words would give the answer away.
            case $share in
            '') cat .words >&2 && exit 1 ;;
            1) echo 1.0 && echo translate:success >&2 ;;
            0) echo 0.0 && echo translate:wrong >&2 ;;
            *) echo "$share" && echo translate:partial >&2 ;;
            esac
            exit 0
            """;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(script.replace("+LINES", "+" + (script.lines().count() + 1)).getBytes(UTF_8));
    Path built = program.built().folder();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Path file : FileTrees.filesBelow(built)) {
        if (Files.isSymbolicLink(file) || file.toString().endsWith(".pyc")) {
          continue; // such a file would differ from run to run
        }
        TarArchiveEntry entry = new TarArchiveEntry(built.relativize(file).toString());
        entry.setSize(Files.size(file));
        entry.setMode(0755);
        entry.setLastModifiedTime(FileTime.fromMillis(0));
        tar.putArchiveEntry(entry);
        Files.copy(file, tar);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }
}
