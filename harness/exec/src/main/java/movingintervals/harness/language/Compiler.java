package movingintervals.harness.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.UserFiles;

/** Compiles sources under limits, once for each content and toolchain. Thread-safe. */
public final class Compiler {
  /** The limits of one compilation on a machine of the usual speed. */
  public static final RunLimits LIMITS = RunLimits.of(30_000, 2L << 20);

  private static final int COMPILATIONS_A_PREPARATION = 10;

  /**
   * The names in a cache entry: the folder that a run sees, and a file that holds the name of the
   * source.
   */
  private static final String FILES = "files";

  private static final String SAVED_AS = "saved-as";

  private final Workspace workspace;
  private final Languages languages;
  private final Runner runner;
  private final SandboxRequirement sandboxRequirement;
  private final RunLimits limits;
  private final Progress progress;
  private final PrecompiledHeaders precompiled;
  private final MissingModules modules;
  private final Set<String> noted = ConcurrentHashMap.newKeySet();

  /**
   * The sandbox is part of the key, because a source that is compiled without a sandbox can include
   * any file.
   */
  private record ProgramKey(String source, Language language, String toolchain, String sandbox)
      implements CacheKey {
    @Override
    public Section section() {
      return Section.PROGRAMS;
    }
  }

  private record PreparationKey(String toolchain, List<String> command) implements CacheKey {
    @Override
    public Section section() {
      return Section.TOOLCHAINS;
    }
  }

  /**
   * Keeps a failed build out of the cache. The failure may be due to a limit, and compiling again
   * takes little time.
   */
  private static final class CompileError extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Build.Failed failed;

    CompileError(Build.Failed failed) {
      this.failed = failed;
    }
  }

  public Compiler(
      Workspace workspace,
      Languages languages,
      Runner runner,
      SandboxRequirement sandboxRequirement,
      RunLimits limits,
      Progress progress) {
    this.sandboxRequirement = sandboxRequirement;
    this.workspace = workspace;
    this.languages = languages;
    this.runner = runner;
    this.limits = limits;
    this.progress = progress;
    modules = new MissingModules(runner, limits);
    precompiled = new PrecompiledHeaders(workspace, languages, runner, limits);
  }

  public SandboxRequirement sandboxRequirement() {
    return sandboxRequirement;
  }

  /**
   * The toolchain for a source. A missing toolchain is a fault of the machine, not a compile error.
   */
  public Toolchain toolchainFor(Source source) throws IOException {
    Language language = source.language();
    String missing = source.file() + ": " + language.missing();
    return languages.toolchain(language).orElseThrow(() -> Fault.jury(missing));
  }

  public Build compile(Source source) throws IOException {
    sandboxRequirement.require(source);
    return compile(source, false);
  }

  /**
   * Compiles a file that ships with the tool. Java is then compiled in this JVM, without limits.
   */
  public Build compileTrusted(Source source) throws IOException {
    sandboxRequirement.require(source);
    return compileOwn(source);
  }

  /** Compiles one of the tool's own sources, which may run without a sandbox. */
  public Build compileOwn(Source source) throws IOException {
    return compile(
        source,
        source.language().syntax() == Traits.Syntax.JAVA
            && languages.isBuiltIn(source.language())
            && source.helpers().isEmpty());
  }

  /** Reports a note if the source relies on something that not every judge provides. */
  public void notePortability(Source source) {
    if (source.mentions(Pattern.compile("ONLINE_JUDGE"))) {
      note(source, "ONLINE_JUDGE is defined here, but DOMjudge does not define it");
    }
  }

  private void note(Source source, String text) {
    String line = source.file() + ": " + text;
    if (noted.add(line)) {
      progress.note(line);
    }
  }

  private Build compile(Source source, boolean inProcess) throws IOException {
    if (source.rules().refusal().isPresent()) {
      return new Build.Failed(source.file() + ": " + source.rules().refusal().get());
    }
    notePortability(source);
    Toolchain usual = toolchainFor(source);
    Build build = compile(source, usual, inProcess);
    if (source.language().fallbackTools().isEmpty()) {
      return build;
    }
    if (!(build instanceof Build.Failed failed)) {
      return withItsModules(source, (Build.Program) build);
    }
    Optional<Toolchain> fallback = languages.fallback(usual);
    if (fallback.isEmpty()) {
      return new Build.Failed(
          failed.messages() + "\n(from " + usual.toolName() + ")", failed.blamedLines());
    }
    String other = fallback.get().toolName();
    build = compile(source, fallback.get(), inProcess);
    if (build instanceof Build.Failed again) {
      return new Build.Failed(
          again.messages() + "\n(from " + other + "; " + usual.toolName() + " refuses it too)",
          again.blamedLines());
    }
    note(source, usual.toolName() + " cannot compile it, so it runs on " + other);
    return build;
  }

  /** Uses the fallback toolchain if it has more of the modules that the program imports. */
  private Build withItsModules(Source source, Build.Program usual) throws IOException {
    Optional<Toolchain> fallback =
        source.language().listMissing().isEmpty()
            ? Optional.empty()
            : languages.fallback(usual.toolchain());
    List<String> missing = fallback.isEmpty() ? List.of() : modules.missingFrom(usual);
    if (!missing.isEmpty()
        && compile(source, fallback.orElseThrow(), false) instanceof Build.Program other
        && modules.missingFrom(other).size() < missing.size()) {
      note(
          source,
          usual.toolchain().toolName()
              + " has no "
              + String.join(" or ", missing)
              + ", so it runs on "
              + other.toolchain().toolName());
      return other;
    }
    return usual;
  }

  private Build compile(Source source, Toolchain toolchain, boolean inProcess) throws IOException {
    CacheKey key =
        new ProgramKey(source.digest(), source.language(), toolchain.stamp(), runner.sandboxName());
    Path entry;
    try {
      entry = workspace.cache().folder(key, to -> build(source, toolchain, to, inProcess));
    } catch (CompileError e) {
      return e.failed;
    }
    Path files = entry.resolve(FILES);
    String savedAs = Files.readString(entry.resolve(SAVED_AS));
    Map<String, String> submitted =
        source.working().containsValue(savedAs)
            ? source.working()
            : Map.of(FileTrees.name(source.file()), savedAs);
    if (!source.language().startsAClass()) {
      return new Build.Program(
          toolchain,
          files,
          savedAs,
          source.rules().entryPoint().orElse(""),
          source.working(),
          submitted,
          List.of());
    }
    Optional<String> named = source.rules().entryPoint();
    List<String> mains =
        JavaNames.mainClasses(files).stream()
            .filter(name -> named.orElse(name).equals(name))
            .toList();
    if (mains.isEmpty()) {
      return new Build.Failed(
          source.file()
              + named
                  .map(name -> ": its entry point " + name + " is not a class with a main method")
                  .orElse(
                      source.language().traits().namedByClass()
                          ? ": no class has 'public static void main(String[])'"
                          : ": has no main function"));
    }
    String mainClass = JavaNames.choose(mains, FileTrees.name(Path.of(savedAs)), source.file());
    return new Build.Program(
        toolchain, files, savedAs, mainClass, source.working(), submitted, List.of());
  }

  private void build(Source source, Toolchain toolchain, Path entry, boolean inProcess)
      throws IOException {
    boolean java = source.language().traits().namedByClass() && source.savedAs().isEmpty();
    String name = source.savedAs().orElse(source.language().source());
    if (java) {
      name = JavaNames.guessFileName(source.content()).orElse(name);
    }
    Path files = entry.resolve(FILES);
    Optional<Execution> failure =
        inProcess && compilesInProcess(source, files, name)
            ? Optional.empty()
            : attempt(source, toolchain, files, name);
    Optional<String> demanded =
        failure.filter(run -> java).flatMap(run -> JavaNames.fileNameDemandedBy(run.stderr()));
    if (demanded.isPresent()) {
      name = demanded.get();
      failure = attempt(source, toolchain, files, name);
    }
    if (failure.isPresent()) {
      Build.Failed failed =
          CompilerMessages.read(failure.get(), source.rules().limits(limits), name, source.file());
      String hint =
          UserFiles.defectOf(UserFiles.decode(source.content()))
              .map(defect -> source.file() + ": " + defect + "\n")
              .orElse("");
      throw new CompileError(new Build.Failed(hint + failed.messages(), failed.blamedLines()));
    }
    FileTrees.permit(files, "rwxr-xr-x");
    Files.writeString(entry.resolve(SAVED_AS), name);
  }

  private static Path place(Source source, Path files, String name) throws IOException {
    FileTrees.remove(files);
    Map<String, byte[]> all = new TreeMap<>(source.helpers());
    all.put(name, source.content());
    for (Map.Entry<String, byte[]> file : all.entrySet()) {
      Path path = files.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    // A compiler may run as another user, may write beside a source, and may itself be one of these
    // files.
    FileTrees.permitAll(files, "rwxrwxrwx", "rwxrwxrwx");
    return files.resolve(name);
  }

  /**
   * Returns whether it succeeded. If not, the caller runs the usual compiler process to get the
   * messages.
   */
  private static boolean compilesInProcess(Source source, Path files, String name)
      throws IOException {
    List<Path> sources = List.of(place(source, files, name));
    try (Javac javac = new Javac()) {
      boolean compiled =
          javac
              .errorsOf(sources, Files.createDirectory(files.resolve("classes")), List.of())
              .isEmpty();
      FileTrees.letAnyoneRead(files);
      return compiled;
    }
  }

  private Optional<Execution> attempt(Source source, Toolchain toolchain, Path files, String name)
      throws IOException {
    place(source, files, name);
    try (PrecompiledHeaders.Aid aid = precompiled.aidFor(source, toolchain, files)) {
      return attempt(source, toolchain, files, name, aid);
    }
  }

  private Optional<Execution> attempt(
      Source source, Toolchain toolchain, Path files, String name, PrecompiledHeaders.Aid aid)
      throws IOException {
    Optional<Path> prepared = prepare(toolchain);
    List<Path> visible =
        Stream.of(toolchain.folders().stream(), prepared.stream(), aid.folder().stream())
            .flatMap(Function.identity())
            .toList();
    List<String> words =
        Stream.concat(toolchain.fill(source.language().compile()).stream(), aid.words().stream())
            .flatMap(
                word ->
                    word.equals("{sources}")
                        ? Stream.concat(Stream.of(name), source.together().stream())
                        : Stream.of(word.replace("{source}", name)))
            .map(word -> word.replace("{prepared}", prepared.map(Path::toString).orElse("")))
            .toList();
    if (words.isEmpty()) {
      return Optional.empty();
    }
    List<String> flags = source.language().optionalFlags();
    RunLimits own = source.rules().limits(limits);
    List<String> withFlags = Stream.concat(words.stream(), flags.stream()).toList();
    Execution run = runner.run(new Command(withFlags, files, true, visible), Data.EMPTY, own);
    if (!run.succeeded()
        && run.stop() == Execution.Stop.NONE
        && !flags.isEmpty()
        && !Pattern.compile(Pattern.quote(name) + ":\\d+.*error").matcher(run.stderr()).find()) {
      // No error names a line of the source, so the optional flags may be the cause.
      run = runner.run(new Command(words, files, true, visible), Data.EMPTY, own);
    }
    return Optional.of(run).filter(ended -> !ended.succeeded());
  }

  /**
   * Returns the folder that the toolchain's prepare command fills once. All compilations share it
   * and can only read it.
   */
  private Optional<Path> prepare(Toolchain toolchain) throws IOException {
    List<String> words = toolchain.fill(toolchain.language().prepare());
    if (words.isEmpty()) {
      return Optional.empty();
    }

    RunLimits longer =
        RunLimits.of(COMPILATIONS_A_PREPARATION * limits.cpuMs(), limits.memoryKiB());
    synchronized (toolchain) {
      Path entry =
          workspace
              .cache()
              .folder(
                  new PreparationKey(toolchain.stamp(), words),
                  draft -> {
                    progress.begin(Event.Step.PREPARING_A_TOOL, toolchain.toolName());
                    Path files = Files.createDirectory(draft.resolve(FILES));
                    Execution run =
                        runner.run(
                            new Command(words, files, true, toolchain.folders()),
                            Data.EMPTY,
                            longer);
                    if (!run.succeeded()) {
                      throw Fault.jury(
                          toolchain.tool()
                              + " does not work on this machine ("
                              + run.ending()
                              + "): "
                              + run.endOfStderr());
                    }
                    FileTrees.letAnyoneRead(files);
                  });
      return Optional.of(entry.resolve(FILES));
    }
  }
}
