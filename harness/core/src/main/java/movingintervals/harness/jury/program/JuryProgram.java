package movingintervals.harness.jury.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import movingintervals.harness.executor.RunRequest;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Crash;
import movingintervals.harness.language.Source;
import movingintervals.harness.run.Conversation;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Lazy;

/** One program of a package, compiled when it is first run. Thread-safe. */
public final class JuryProgram {
  /** How the known runtimes start the report of a crash. */
  public static final String TRACE_OPENING =
      "^(Traceback \\(most recent|Exception in thread |panic: |fatal error: |==[0-9]+==)";

  private static final Pattern TRACE = Pattern.compile(TRACE_OPENING, Pattern.MULTILINE);

  private final JuryPrograms all;
  private final String role;
  private final Path file;
  private final Lazy<Source> written;
  private final Lazy<Source> source;
  private final Lazy<Build.Program> compiled;
  private final Lazy<Boolean> needsItsMessages =
      new Lazy<>(() -> source().mentions(TestlibProtocol.MAY_END_PARTIALLY));

  JuryProgram(
      JuryPrograms all,
      String role,
      Path file,
      Lazy<Source> written,
      UnaryOperator<Source> preparation) {
    this.all = all;
    this.role = role;
    this.file = file;
    this.written = written;
    source = new Lazy<>(() -> preparation.apply(written.get()));
    compiled =
        new Lazy<>(
            () -> {
              all.machine().progress().begin(Event.Step.COMPILING, file);
              return all.machine().compiler().compile(source.get()).orFault(file);
            });
  }

  /** The same files, prepared in another way. */
  JuryProgram variant(UnaryOperator<Source> preparation) {
    return new JuryProgram(all, role, file, written, preparation);
  }

  String role() {
    return role;
  }

  Path file() {
    return file;
  }

  String fileName() {
    return FileTrees.name(file);
  }

  /** The source after its preparation, as it is compiled. */
  Source source() throws IOException {
    return source.get();
  }

  Build.Program compiled() throws IOException {
    return compiled.get();
  }

  /**
   * Changes with its code, its tools, its limits, and the name by which tests give it arguments.
   */
  String fingerprint() throws IOException {
    return Fingerprint.of(role, fileName(), compiled().fingerprint(), all.usualLimits());
  }

  static String fingerprintOf(List<JuryProgram> programs) throws IOException {
    List<String> parts = new ArrayList<>();
    for (JuryProgram program : programs) {
      parts.add(program.fingerprint());
    }
    return Fingerprint.of(parts);
  }

  JuryPrograms all() {
    return all;
  }

  public WorkingFolder newFolder() throws IOException {
    return compiled().newFolder(all.machine().workspace());
  }

  Conversation.Party party(WorkingFolder folder, List<String> arguments, RunLimits limits)
      throws IOException {
    return new RunRequest(
            compiled(),
            RunRequest.Role.JURY,
            RunMode.MEASURED,
            limits,
            Optional.of(folder),
            arguments,
            Data.EMPTY)
        .party();
  }

  /** Runs it to its end or to a limit. */
  RunResult attempt(
      WorkingFolder folder, List<String> arguments, Data stdin, RunLimits limits, RunMode mode)
      throws IOException {
    // A worker keeps no messages.
    return all.machine()
        .executor()
        .run(
            new RunRequest(
                compiled(),
                RunRequest.Role.JURY,
                needsItsMessages.get() ? RunMode.MEASURED : mode,
                limits,
                Optional.of(folder),
                arguments,
                stdin));
  }

  /**
   * Runs the program to its end, and accepts any exit code. Reaching a limit is a fault, whose
   * message names the input.
   */
  public RunResult run(
      WorkingFolder folder, List<String> arguments, Data stdin, String input, RunMode mode)
      throws IOException {
    return requireEnded(attempt(folder, arguments, stdin, all.usualLimits(), mode), input);
  }

  RunResult requireEnded(RunResult run, String input) throws IOException {
    if (run.stop() != Execution.Stop.NONE) {
      run.output().release();
      throw fault("was stopped on " + input + " at " + all.usualLimits().describe(run.stop()), run);
    }
    return run;
  }

  /** Works like {@link #run}, but any exit code other than 0 is a fault too. */
  public RunResult succeed(
      WorkingFolder folder, List<String> arguments, Data stdin, String input, RunMode mode)
      throws IOException {
    RunResult run = run(folder, arguments, stdin, input, mode);
    if (run.status() != 0) {
      throw crash(input, run);
    }
    return run;
  }

  /** What it prints when it succeeds. */
  Data output(List<String> arguments, Data stdin, String input, RunMode mode) throws IOException {
    try (WorkingFolder folder = newFolder()) {
      return succeed(folder, arguments, stdin, input, mode).output();
    }
  }

  /** Returns a copy that still exists after the working folder is closed. */
  public Data keep(Data content) throws IOException {
    return content instanceof Data.InFile ? all.machine().workspace().keep(content) : content;
  }

  Optional<Crash> crashIn(RunResult run) throws IOException {
    return Crash.in(run.stderr(), compiled());
  }

  /**
   * Whether stderr has a runtime's own report of an uncaught exception, and not just a mention of
   * an exception.
   */
  static boolean diedIn(RunResult run) {
    return TRACE.matcher(run.stderr()).find();
  }

  public Fault crash(String input, RunResult run) throws IOException {
    String cause = crashIn(run).map(crash -> crash.cause() + crash.place() + "; ").orElse("");
    return fault("crashed on " + input + ": " + cause + run.ending(), run);
  }

  public Fault fault(String whatItDid, RunResult run) {
    String stderr = run.endOfStderr();
    return Fault.jury(
        file
            + ": the "
            + role
            + " "
            + whatItDid
            + (stderr.isBlank()
                ? ""
                : "\nthe end of its stderr:\n" + stderr.indent(2).stripTrailing()));
  }
}
