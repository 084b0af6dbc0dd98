package movingintervals.harness.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code written against a release's public classes still compiles and links. */
class ReleasedClassesTest {
  @ParameterizedTest
  @CsvSource({
    "algorithms, movingintervals.algorithms",
    "validators, movingintervals.validators",
    "checkers, movingintervals.checkers",
    "testlib4j, ru.ifmo.testlib",
    "generators, movingintervals.generators"
  })
  void publicClassesKeepTheirMembers(String module, String topPackage) throws Exception {
    Listing today = new Listing();
    for (JavaClass found :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(topPackage)) {
      Class<?> type = found.reflect();
      if (CallersView.isVisible(type)) {
        new CallersView(type).facts().forEach(fact -> today.add(type.getName(), fact));
      }
    }
    today.assertKeepsReleased(
        "classes/" + module + ".txt",
        "Code written against the release would break. Keep the old form beside the new one.");
  }
}
