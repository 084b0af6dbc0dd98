package movingintervals.harness.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A process inside one sandbox that runs a program on many cases. A solution's worker sees no
 * answers, and the harness never reports a verdict from a worker's result alone. This package uses
 * only the JDK, because its class files are copied into the sandbox.
 *
 * <p>The arguments are the command to start for each case, or none for Java. The worker first
 * writes {@link #HELLO}. A request is {@link #RUN} and an {@link Exchange}. The reply is another
 * {@link Exchange}, and a boolean that says whether the worker can continue.
 */
public final class Worker {
  public static final int HELLO = 0x4D6F7665;
  public static final int RUN = 0;

  /** In place of a request: a {@link Candidate} follows, to be run in this JVM from now on. */
  public static final int LOAD = -1;

  /** The classes that a sandbox needs, with their nested ones. */
  public static final List<Class<?>> CLASSES =
      List.of(
          Worker.class,
          WorkerJava.class,
          Hooks.class,
          CaseFiles.class,
          Candidate.class,
          Exchange.class);

  /** The result of one case. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Ending(int status, byte[] output, boolean clean) {}

  interface Program {
    Ending run(List<String> arguments, byte[] input) throws IOException, InterruptedException;
  }

  private Worker() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    DataInputStream requests =
        new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
    DataOutputStream replies =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    File scratch = new File(".");
    CaseFiles files = new CaseFiles(Files.createTempDirectory(scratch.toPath(), ".case").toFile());
    // The sandbox may have mounted folders here too.
    List<File> fixtures = entries(scratch);
    Program program = spawning(List.of(args), files);
    replies.writeInt(HELLO);
    replies.flush();
    for (boolean clean = true; clean; ) {
      if (requests.readInt() == LOAD) {
        program = new WorkerJava(Candidate.readFrom(requests), files);
        continue;
      }
      Exchange request = Exchange.readFrom(requests, Integer.MAX_VALUE);
      for (Map.Entry<String, byte[]> file : request.files().entrySet()) {
        if (file.getKey().endsWith("/")) {
          new File(file.getKey()).mkdirs();
        } else {
          Files.write(Path.of(file.getKey()), file.getValue());
        }
      }
      Ending ending = program.run(request.words(), request.stream());
      Map<String, byte[]> made = new HashMap<>();
      clean = ending.clean();
      for (File entry : entries(scratch)) {
        clean &=
            fixtures.contains(entry)
                || collect(entry, entry.getName(), request.files().keySet(), made);
      }
      boolean fits =
          ending.output().length + made.values().stream().mapToLong(content -> content.length).sum()
              <= Exchange.MAX_OUTPUT_BYTES;
      (fits
              ? new Exchange(List.of(Integer.toString(ending.status())), ending.output(), made)
              : new Exchange(List.of(Exchange.TOO_LONG), new byte[0], Map.of()))
          .writeTo(replies);
      replies.writeBoolean(clean);
      replies.flush();
    }
    Runtime.getRuntime().halt(0);
  }

  private static Program spawning(List<String> command, CaseFiles files) {
    ProcessBuilder builder =
        new ProcessBuilder()
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectInput(files.input())
            .redirectOutput(files.output());
    return (arguments, input) -> {
      files.prepare(input);
      builder.command(new ArrayList<>(command)).command().addAll(arguments);
      int status = builder.start().waitFor();
      return new Ending(status, files.printed(Long.MAX_VALUE), true);
    };
  }

  /**
   * Collects the files that a case made, removes everything that it left, and returns whether the
   * removal worked.
   */
  private static boolean collect(
      File entry, String path, Set<String> given, Map<String, byte[]> made) throws IOException {
    if (Files.isDirectory(entry.toPath(), LinkOption.NOFOLLOW_LINKS)) {
      for (File inner : entries(entry)) {
        collect(inner, path + "/" + inner.getName(), given, made);
      }
    } else if (!given.contains(path)
        && Files.isRegularFile(entry.toPath(), LinkOption.NOFOLLOW_LINKS)) {
      made.put(path, Files.readAllBytes(entry.toPath()));
    }
    return entry.delete();
  }

  private static List<File> entries(File folder) {
    File[] entries = folder.listFiles();
    return entries == null ? List.of() : List.of(entries);
  }
}
