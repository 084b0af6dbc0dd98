package movingintervals.harness.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.ClassFiles;
import movingintervals.harness.support.FileTrees;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Copies the classes of a Java program, with calls of {@link Probe} at each line, branch and
 * comparison.
 */
final class JavaProbes {
  private static final String PROBE = Type.getInternalName(Probe.class);
  private static final String MAIN = "([Ljava/lang/String;)V";

  private final NavigableMap<Long, Set<Integer>> lines = new TreeMap<>();
  private final String mainFile;

  private JavaProbes(String mainFile) {
    this.mainFile = mainFile;
  }

  static Optional<ProbedProgram> into(Build.Program plain, Workspace workspace) throws IOException {
    JavaProbes probes = new JavaProbes(FileTrees.name(Path.of(plain.sourceName())));
    String starter = plain.entryPoint() + "WithProbes";
    List<byte[]> classes =
        new ArrayList<>(
            List.of(starterOf(starter.replace('.', '/'), plain.entryPoint().replace('.', '/'))));
    try (InputStream runtime =
        Objects.requireNonNull(Probe.class.getResourceAsStream("Probe.class"))) {
      classes.add(runtime.readAllBytes());
      for (byte[] code : ClassFiles.allIn(plain.folder())) {
        classes.add(probes.rewrite(code));
      }
    } catch (MethodTooLargeException | ClassTooLargeException tooLarge) {
      return Optional.empty();
    }
    Path folder = workspace.newFolder();
    for (byte[] code : classes) {
      Path file = folder.resolve("classes/" + ClassFiles.reader(code).getClassName() + ".class");
      Files.createDirectories(file.resolveSibling(""));
      Files.write(file, code);
    }
    FileTrees.letAnyoneRead(folder);
    return Optional.of(
            new ProbedProgram(
                new Build.Program(plain.toolchain(), folder, plain.sourceName(), starter),
                probes.lines))
        .filter(any -> probes.lines.size() <= Probe.MOST_SITES);
  }

  /** A class that calls the program's main method, and then has the trace written. */
  private static byte[] starterOf(String name, String mainClass) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V1_8, Opcodes.ACC_PUBLIC, name, null, Type.getInternalName(Object.class), null);
    MethodVisitor main =
        writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "main", MAIN, null, null);
    main.visitVarInsn(Opcodes.ALOAD, 0);
    main.visitMethodInsn(Opcodes.INVOKESTATIC, mainClass, "main", MAIN, false);
    main.visitMethodInsn(Opcodes.INVOKESTATIC, PROBE, "afterMain", "()V", false);
    main.visitInsn(Opcodes.RETURN);
    main.visitMaxs(0, 0);
    return writer.toByteArray();
  }

  private byte[] rewrite(byte[] classFile) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassFiles.reader(classFile)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              private boolean isOfTheMainFile;

              @Override
              public void visitSource(String file, @Nullable String debug) {
                isOfTheMainFile = mainFile.equals(file);
                super.visitSource(file, debug);
              }

              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String type, String signature, String[] exceptions) {
                // The compiler adds constructors and bridges that stand on the line of their class.
                boolean isWritten =
                    (access & Opcodes.ACC_BRIDGE) == 0
                        && !(name.equals("<init>") && type.equals("()V"));
                return new Sites(
                    super.visitMethod(access, name, type, signature, exceptions),
                    isOfTheMainFile && isWritten);
              }
            },
            0);
    return writer.toByteArray();
  }

  /**
   * A probe waits for the next instruction, because a frame must stay right behind its label. No
   * probe changes the stack, so the frames stay valid.
   */
  private final class Sites extends MethodVisitor {
    private final boolean hasLines;
    private int line;
    private boolean isDue;

    Sites(MethodVisitor next, boolean hasLines) {
      super(Opcodes.ASM9, next);
      this.hasLines = hasLines;
    }

    private void callWithASite(String method, String type) {
      super.visitLdcInsn(lines.size());
      lines.put((long) lines.size(), hasLines && line > 0 ? Set.of(line) : Set.of());
      super.visitMethodInsn(Opcodes.INVOKESTATIC, PROBE, method, type, false);
    }

    private void hitIfDue() {
      if (isDue) {
        isDue = false;
        callWithASite("hit", "(I)V");
      }
    }

    @Override
    public void visitLineNumber(int number, Label start) {
      super.visitLineNumber(number, start);
      line = number;
      isDue = true;
    }

    @Override
    public void visitFrame(
        int kind, int localCount, Object[] locals, int stackCount, Object[] stack) {
      super.visitFrame(kind, localCount, locals, stackCount, stack);
      isDue = true;
    }

    @Override
    public void visitInsn(int opcode) {
      hitIfDue();
      if (opcode == Opcodes.LCMP) {
        callWithASite("compare", "(JJI)I");
      } else {
        super.visitInsn(opcode);
      }
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      hitIfDue();
      if (opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ICMPLE) {
        super.visitInsn(Opcodes.DUP2);
        callWithASite("compare", "(III)V");
      } else if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.IFLE) {
        super.visitInsn(Opcodes.DUP);
        super.visitInsn(Opcodes.ICONST_0);
        callWithASite("compare", "(III)V");
      }
      super.visitJumpInsn(opcode, target);
      isDue = true;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean onInterface) {
      hitIfDue();
      super.visitMethodInsn(
          opcode,
          owner.equals("java/lang/System") && name.equals("exit") ? PROBE : owner,
          name,
          type,
          onInterface);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      hitIfDue();
      super.visitVarInsn(opcode, variable);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
      hitIfDue();
      super.visitFieldInsn(opcode, owner, name, type);
    }

    @Override
    public void visitIincInsn(int variable, int step) {
      hitIfDue();
      super.visitIincInsn(variable, step);
    }
  }
}
