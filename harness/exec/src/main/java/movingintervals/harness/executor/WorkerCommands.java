package movingintervals.harness.executor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.cache.Memo;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.Toolchain;
import movingintervals.harness.language.Traits;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Resources;
import movingintervals.harness.worker.Worker;
import org.apache.commons.lang3.StringUtils;

/** Chooses the fastest kind of worker that can run a program. Thread-safe. */
final class WorkerCommands {
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  /**
   * How to start a worker.
   *
   * @param first the command that is used while the cases are quick
   */
  record Plan(String method, Command first, Command later) {
    Plan(String method, Command only) {
      this(method, only, only);
    }
  }

  private record Jvm(String language, long memoryMiB) {}

  private final Memo<Jvm, Plan> shared = new Memo<>();
  private final Workspace workspace;
  private final Languages languages;
  private final Compiler compiler;
  private final Lazy<Optional<Path>> library = new Lazy<>(this::buildLibrary);

  WorkerCommands(Workspace workspace, Languages languages, Compiler compiler) {
    this.workspace = workspace;
    this.languages = languages;
    this.compiler = compiler;
  }

  /** Java solutions get the same plan, and so can use each other's workers. */
  Plan sharedPlanFor(Program program, long memoryMiB) throws IOException {
    return shared.get(
        new Jvm(program.language().id(), memoryMiB), () -> planFor(program, memoryMiB));
  }

  Plan planFor(Program program, long memoryMiB) throws IOException {
    Path folder = workspace.newFolder();
    Command own = program.command(memoryMiB);
    Plan plan;
    if (program.language().traits().worker() == Traits.WorkerKind.PYTHON
        && own.words().get(own.words().size() - 1).startsWith(Command.FOLDER)) {
      // CPython forks in half the time of PyPy.
      Toolchain light = languages.fallback(program.toolchain()).orElse(program.toolchain());
      Command first =
          new Program(light, program.folder(), program.sourceName(), program.entryPoint())
              .command(memoryMiB);
      plan =
          new Plan(
              "forks of a warm interpreter, by a resident worker",
              forkingCommand(first, folder),
              forkingCommand(own, folder));
    } else if (takesAPreload(program) && library.get().isPresent()) {
      Path copy = Files.copy(library.get().get(), folder.resolve("worker.so"));
      plan =
          new Plan(
              "forks of the loaded program, by a resident worker",
              withVisibleFolder(
                  folder,
                  Stream.concat(
                          Stream.of("/usr/bin/env", "LD_BIND_NOW=1", "LD_PRELOAD=" + copy),
                          own.words().stream())
                      .toList(),
                  own));
    } else {
      copyWorker(folder.resolve("classes"));
      plan =
          program.language().traits().worker() == Traits.WorkerKind.JVM
              ? new Plan("a warm JVM", warmCommand(program, folder, memoryMiB))
              : new Plan("processes started by a resident worker", spawnerCommand(own, folder));
    }
    FileTrees.letAnyoneRead(folder);
    return plan;
  }

  /**
   * Whether worker.c can be preloaded into the program. The program must start through the shared
   * GNU C library, and must not use a sanitizer, which has to be loaded first. The path in
   * LD_PRELOAD must have no space or colon.
   */
  private boolean takesAPreload(Program program) throws IOException {
    Path binary = program.folder().resolve("program");
    if (program.language().traits().worker() != Traits.WorkerKind.NATIVE
        || !program.language().run().equals(List.of(Command.FOLDER + "/program"))
        || !Files.isRegularFile(binary, LinkOption.NOFOLLOW_LINKS)
        || StringUtils.containsAny(workspace.root().toString(), " :")) {
      return false;
    }
    String opening = Data.of(binary).start(1 << 20);
    return opening.contains("ld-linux")
        && opening.contains("__libc_start_main")
        && !opening.contains("__asan_");
  }

  private Optional<Path> buildLibrary() throws IOException {
    Optional<Language> c = languages.byId("c");
    if (c.isEmpty() || languages.toolchain(c.get()).isEmpty()) {
      return Optional.empty();
    }
    Source source =
        new Source(
                Resources.text(WorkerCommands.class, "worker.c").getBytes(UTF_8),
                Path.of("worker.c"),
                c.get())
            .withHelper("snapshot.h", Resources.text(WorkerCommands.class, "snapshot.h"));
    return compiler.compileOwn(
                source.compiledWith(List.of("-shared", "-fPIC", "-Wl,-z,now", "-ldl")))
            instanceof Program built
        ? Optional.of(built.folder().resolve("program")).filter(Files::exists)
        : Optional.empty();
  }

  private static Command withVisibleFolder(Path folder, List<String> words, Command own) {
    return new Command(
        words,
        own.folder(),
        false,
        Stream.concat(own.toolchain().stream(), Stream.of(folder)).toList());
  }

  /** The program's own JVM and options, with the worker as the main class. */
  private static Command warmCommand(Program program, Path folder, long memoryMiB) {
    Command jvm =
        new Program(program.toolchain(), folder, program.sourceName(), Worker.class.getName())
            .command(memoryMiB);
    List<String> words = new ArrayList<>(jvm.words());
    words.add(1, "-XX:TieredStopAtLevel=1");
    return new Command(words, folder, false, jvm.toolchain());
  }

  private static Command forkingCommand(Command program, Path folder) throws IOException {
    List<String> words = new ArrayList<>(program.words());
    words.add(
        words.size() - 1,
        Files.writeString(folder.resolve("worker.py"), Resources.text(FastPath.class, "worker.py"))
            .toString());
    return withVisibleFolder(folder, words, program);
  }

  private static Command spawnerCommand(Command candidate, Path folder) {
    List<String> words = new ArrayList<>(List.of(JAVA_HOME.resolve("bin/java").toString()));
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    words.addAll(List.of("-Xlog:disable", "-Xmn4m", "-Xms16m"));
    Tools.quickestLaunch().ifPresent(way -> words.add("-D" + Tools.LAUNCH_PROPERTY + "=" + way));
    words.addAll(List.of("-cp", folder + "/classes", Worker.class.getName()));
    words.addAll(candidate.words());
    List<Path> visible = new ArrayList<>(candidate.toolchain());
    visible.addAll(List.of(JAVA_HOME, folder));
    return new Command(words, candidate.folder(), false, visible);
  }

  private static void copyWorker(Path classPath) throws IOException {
    for (Class<?> outer : Worker.CLASSES) {
      for (Class<?> type : outer.getNestMembers()) {
        String name = type.getName().replace('.', '/') + ".class";
        Files.createDirectories(classPath.resolve(name).getParent());
        try (InputStream code = Objects.requireNonNull(type.getResourceAsStream("/" + name))) {
          Files.copy(code, classPath.resolve(name));
        }
      }
    }
  }
}
