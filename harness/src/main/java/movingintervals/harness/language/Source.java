package movingintervals.harness.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.support.UserFiles;

/** A user's source file, re-saved as compilers expect it: UTF-8, no byte-order mark, LF. */
public final class Source {
  private static final int MAX_MIB = 4;

  /** Python reads this comment and decodes the file itself. */
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("\\A((?:.*\\n)?[ \\t]*#.*coding[:=][ \\t]*)([\\w.-]+)");

  private final Path file;
  private final Language language;
  private final byte[] content;

  /** Reads a file; a missing one, or one in an unknown language, is bad usage. */
  public Source(Path file, Languages languages) {
    byte[] saved = UserFiles.read(file, MAX_MIB);
    this.file = file;
    this.language = languages.of(file);
    // Ctrl-Z is the end-of-file mark that some DOS editors add.
    String text = UserFiles.decode(saved).replace("\r\n", "\n").replaceFirst("\\x1A\\s*\\z", "");
    Matcher declared = DECLARED_ENCODING.matcher(text);
    boolean inDeclaredCodePage =
        UserFiles.encoding(saved).equals(ISO_8859_1)
            && declared.find()
            && !declared.group(2).matches("(?i)utf.*");
    this.content = inDeclaredCodePage ? saved : declared.replaceFirst("$1utf-8").getBytes(UTF_8);
  }

  public Path file() {
    return file;
  }

  public Language language() {
    return language;
  }

  public String text() {
    return UserFiles.decode(content);
  }

  public byte[] content() {
    return content;
  }
}
