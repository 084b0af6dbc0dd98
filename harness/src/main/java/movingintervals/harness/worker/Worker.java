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
import java.util.List;

/**
 * Lives inside one sandbox and runs a candidate on case after case. It sees inputs but no answers,
 * and the harness trusts nothing that it says. This package uses the JDK alone, since its class
 * files are copied into the sandbox.
 *
 * <p>Its arguments are a command to start for each case, or none for Java. It first writes {@link
 * #HELLO}. A request is an int and that many bytes of input. A reply is a UTF string (empty, or how
 * the program failed), an int and that many bytes of output, and a boolean that says whether the
 * worker can go on.
 */
public final class Worker {
  public static final int HELLO = 0x4D6F7665;

  /** In place of a request: a {@link Candidate} follows, to be run in this JVM from now on. */
  public static final int LOAD = -1;

  /** Any longer output is left for the real judge to look at. */
  public static final int MAX_OUTPUT_BYTES = 1 << 20;

  /** The classes that a sandbox needs, with their nested ones. */
  public static final List<Class<?>> CLASSES =
      List.of(Worker.class, WarmJava.class, Hooks.class, CaseFiles.class, Candidate.class);

  /** How one case went. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Ending(String failure, byte[] output, boolean clean) {}

  interface Program {
    Ending run(byte[] input) throws IOException, InterruptedException;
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
      int request = requests.readInt();
      if (request == LOAD) {
        program = new WarmJava(Candidate.readFrom(requests), files);
        continue;
      }
      Ending ending = program.run(requests.readNBytes(request));
      clean = ending.clean() && tidy(scratch, fixtures);
      int length = Math.min(ending.output().length, MAX_OUTPUT_BYTES);
      replies.writeUTF(length < ending.output().length ? "long output" : ending.failure());
      replies.writeInt(length);
      replies.write(ending.output(), 0, length);
      replies.writeBoolean(clean);
      replies.flush();
    }
    Runtime.getRuntime().halt(0);
  }

  private static Program spawning(List<String> command, CaseFiles files) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectInput(files.input())
            .redirectOutput(files.output());
    return input -> {
      files.prepare(input);
      int status = builder.start().waitFor();
      return new Ending(status == 0 ? "" : "status " + status, files.printed(Long.MAX_VALUE), true);
    };
  }

  /** Removes the files that a case left, and says whether all are gone. */
  private static boolean tidy(File scratch, List<File> fixtures) {
    return entries(scratch).stream().allMatch(entry -> fixtures.contains(entry) || entry.delete());
  }

  private static List<File> entries(File folder) {
    File[] entries = folder.listFiles();
    return entries == null ? List.of() : List.of(entries);
  }
}
