package movingintervals.harness.language;

import java.nio.ByteBuffer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Opens class files from any JDK. */
public final class ClassFiles {
  private static final int OFFSET_OF_MAJOR_VERSION = 6;

  private ClassFiles() {}

  /** ASM refuses a version newer than it knows, though the parts that we read do not change. */
  public static ClassReader reader(byte[] classFile) {
    ByteBuffer copy = ByteBuffer.wrap(classFile.clone());
    short version = copy.getShort(OFFSET_OF_MAJOR_VERSION);
    copy.putShort(OFFSET_OF_MAJOR_VERSION, (short) Math.min(version, Opcodes.V25));
    return new ClassReader(copy.array());
  }
}
