package movingintervals.harness.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Runs a Java candidate in this JVM as if it had just been started. */
final class WarmJava implements Worker.Program {
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MS = 20;

  private final Map<String, byte[]> classFiles = new HashMap<>();
  private final String mainClass;
  private final boolean stateless;
  private final Locale locale = Locale.getDefault();
  private final ThreadGroup threads = new ThreadGroup("candidate");
  private ClassLoader loader = new CandidateLoader();

  /** Each file of the folder is a class under its binary name. Stateless ones are loaded once. */
  WarmJava(Path folder, String mainClass, boolean stateless) throws IOException {
    this.mainClass = mainClass;
    this.stateless = stateless;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        classFiles.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
      }
    }
  }

  @Override
  public Worker.Ending run(File input, File output) throws IOException, InterruptedException {
    if (!stateless) {
      loader = new CandidateLoader();
    }
    CompletableFuture<Worker.Ending> exit = new CompletableFuture<>();
    AtomicReference<String> uncaught = new AtomicReference<>("");
    try (FileInputStream in = new FileInputStream(input);
        FileOutputStream out = new FileOutputStream(output)) {
      Hooks.begin(
          in.getFD(),
          out.getFD(),
          status -> {
            String failure = (status & 0xFF) == 0 ? "" : "status " + status;
            exit.complete(new Worker.Ending(failure, output.length(), true));
          });
      System.setIn(new BufferedInputStream(in));
      // Not flushed at the end, as a real JVM does not flush it either.
      System.setOut(new PrintStream(new BufferedOutputStream(out), true, StandardCharsets.UTF_8));
      System.setErr(
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
      Locale.setDefault(locale);
      Thread.setDefaultUncaughtExceptionHandler(null);
      Thread main = new Thread(threads, () -> uncaught.set(callMain()), "main", STACK_BYTES);
      main.setContextClassLoader(loader);
      main.start();
      awaitEnd(exit);
      Worker.Ending ending =
          exit.getNow(new Worker.Ending(String.valueOf(uncaught.get()), output.length(), true));
      for (Thread unwinding : alive()) {
        unwinding.join(POLL_MS);
      }
      return new Worker.Ending(ending.failure(), ending.outputBytes(), alive().isEmpty());
    }
  }

  /** A JVM ends at the first exit, or when only daemon threads are left. */
  private void awaitEnd(CompletableFuture<Worker.Ending> exit) throws InterruptedException {
    while (!exit.isDone()) {
      Optional<Thread> running = alive().stream().filter(thread -> !thread.isDaemon()).findAny();
      if (running.isEmpty()) {
        return;
      }
      running.get().join(POLL_MS);
    }
  }

  /** Returns the class of what main threw, or "". */
  private String callMain() {
    try {
      Method main = loader.loadClass(mainClass).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
      return "";
    } catch (InvocationTargetException e) {
      return e.getTargetException().getClass().getName();
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      return e.getClass().getName();
    }
  }

  private List<Thread> alive() {
    Thread[] all = new Thread[threads.activeCount() + 1];
    return Arrays.asList(all).subList(0, threads.enumerate(all));
  }

  /** A new loader means new classes, and so fresh static fields. */
  private final class CandidateLoader extends ClassLoader {
    CandidateLoader() {
      super(WarmJava.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] code = classFiles.get(name);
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
