package movingintervals.harness.executor;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.ClassFiles;
import movingintervals.harness.worker.Candidate;
import movingintervals.harness.worker.Hooks;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Prepares a program's classes for a worker JVM: it redirects exits and the standard file
 * descriptors to {@link Hooks}. It also notes whether the classes have static state, and whether
 * they do something that would behave differently in a worker.
 */
final class ClassRewriter {
  private static final String HOOKS = Type.getInternalName(Hooks.class);

  /** Calls that read or change the state of the whole process. */
  private static final Pattern PROCESS_WIDE =
      Pattern.compile(
          "java/lang/(Runtime\\.(addShutdownHook|exec|load.*)"
              + "|System\\.(setPropert.*|clearProperty|getProperties|inheritedChannel|load.*)"
              + "|Process(Builder|Handle)\\..*|reflect/(Method\\.invoke|Field\\..*)"
              + "|invoke/MethodHandles.*|management/.*)|(sun|jdk)/.*");

  private static final Pattern THREADING =
      Pattern.compile("java/lang/Thread.*|java/util/(Timer|concurrent/).*|.*\\.(start|parallel.*)");

  private static final Pattern DEVICE = Pattern.compile("/(dev|proc)/.*");

  private Optional<String> obstacle = Optional.empty();
  private boolean stateless = true;

  /** Whether the classes seen so far use neither threads nor file descriptors. */
  private boolean plain = true;

  /** Why the classes seen so far need a process for each case, if they do. */
  Optional<String> obstacle() {
    return obstacle;
  }

  Candidate rewrite(Program program) throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    for (byte[] code : ClassFiles.allIn(program.folder())) {
      classes.put(ClassFiles.reader(code).getClassName().replace('/', '.'), rewrite(code));
    }
    return new Candidate(program.entryPoint(), stateless, plain, classes);
  }

  private byte[] rewrite(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    ClassFiles.reader(classFile)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public FieldVisitor visitField(
                  int access,
                  String name,
                  String type,
                  String signature,
                  @Nullable Object constant) {
                stateless &= (access & Opcodes.ACC_STATIC) == 0 || constant != null;
                return super.visitField(access, name, type, signature, constant);
              }

              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String type, String signature, String[] exceptions) {
                stateless &= !name.equals("<clinit>") && !name.equals("finalize");
                return new Calls(super.visitMethod(access, name, type, signature, exceptions));
              }
            },
            0);
    return writer.toByteArray();
  }

  /**
   * Returns the hook that replaces a method that ends the JVM. Also notes a method that uses
   * threads or that a worker cannot run.
   */
  private Optional<Handle> hookFor(String owner, String name) {
    String method = owner + "." + name;
    plain &= !THREADING.matcher(method).matches();
    if (PROCESS_WIDE.matcher(method).matches()) {
      obstacle = Optional.of("it calls " + method.replace('/', '.'));
    }
    return switch (method) {
      case "java/lang/System.exit" -> exitHook("(I)V");
      case "java/lang/Runtime.exit", "java/lang/Runtime.halt" ->
          exitHook("(Ljava/lang/Runtime;I)V");
      default -> Optional.empty();
    };
  }

  private static Optional<Handle> exitHook(String type) {
    return Optional.of(new Handle(Opcodes.H_INVOKESTATIC, HOOKS, "exit", type, false));
  }

  /**
   * Every replacement has the same effect on the operand stack, so the stack map frames stay valid.
   */
  private final class Calls extends MethodVisitor {
    Calls(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean onInterface) {
      hookFor(owner, name)
          .ifPresentOrElse(
              hook ->
                  super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, "exit", hook.getDesc(), false),
              () -> super.visitMethodInsn(opcode, owner, name, type, onInterface));
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
      if (owner.equals("java/io/FileDescriptor") && !name.equals("err")) {
        plain = false;
        super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, name, "()" + type, false);
      } else {
        super.visitFieldInsn(opcode, owner, name, type);
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String type, Handle factory, Object... constants) {
      Object[] rewritten = Arrays.stream(constants).map(this::constant).toArray();
      super.visitInvokeDynamicInsn(name, type, factory, rewritten);
    }

    @Override
    public void visitLdcInsn(Object value) {
      super.visitLdcInsn(constant(value));
    }

    private Object constant(Object value) {
      if (value instanceof String text && DEVICE.matcher(text).matches()) {
        obstacle = Optional.of("it names a file in /dev or /proc");
      }
      return value instanceof Handle method
          ? hookFor(method.getOwner(), method.getName()).orElse(method)
          : value;
    }
  }
}
