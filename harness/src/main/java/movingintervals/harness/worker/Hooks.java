package movingintervals.harness.worker;

import java.io.FileDescriptor;
import java.util.function.IntConsumer;

/** What a warm candidate's code calls in place of the parts of the JDK that belong to a process. */
public final class Hooks {
  /** Unwinds the thread that asked to exit. */
  static final class Exit extends Error {
    private static final long serialVersionUID = 1L;

    Exit() {
      super(null, null, false, false);
    }
  }

  private record Surroundings(FileDescriptor in, FileDescriptor out, IntConsumer onExit) {}

  private static volatile Surroundings current =
      new Surroundings(FileDescriptor.in, FileDescriptor.out, status -> {});

  private Hooks() {}

  static void begin(FileDescriptor in, FileDescriptor out, IntConsumer onExit) {
    current = new Surroundings(in, out, onExit);
  }

  public static FileDescriptor in() {
    return current.in();
  }

  public static FileDescriptor out() {
    return current.out();
  }

  @SuppressWarnings("DoNotCallSuggester") // rewritten code calls it
  public static void exit(int status) {
    current.onExit().accept(status);
    throw new Exit();
  }

  public static void exit(Runtime unused, int status) {
    exit(status);
  }
}
