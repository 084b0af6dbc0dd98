package movingintervals.harness.run;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The files that one run may use under Landlock.
 *
 * @param abi the version of Landlock to use
 */
record LandlockRules(int abi, List<Path> readable, List<Path> writable) {
  private static final long EXECUTE = 1;
  private static final long WRITE_FILE = 1 << 1;
  private static final long READ_FILE = 1 << 2;
  private static final long READ_DIR = 1 << 3;
  private static final long MAKE_CHAR = 1 << 6;
  private static final long MAKE_BLOCK = 1 << 11;
  private static final long REFER = 1 << 13;
  private static final long TRUNCATE = 1 << 14;
  private static final long RIGHTS_OF_A_FILE = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE;

  /** Restricts signals and abstract sockets. The seccomp filter restricts them too. */
  private static final long SCOPES = 3;

  private static final int FIRST_ABI_WITH_SCOPES = 6;
  private static final int ASK_FOR_VERSION = 1;
  private static final int RULE_PATH_BENEATH = 1;
  private static final int O_PATH = 0x200000;

  static int abiOfThisKernel() throws IOException {
    return Syscall.LANDLOCK_CREATE_RULESET.call(0, 0, ASK_FOR_VERSION);
  }

  /** Makes the kernel's ruleset. The caller closes its descriptor. */
  int open() throws IOException {
    long all = (REFER - 1) | (abi >= 2 ? REFER : 0) | (abi >= 3 ? TRUNCATE : 0);
    int ruleset;
    try (Memory handled = Libc.structure(all, 0, abi >= FIRST_ABI_WITH_SCOPES ? SCOPES : 0)) {
      ruleset =
          Syscall.LANDLOCK_CREATE_RULESET.call(Pointer.nativeValue(handled), handled.size(), 0);
    }
    try {
      for (Path path : readable) {
        allow(ruleset, path, EXECUTE | READ_FILE | READ_DIR);
      }
      for (Path path : writable) {
        allow(ruleset, path, all & ~(MAKE_CHAR | MAKE_BLOCK));
      }

      return ruleset;
    } catch (IOException e) {
      Libc.close(ruleset);
      throw e;
    }
  }

  /** A path that cannot be opened needs no rule. */
  private static void allow(int ruleset, Path path, long rights) throws IOException {
    int descriptor = Libc.open(path.toString(), O_PATH | Libc.O_CLOEXEC);
    if (descriptor >= 0) {
      try (Memory rule =
          Libc.structure(
              Files.isDirectory(path) ? rights : rights & RIGHTS_OF_A_FILE, descriptor)) {
        Syscall.LANDLOCK_ADD_RULE.call(ruleset, RULE_PATH_BENEATH, Pointer.nativeValue(rule));
      } finally {
        Libc.close(descriptor);
      }
    }
  }
}
