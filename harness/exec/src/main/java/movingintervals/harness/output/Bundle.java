package movingintervals.harness.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/**
 * Files that will be written later, by relative path. A file to be copied is read only when needed.
 */
public final class Bundle {
  record Item(Data content, boolean executable) {}

  private final Map<String, Item> items = new TreeMap<>();

  public Bundle add(String path, byte[] content) {
    return put(path, new Item(Data.of(content), false));
  }

  public Bundle add(String path, String text) {
    return add(path, text.getBytes(UTF_8));
  }

  public Bundle addExecutable(String path, byte[] content) {
    return put(path, new Item(Data.of(content), true));
  }

  public Bundle copy(String path, Path file) {
    return add(path, Data.of(file));
  }

  public Bundle add(String path, Data content) {
    return put(path, new Item(content, false));
  }

  /** Adds the other's files, with the prefix before each path. */
  public Bundle addAll(String prefix, Bundle other) {
    other.items.forEach((path, item) -> put(prefix + path, item));
    return this;
  }

  public Bundle addAll(String prefix, Map<String, Data> files) {
    files.forEach((path, content) -> add(prefix + path, content));
    return this;
  }

  /** The same files under other paths. */
  public Bundle renamed(UnaryOperator<String> newPath) {
    Bundle other = new Bundle();
    items.forEach((path, item) -> other.put(newPath.apply(path), item));
    return other;
  }

  public Set<String> paths() {
    return Collections.unmodifiableSet(items.keySet());
  }

  Map<String, Item> items() {
    return items;
  }

  private Bundle put(String path, Item item) {
    if (items.putIfAbsent(path, item) != null) {
      throw Fault.usage("two files would be written as " + path + "; rename one of their sources");
    }
    return this;
  }
}
