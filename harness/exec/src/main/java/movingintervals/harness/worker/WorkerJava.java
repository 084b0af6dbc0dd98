package movingintervals.harness.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;

/** Runs a Java candidate in this JVM as if it had just been started. */
final class WorkerJava implements Worker.Program {
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MS = 20;
  private static final Locale LOCALE = Locale.getDefault();

  private final Candidate candidate;
  private final CaseFiles files;
  private final ThreadGroup threads = new ThreadGroup("candidate");
  private ClassLoader loader = new CandidateLoader();

  /** How a candidate ended. Output beyond the given length was written after that. */
  private record End(int status, long outputBytes) {}

  WorkerJava(Candidate candidate, CaseFiles files) {
    this.candidate = candidate;
    this.files = files;
  }

  @Override
  public Worker.Ending run(List<String> arguments, byte[] input)
      throws IOException, InterruptedException {
    if (!candidate.stateless()) {
      loader = new CandidateLoader();
    }
    return candidate.plain() ? runInPlace(arguments, input) : runOnFiles(arguments, input);
  }

  private Worker.Ending runInPlace(List<String> arguments, byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CompletableFuture<End> exit = resetJvm(new ByteArrayInputStream(input), out, out::size);
    int status = callMain(arguments);
    End end = exit.getNow(new End(status, out.size()));
    return new Worker.Ending(
        end.status(), Arrays.copyOf(out.toByteArray(), (int) end.outputBytes()), true);
  }

  private Worker.Ending runOnFiles(List<String> arguments, byte[] input)
      throws IOException, InterruptedException {
    files.prepare(input);
    try (FileInputStream in = new FileInputStream(files.input());
        FileOutputStream out = new FileOutputStream(files.output())) {
      CompletableFuture<End> exit = resetJvm(in, out, files.output()::length);
      Hooks.useDescriptors(in.getFD(), out.getFD());
      AtomicInteger status = new AtomicInteger();
      Thread main = new Thread(threads, () -> status.set(callMain(arguments)), "main", STACK_BYTES);
      main.setContextClassLoader(loader);
      main.start();
      awaitEnd(exit);
      End end = exit.getNow(new End(status.get(), files.output().length()));
      for (Thread unwinding : alive()) {
        unwinding.join(POLL_MS);
      }
      return new Worker.Ending(end.status(), files.printed(end.outputBytes()), alive().isEmpty());
    }
  }

  /**
   * Resets the global state to that of a new JVM. Returns a future that the first call of exit
   * completes.
   */
  private CompletableFuture<End> resetJvm(InputStream in, OutputStream out, LongSupplier written) {
    CompletableFuture<End> exit = new CompletableFuture<>();
    Hooks.onExit(status -> exit.complete(new End(status & 0xFF, written.getAsLong())));
    System.setIn(new BufferedInputStream(in));
    // Not flushed at the end, as a real JVM does not flush it either.
    System.setOut(new PrintStream(new BufferedOutputStream(out), true, StandardCharsets.UTF_8));
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    Locale.setDefault(LOCALE);
    Thread.setDefaultUncaughtExceptionHandler(null);
    return exit;
  }

  /** A JVM ends at the first exit, or when only daemon threads are left. */
  private void awaitEnd(CompletableFuture<End> exit) throws InterruptedException {
    while (!exit.isDone()) {
      Optional<Thread> running = alive().stream().filter(thread -> !thread.isDaemon()).findAny();
      if (running.isEmpty()) {
        return;
      }
      running.get().join(POLL_MS);
    }
  }

  /** Calls main, and returns the exit code that a real JVM would have. */
  private int callMain(List<String> arguments) {
    try {
      // The launcher initialises the class that it is given, even if main is inherited.
      Method main =
          Class.forName(candidate.mainClass(), true, loader).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) arguments.toArray(new String[0]));
      return 0;
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      return 1;
    }
  }

  private List<Thread> alive() {
    Thread[] all = new Thread[threads.activeCount() + 1];
    return Arrays.asList(all).subList(0, threads.enumerate(all));
  }

  /** A new loader means new classes, and so fresh static fields. */
  private final class CandidateLoader extends ClassLoader {
    CandidateLoader() {
      super(WorkerJava.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] code = candidate.classFiles().get(name);
      if (code == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
      }
    }
  }
}
