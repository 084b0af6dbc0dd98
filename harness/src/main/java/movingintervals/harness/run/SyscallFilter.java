package movingintervals.harness.run;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/**
 * A seccomp program for the sandbox. It refuses the calls that would let a program hold memory that
 * is resident nowhere, reach the user's keyrings, or tamper with the sandbox's own process.
 */
final class SyscallFilter {
  private record Call(String name, int x64, int arm64) {}

  private static final List<Call> REFUSED =
      List.of(
          new Call("mount", 165, 40),
          new Call("fsopen", 430, 430),
          new Call("unshare", 272, 97),
          new Call("memfd_create", 319, 279),
          new Call("memfd_secret", 447, 447),
          new Call("shmget", 29, 194),
          new Call("msgget", 68, 186),
          new Call("semget", 64, 190),
          new Call("add_key", 248, 217),
          new Call("request_key", 249, 218),
          new Call("keyctl", 250, 219),
          new Call("ptrace", 101, 117),
          new Call("process_vm_writev", 311, 271),
          new Call("bpf", 321, 280),
          new Call("perf_event_open", 298, 241),
          new Call("userfaultfd", 323, 282),
          new Call("io_uring_setup", 425, 425));

  private static final int LOAD_WORD = 0x20;
  private static final int JUMP_IF_EQUAL = 0x15;
  private static final int JUMP_IF_AT_LEAST = 0x35;
  private static final int RETURN = 0x06;
  private static final int OFFSET_OF_NUMBER = 0;
  private static final int OFFSET_OF_ARCHITECTURE = 4;
  private static final int AUDIT_ARCH_X86_64 = 0xC000003E;
  private static final int AUDIT_ARCH_AARCH64 = 0xC00000B7;
  private static final int FIRST_X32_CALL = 0x40000000;
  private static final int ALLOW = 0x7FFF0000;
  private static final int FAIL_WITH_ENOSYS = 0x00050000 | 38;
  private static final int INSTRUCTION_BYTES = 8;

  private SyscallFilter() {}

  /** The program for this processor, if its call numbers are known. */
  static Optional<byte[]> forThisMachine() {
    String processor = System.getProperty("os.arch");
    boolean x64 = processor.equals("amd64");
    if (!x64 && !processor.equals("aarch64")) {
      return Optional.empty();
    }
    int length = REFUSED.size() + 6;
    ByteBuffer code =
        ByteBuffer.allocate(length * INSTRUCTION_BYTES).order(ByteOrder.nativeOrder());
    // Other calling conventions number the calls differently, so they are refused whole.
    put(code, LOAD_WORD, 0, 0, OFFSET_OF_ARCHITECTURE);
    put(code, JUMP_IF_EQUAL, 0, toRefusal(code), x64 ? AUDIT_ARCH_X86_64 : AUDIT_ARCH_AARCH64);
    put(code, LOAD_WORD, 0, 0, OFFSET_OF_NUMBER);
    put(code, JUMP_IF_AT_LEAST, toRefusal(code), 0, FIRST_X32_CALL);
    for (Call call : REFUSED) {
      put(code, JUMP_IF_EQUAL, toRefusal(code), 0, x64 ? call.x64() : call.arm64());
    }
    put(code, RETURN, 0, 0, ALLOW);
    put(code, RETURN, 0, 0, FAIL_WITH_ENOSYS);
    return Optional.of(code.array());
  }

  /** How many instructions lie between the one about to be written and the last. */
  private static int toRefusal(ByteBuffer code) {
    return code.remaining() / INSTRUCTION_BYTES - 2;
  }

  private static void put(ByteBuffer code, int operation, int ifTrue, int ifFalse, int operand) {
    code.putShort((short) operation).put((byte) ifTrue).put((byte) ifFalse).putInt(operand);
  }
}
