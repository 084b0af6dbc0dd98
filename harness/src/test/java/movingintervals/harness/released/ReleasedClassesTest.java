package movingintervals.harness.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.params.ParameterizedTest;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Field;
import org.junit.jupiter.params.provider.CsvSource;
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
