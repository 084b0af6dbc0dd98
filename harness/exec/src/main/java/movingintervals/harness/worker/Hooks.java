package movingintervals.harness.worker;

import java.io.FileDescriptor;
import java.util.function.IntConsumer;

/**
 * The methods that a program in a worker JVM calls in place of System.exit, Runtime.exit,
 * Runtime.halt and the standard file descriptors.
 */
public final class Hooks {
  /** Unwinds the thread that asked to exit. */
  static final class Exit extends Error {
    private static final long serialVersionUID = 1L;

    Exit() {
      super(null, null, false, false);
    }
  }

  private static volatile FileDescriptor in = FileDescriptor.in;
  private static volatile FileDescriptor out = FileDescriptor.out;
  private static volatile IntConsumer onExit = status -> {};

  private Hooks() {}

  static void useDescriptors(FileDescriptor input, FileDescriptor output) {
    in = input;
    out = output;
  }

  static void onExit(IntConsumer action) {
    onExit = action;
  }

  public static FileDescriptor in() {
    return in;
  }

  public static FileDescriptor out() {
    return out;
  }

  @SuppressWarnings("DoNotCallSuggester") // rewritten code calls it
  public static void exit(int status) {
    onExit.accept(status);
    throw new Exit();
  }

  public static void exit(Runtime unused, int status) {
    exit(status);
  }
}
