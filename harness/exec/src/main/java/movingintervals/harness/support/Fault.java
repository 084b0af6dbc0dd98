package movingintervals.harness.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** An error that ends a command with a message for the user and a documented exit code. */
public class Fault extends RuntimeException {
  public static final int EXAMINED_THING_FAILED = 1;
  public static final int BAD_USAGE = 2;
  public static final int JURY_OR_TOOL = 3;

  private static final long serialVersionUID = 1L;

  private final int exitCode;

  protected Fault(int exitCode, String message) {
    super(message);
    this.exitCode = exitCode;
  }

  /** The input under examination is not valid. */
  public static Fault invalid(String message) {
    return new Fault(EXAMINED_THING_FAILED, message);
  }

  /** Bad usage, or a file that cannot be read. */
  public static Fault usage(String message) {
    return new Fault(BAD_USAGE, message);
  }

  /** A fault of the jury or the tool, never of a candidate. */
  public static Fault jury(String message) {
    return new Fault(JURY_OR_TOOL, message);
  }

  /** Describes a failed file operation, because the JDK's message is often only the path. */
  public static String describe(IOException failure) {
    if (!(failure instanceof FileSystemException onFile) || onFile.getReason() != null) {
      return String.valueOf(failure.getMessage());
    }
    String reason = "cannot be used";
    if (failure instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof NotDirectoryException
        || failure instanceof FileAlreadyExistsException) {
      reason = "is not a folder";
    }
    return onFile.getFile() + ": " + reason;
  }

  /** Whether a message of the system or of a program says that a disk is full. */
  public static boolean isAboutAFullDisk(String message) {
    return message.contains("No space left on device") || message.contains("quota exceeded");
  }

  public int exitCode() {
    return exitCode;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
