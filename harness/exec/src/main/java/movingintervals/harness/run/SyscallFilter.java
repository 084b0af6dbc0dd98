package movingintervals.harness.run;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Builds a seccomp program. The first rule for a call decides, and any other call is allowed. */
final class SyscallFilter {
  static final int ALLOW = 0x7FFF0000;

  /** The call waits until {@link SyscallSupervisor} answers it. */
  static final int ASK = 0x7FC00000;

  static final int INSTRUCTION_BYTES = 8;
  static final int EPERM = 1;
  static final int ENOSYS = 38;

  private static final int FAIL = 0x00050000;
  private static final int LOAD_WORD = 0x20;
  private static final int AND = 0x54;
  private static final int JUMP_IF_EQUAL = 0x15;
  private static final int JUMP_IF_AT_LEAST = 0x35;
  private static final int RETURN = 0x06;
  private static final int OFFSET_OF_NUMBER = 0;
  private static final int OFFSET_OF_ARCHITECTURE = 4;
  private static final int OFFSET_OF_ARGUMENTS = 16;
  private static final int AUDIT_ARCH_X86_64 = 0xC000003E;
  private static final int AUDIT_ARCH_AARCH64 = 0xC00000B7;
  private static final int FIRST_X32_CALL = 0x40000000;
  private static final int MOST_INSTRUCTIONS = 4096;

  /** Some bits of one argument, and the values that a rule looks for in them. */
  record Argument(int index, int mask, List<Integer> values) {}

  private final ByteBuffer code =
      ByteBuffer.allocate(MOST_INSTRUCTIONS * INSTRUCTION_BYTES).order(ByteOrder.nativeOrder());

  private SyscallFilter() {
    // Other calling conventions number the calls differently, so all of their calls are refused.
    put(LOAD_WORD, 0, 0, OFFSET_OF_ARCHITECTURE);
    put(JUMP_IF_EQUAL, 1, 0, Syscall.isX64() ? AUDIT_ARCH_X86_64 : AUDIT_ARCH_AARCH64);
    put(RETURN, 0, 0, failWith(ENOSYS));
    put(LOAD_WORD, 0, 0, OFFSET_OF_NUMBER);
    refuseFrom(FIRST_X32_CALL);
  }

  /**
   * The rules of every sandbox. They refuse the calls that let a program hold memory that is not
   * counted, reach the user's keyrings, or control another process.
   */
  static SyscallFilter common() {
    return new SyscallFilter()
        .on(
            failWith(ENOSYS),
            Syscall.MOUNT,
            Syscall.FSOPEN,
            Syscall.UNSHARE,
            Syscall.MEMFD_CREATE,
            Syscall.MEMFD_SECRET,
            Syscall.SHMGET,
            Syscall.MSGGET,
            Syscall.SEMGET,
            Syscall.ADD_KEY,
            Syscall.REQUEST_KEY,
            Syscall.KEYCTL,
            Syscall.PTRACE,
            Syscall.PROCESS_VM_WRITEV,
            Syscall.BPF,
            Syscall.PERF_EVENT_OPEN,
            Syscall.USERFAULTFD,
            Syscall.IO_URING_SETUP);
  }

  /** With the error number 0, the call does nothing and reports success. */
  static int failWith(int errno) {
    return FAIL | errno;
  }

  SyscallFilter on(int action, Syscall... calls) {
    for (Syscall call : calls) {
      put(JUMP_IF_EQUAL, 0, 1, call.number());
      put(RETURN, 0, 0, action);
    }
    return this;
  }

  /** Chooses between two actions by the lower 32 bits of an argument. */
  SyscallFilter on(Syscall call, Argument argument, int ifFound, int otherwise) {
    int left = argument.values().size();
    put(JUMP_IF_EQUAL, 0, left + 4, call.number());
    put(LOAD_WORD, 0, 0, OFFSET_OF_ARGUMENTS + Long.BYTES * argument.index());
    put(AND, 0, 0, argument.mask());
    for (int value : argument.values()) {
      put(JUMP_IF_EQUAL, left--, 0, value);
    }
    put(RETURN, 0, 0, otherwise);
    put(RETURN, 0, 0, ifFound);
    return this;
  }

  /** Calls with this number or a higher one fail as they do on an older kernel. */
  SyscallFilter refuseFrom(int number) {
    put(JUMP_IF_AT_LEAST, 0, 1, number);
    put(RETURN, 0, 0, failWith(ENOSYS));
    return this;
  }

  byte[] build() {
    put(RETURN, 0, 0, ALLOW);
    return Arrays.copyOf(code.array(), code.position());
  }

  private void put(int operation, int ifTrue, int ifFalse, int operand) {
    code.putShort((short) operation).put((byte) ifTrue).put((byte) ifFalse).putInt(operand);
  }
}
