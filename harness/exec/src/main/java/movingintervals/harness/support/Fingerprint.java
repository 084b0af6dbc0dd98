package movingintervals.harness.support;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.function.Failable;

/**
 * Makes one digest of a value with all its parts, such as a record. Equal values get the same
 * digest in every run.
 */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * A part may be a text, a number, an enum, a path, bytes, or a record, optional, collection or
   * map of such.
   */
  public static String of(Object... parts) {
    return DigestUtils.sha256Hex(textOf(List.of(parts)));
  }

  private static String textOf(Object value) {
    if (value instanceof Data content) {
      return Failable.get(content::digest);
    }
    if (value instanceof byte[] bytes) {
      return DigestUtils.sha256Hex(bytes);
    }
    if (value instanceof Record parts) {
      return parts.getClass().getName()
          + textOf(
              Stream.of(parts.getClass().getRecordComponents())
                  .map(part -> valueOf(part, parts))
                  .toList());
    }
    if (value instanceof Optional<?> optional) {
      return textOf(optional.stream().toList());
    }
    if (value instanceof Map<?, ?> map) {
      return textOf(map.entrySet());
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return textOf(List.of(entry.getKey(), entry.getValue()));
    }
    if (value instanceof Collection<?> items) {
      Stream<String> texts = items.stream().map(Fingerprint::textOf);
      return (items instanceof Set ? texts.sorted() : texts)
          .collect(Collectors.joining(",", "[", "]"));
    }
    // The toString of any other object might leave out a field, or contain a memory address.
    Validate.isTrue(
        value instanceof String
            || value instanceof Number
            || value instanceof Boolean
            || value instanceof Enum
            || value instanceof Path
            || value instanceof Pattern
            || value instanceof OptionalLong,
        "no fingerprint for %s",
        value.getClass());
    return value.toString().length() + ":" + value;
  }

  private static Object valueOf(RecordComponent part, Record whole) {
    Method accessor = part.getAccessor();
    accessor.setAccessible(true);
    return Failable.get(() -> accessor.invoke(whole));
  }
}
