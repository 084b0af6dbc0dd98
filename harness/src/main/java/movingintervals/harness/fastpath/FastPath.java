package movingintervals.harness.fastpath;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.run.Command;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.worker.Candidate;
import movingintervals.harness.worker.Worker;
import org.apache.commons.lang3.SystemUtils;

/**
 * How to run a candidate on many small cases without a sandbox for each. It is given up, for every
 * core at once, when it proves unfaithful or no faster. Thread-safe.
 */
public final class FastPath {
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  private static final long SPAWNER_KIB = 64 << 10;
  private static final int FALSE_ALARMS_ALLOWED = 3;
  private static final int STARTS_ALLOWED = 8;
  private static final int CASES_THAT_PAY_FOR_A_START = 4;

  /** From this release on, starting processes by vfork is deprecated. */
  private static final int VFORK_DEPRECATED = 25;

  private final Command worker;
  private final long memoryKiB;
  private final boolean plain;
  private final Optional<Candidate> warm;
  private final AtomicLong cases = new AtomicLong();
  private final AtomicLong restarts = new AtomicLong();
  private final AtomicLong falseAlarms = new AtomicLong();
  private volatile Optional<String> givenUp;

  public FastPath(Program program, Referee referee, Workspace workspace) throws IOException {
    Path folder = workspace.newFolder();
    copyWorker(folder.resolve("classes"));
    long memoryMiB = referee.limits().memoryMiB();
    WarmRewriter rewriter = new WarmRewriter();
    warm = program.language().isJava() ? Optional.of(rewriter.rewrite(program)) : Optional.empty();
    plain = referee.problem().runsPlainly();
    givenUp = obstacle(program, rewriter);
    memoryKiB = referee.memoryLimitKiB(program.language()) + (warm.isPresent() ? 0 : SPAWNER_KIB);
    worker =
        warm.isPresent()
            ? warmCommand(program, folder, memoryMiB)
            : spawnerCommand(program.command(memoryMiB), folder);
    FileTrees.letAnyoneRead(folder);
  }

  /** For a Java program that can use the worker of another. */
  FastPath(Program program, FastPath other) throws IOException {
    WarmRewriter rewriter = new WarmRewriter();
    warm = Optional.of(rewriter.rewrite(program));
    plain = other.plain;
    givenUp = obstacle(program, rewriter);
    memoryKiB = other.memoryKiB;
    worker = other.worker;
  }

  private Optional<String> obstacle(Program program, WarmRewriter rewriter) {
    return plain && program.working().isEmpty()
        ? rewriter.obstacle()
        : Optional.of("a run takes more than stdin and stdout");
  }

  /** Tells a worker what it is to run, unless its command has done so. */
  void introduce(DataOutputStream requests) throws IOException {
    if (warm.isPresent()) {
      requests.writeInt(Worker.LOAD);
      warm.get().writeTo(requests);
    }
  }

  Command worker() {
    return worker;
  }

  long memoryKiB() {
    return memoryKiB;
  }

  public boolean isOpen() {
    return givenUp.isEmpty();
  }

  public String describe() {
    return givenUp
        .map(reason -> "a fresh process for each case, because " + reason)
        .orElse(warm.isPresent() ? "a warm JVM" : "processes started by a resident worker");
  }

  void giveUp(String reason) {
    givenUp = givenUp.or(() -> Optional.of(reason));
  }

  void noteCase(boolean workerSurvived) {
    long tried = cases.incrementAndGet();
    long lost = workerSurvived ? 0 : restarts.incrementAndGet();
    if (lost > STARTS_ALLOWED && lost * CASES_THAT_PAY_FOR_A_START > tried) {
      giveUp("it leaves threads or files behind");
    }
  }

  /** A failure on this path that the real judge did not confirm. */
  public void noteFalseAlarm() {
    if (falseAlarms.incrementAndGet() >= FALSE_ALARMS_ALLOWED) {
      giveUp("the fast path saw failures that the judge did not");
    }
  }

  /** The candidate's own JVM and options, with the worker as its main class. */
  private static Command warmCommand(Program program, Path folder, long memoryMiB) {
    Command jvm =
        new Program(program.toolchain(), folder, program.sourceName(), Worker.class.getName())
            .command(memoryMiB);
    List<String> words = new ArrayList<>(jvm.words());
    words.add(1, "-XX:TieredStopAtLevel=1");
    return new Command(words, folder, false, jvm.toolchain());
  }

  private static Command spawnerCommand(Command candidate, Path folder) {
    List<String> words = new ArrayList<>(List.of(JAVA_HOME.resolve("bin/java").toString()));
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    words.addAll(List.of("-Xlog:disable", "-Xmn4m", "-Xms16m"));
    if (Runtime.version().feature() < VFORK_DEPRECATED && SystemUtils.IS_OS_LINUX) {
      words.add("-Djdk.lang.Process.launchMechanism=VFORK"); // saves a helper program's start
    }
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
