package movingintervals.harness.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Precompiles the two large headers that contest programs include, so that GCC is faster. GCC
 * checks that a precompiled header is usable, and otherwise reads the original. So the compiled
 * program is the same either way. Thread-safe.
 */
final class PrecompiledHeaders {
  private static final String LIBRARY = "bits/stdc++.h";
  private static final String TESTLIB = "testlib.h";
  private static final Pattern FIRST_INCLUDE = Pattern.compile("#\\s*include\\s*[<\"]([^>\"]+)");
  private static final Pattern INCLUDES_LIBRARY =
      Pattern.compile("#\\s*include\\s*[<\"]" + Pattern.quote(LIBRARY));

  private static final String FILES = "files";

  /**
   * A header is precompiled when this number of sources have needed it. Precompiling takes about as
   * long as it saves on that number of sources.
   */
  private static final Map<String, Integer> COMPILATIONS_THAT_PAY = Map.of(LIBRARY, 2, TESTLIB, 4);

  /**
   * The extra options and files for one compilation.
   *
   * @param folder a folder that the compiler must be able to read
   * @param link a link among the source's own files, which is removed after the compilation
   */
  record Aid(List<String> words, Optional<Path> folder, Optional<Path> link)
      implements AutoCloseable {
    @Override
    public void close() {
      link.ifPresent(FileTrees::remove);
    }
  }

  private record HeaderKey(String toolchain, List<String> command, String content)
      implements CacheKey {
    @Override
    public Section section() {
      return Section.TOOLCHAINS;
    }
  }

  private final Workspace workspace;
  private final Languages languages;
  private final Runner runner;
  private final RunLimits limits;
  private final Map<HeaderKey, Integer> asked = new ConcurrentHashMap<>();

  PrecompiledHeaders(Workspace workspace, Languages languages, Runner runner, RunLimits limits) {
    this.workspace = workspace;
    this.languages = languages;
    this.runner = runner;
    this.limits = limits;
  }

  /** Prepares the compilation of a source whose files are in this folder. */
  Aid aidFor(Source source, Toolchain toolchain, Path files) throws IOException {
    Optional<Language> usual =
        languages
            .byId(source.language().id())
            .filter(languages::isBuiltIn)
            .map(own -> own.withCppStandard(source.language().cppStandard().orElse(0)));
    if (usual.isEmpty() || !toolchain.toolName().equals("g++")) {
      return new Aid(List.of(), Optional.empty(), Optional.empty());
    }
    Optional<String> testlib =
        source.helpers().keySet().stream()
            .filter(path -> ("/" + path).endsWith("/" + TESTLIB))
            .findFirst();
    List<String> words = new ArrayList<>();
    if (testlib.isPresent() && source.together().isEmpty()) {
      // Without this flag, half of the time goes to testlib functions that the program never calls.
      words.add("-fwhole-program");
    }
    // GCC uses a precompiled header only if nothing comes before it.
    boolean opensWithTestlib =
        FIRST_INCLUDE
            .matcher(source.text())
            .results()
            .limit(1)
            .anyMatch(found -> found.group(1).endsWith(TESTLIB));
    if (testlib.isPresent() && opensWithTestlib) {
      Optional<Path> folder =
          compiled(
              TESTLIB, Files.readAllBytes(files.resolve(testlib.get())), usual.get(), toolchain);
      // GCC looks for the precompiled header beside the original.
      return new Aid(
          words,
          folder,
          folder.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  Files.createSymbolicLink(
                      files.resolve(testlib.get() + ".gch"),
                      folder.get().resolve(TESTLIB + ".gch"))));
    }
    Optional<Path> folder =
        source.mentions(INCLUDES_LIBRARY)
            ? compiled(
                LIBRARY,
                ("#include_next <" + LIBRARY + ">\n").getBytes(UTF_8),
                usual.get(),
                toolchain)
            : Optional.empty();
    folder.ifPresent(found -> words.add("-I" + found));
    return new Aid(words, folder, Optional.empty());
  }

  /**
   * Returns the folder with the header and its precompiled form, if it exists. One caller builds
   * it, and the others do not wait for that.
   */
  private Optional<Path> compiled(
      String header, byte[] content, Language language, Toolchain toolchain) throws IOException {
    List<String> words =
        toolchain.fill(language.compile()).stream()
            .map(word -> word.replace("{sources}", header))
            .toList();
    HeaderKey key = new HeaderKey(toolchain.stamp(), words, DigestUtils.sha256Hex(content));
    if (asked.merge(key, 1, Integer::sum).equals(COMPILATIONS_THAT_PAY.get(header))) {
      workspace
          .cache()
          .folder(key, draft -> make(draft.resolve(FILES), header, content, words, toolchain));
    }
    return workspace.cache().find(key).map(entry -> entry.resolve(FILES));
  }

  /** If this fails, the folder has no precompiled header, and GCC reads the original. */
  private void make(
      Path files, String header, byte[] content, List<String> words, Toolchain toolchain)
      throws IOException {
    Files.createDirectories(files.resolve(header).getParent());
    Files.write(files.resolve(header), content);
    FileTrees.permitAll(files, "rwxrwxrwx", "rw-r--r--");
    if (runner
        .run(new Command(words, files, true, toolchain.folders()), Data.EMPTY, limits)
        .succeeded()) {
      Files.move(files.resolve("program"), files.resolve(header + ".gch"));
    }
    FileTrees.letAnyoneRead(files);
  }
}
