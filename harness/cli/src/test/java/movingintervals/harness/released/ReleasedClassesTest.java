package movingintervals.harness.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java names that the manual or a stored manifest shows keep their signatures. */
class ReleasedClassesTest {
  static Set<Map.Entry<String, Set<String>>> documentedClasses() throws IOException {
    return Listing.released("classes.txt").factsBySubject().entrySet();
  }

  @ParameterizedTest
  @MethodSource("documentedClasses")
  void keepsItsSignatures(Map.Entry<String, Set<String>> released) throws Exception {
    Class<?> type = Class.forName(released.getKey());
    List<String> today =
        Stream.of(
                Stream.of(type.toGenericString()),
                Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                Arrays.stream(type.getMethods()).map(Method::toGenericString),
                Arrays.stream(type.getFields()).map(Field::toGenericString))
            .flatMap(signatures -> signatures)
            .map(signature -> signature.replaceAll("[a-z][a-z.]*\\.(?=[A-Z])", ""))
            .toList();

    assertThat(today).containsAll(released.getValue());
    // A new abstract method would break every class of a user that implements the type.
    assertThat(today)
        .filteredOn(signature -> signature.startsWith("public abstract "))
        .isSubsetOf(released.getValue());
  }
}
