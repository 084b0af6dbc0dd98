package movingintervals.harness.language;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.support.FileTrees;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Opens class files from any JDK. */
public final class ClassFiles {
  private static final int OFFSET_OF_MAJOR_VERSION = 6;

  private ClassFiles() {}

  /** The content of every class file below a folder. */
  public static List<byte[]> allIn(Path folder) throws IOException {
    List<byte[]> classes = new ArrayList<>();
    for (Path file : FileTrees.filesBelow(folder)) {
      if (FileTrees.name(file).endsWith(".class")) {
        classes.add(Files.readAllBytes(file));
      }
    }
    return classes;
  }

  /**
   * Lowers the version number first. ASM refuses a version that it does not know, although the
   * parts that we read are the same in all versions.
   */
  public static ClassReader reader(byte[] classFile) {
    ByteBuffer copy = ByteBuffer.wrap(classFile.clone());
    short version = copy.getShort(OFFSET_OF_MAJOR_VERSION);
    copy.putShort(OFFSET_OF_MAJOR_VERSION, (short) Math.min(version, Opcodes.V25));
    return new ClassReader(copy.array());
  }
}
