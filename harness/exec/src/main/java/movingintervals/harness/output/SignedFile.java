package movingintervals.harness.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * A markup file that ends with its own digest. A later command uses the digest to see that nobody
 * has edited the file.
 */
public final class SignedFile {
  private static final String OPENING = "<!-- written by contest, SHA-256 ";

  private SignedFile() {}

  /** Writes the file. An existing file is replaced only if it is an unedited signed file. */
  public static void write(Path file, String markup) throws IOException {
    write(file, markup, false);
  }

  /** Works like {@link #write(Path, String)}. A private file can be read only by its owner. */
  public static void write(Path file, String markup, boolean isPrivate) throws IOException {
    requireWritable(file);
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
      FileTrees.removePartials(List.of(file));
      FileTrees.writeAtomically(file, Data.of(signed(markup)), isPrivate);
    } catch (FileSystemException e) {
      throw Fault.usage("cannot write " + file + ": " + Fault.describe(e));
    }
  }

  /** Fails if the file cannot be written. Call it before long work starts. */
  public static void requireWritable(Path file) {
    FileTrees.requireWritableFolder(file.toAbsolutePath().resolveSibling(".").normalize());
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOurs(file)) {
      throw Fault.usage(
          file + ": was not written by this tool, or has been edited since; choose another name");
    }
  }

  private static boolean isOurs(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    String text = new String(UserFiles.read(file, UserFiles.MAX_DATA_MIB), UTF_8);
    return text.equals(signed(StringUtils.substringBeforeLast(text, OPENING)));
  }

  private static String signed(String markup) {
    return markup + OPENING + DigestUtils.sha256Hex(markup.getBytes(UTF_8)) + " -->\n";
  }
}
