package movingintervals.harness.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Adds an item to a list or a mapping in a YAML file. All other bytes of the file stay the same.
 */
public final class YamlLines {
  private YamlLines() {}

  /**
   * Returns the file's new content.
   *
   * @param collection finds the list or mapping in the document
   * @param item the lines of the new item, without the dash or any indent
   */
  public static byte[] extended(Path file, UnaryOperator<Yaml> collection, List<String> item)
      throws IOException {
    byte[] saved = Files.readAllBytes(file);
    return UserFiles.encodeLike(
        saved, extended(file, UserFiles.decodeExactly(file, saved), collection, List.of(item)));
  }

  /** Adds several items to this text of the file. */
  public static String extended(
      Path file, String text, UnaryOperator<Yaml> collection, List<List<String>> items) {
    Yaml old = collection.apply(Yaml.parseForeign(file.toString(), text));
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    String indent = " ".repeat(old.indent());
    int end = endOf(old, text);
    String before = text.substring(0, end);
    String addition =
        (before.endsWith("\n") ? "" : lineEnd)
            + items.stream()
                .map(
                    item ->
                        indent
                            + (old.isList() ? "- " : "")
                            + String.join(lineEnd + indent + (old.isList() ? "  " : ""), item)
                            + lineEnd)
                .collect(Collectors.joining());
    if (!hasSize(before + addition + text.substring(end), collection, sizeOf(old) + items.size())) {
      throw old.fault(
          "cannot add an item here; write each item on lines of its own, without brackets");
    }
    return before + addition + text.substring(end);
  }

  /**
   * The offset at which the collection ends. Comments between the collection and the next key
   * belong to that key.
   */
  private static int endOf(Yaml collection, String text) {
    int offset = 0;
    int end = 0;
    int number = 0;
    for (String line : text.split("(?<=\n)", -1)) {
      String content = line.stripLeading();
      int indent = line.length() - content.length();
      boolean counts =
          !content.isEmpty() && (indent > collection.indent() || !content.startsWith("#"));
      if (number++ > collection.lineIndex()
          && counts
          && (indent < collection.indent()
              || (indent == collection.indent()
                  && collection.isList()
                  && !content.startsWith("-")))) {
        return end;
      }
      offset += line.length();
      end = counts ? offset : end;
    }
    return text.length();
  }

  private static boolean hasSize(String text, UnaryOperator<Yaml> collection, int size) {
    try {
      return sizeOf(collection.apply(Yaml.parseForeign("", text))) == size;
    } catch (Fault malformed) {
      return false;
    }
  }

  private static int sizeOf(Yaml collection) {
    return collection.isList() ? collection.items().size() : collection.entries().size();
  }
}
