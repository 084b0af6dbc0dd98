package movingintervals.harness;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("movingintervals", "ru.ifmo.testlib");

  /** These offer the library's goals, which share their names with some problems. */
  private static final String LIBRARY_COMMANDS = ".*(ArrangeCommand|ReduceCommand).*";

  @Test
  void nothingDependsOnTheHarness() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..harness..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..harness..")
        .check(CODE);
  }

  @Test
  void exportedCodeStandsAlone() {
    onlyUses("movingintervals.algorithms", "java..");
    onlyUses("movingintervals.validators", "java..");
    onlyUses("movingintervals.checkers", "ru.ifmo.testlib");
    onlyUses("movingintervals.harness.worker", "java..");
  }

  @Test
  void harnessPackagesHaveNoCycles() {
    slices().matching("movingintervals.harness.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void familiesHaveNoCycles() {
    slices().matching("movingintervals.families.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theWorkSeesRolesAndNeverAFormatOrACompiledInClass() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..judge..",
            "..verify..",
            "..search..",
            "..mutate..",
            "..harden..",
            "..trace..",
            "..executor..",
            "..plan..",
            "..testset..",
            "..report..",
            "..document..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "..harness.format..",
                    "..harness.jury..",
                    "movingintervals.generators..",
                    "movingintervals.validators..",
                    "..testlib..")
                .and(not(equivalentTo(SeededRandom.class))))
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("..harness.cli..")
        .and()
        .haveSimpleNameNotStartingWith("NewCommand")
        .and()
        .haveSimpleNameNotStartingWith("InitCommand")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..harness.format.*", "..harness.jury..")
        .check(CODE);
  }

  @Test
  void theDescriptionKnowsNoProblemAndRunsNoProgram() {
    classes()
        .that()
        .resideInAPackage("..harness.input..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..harness.input..",
            "..harness.support..",
            "movingintervals.validators",
            "movingintervals.generators",
            "java..",
            "org..",
            "")
        .check(CODE);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    for (Path source : sources("src/main/java")) {
      assertThat(source.resolveSibling("package-info.java")).exists();
    }
  }

  @Test
  void theHarnessNamesNoProblem() throws IOException {
    noClasses()
        .that()
        .resideInAPackage("..harness..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..checkers..", "..generators.*", "..families..", "..inputs..")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("..harness..")
        .and()
        .haveNameNotMatching(LIBRARY_COMMANDS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..algorithms..")
        .check(CODE);
    // An added problem may be named by any word, such as "tree", that the harness has a use for.
    for (Path source : sources("src/main")) {
      if (source.toString().matches(LIBRARY_COMMANDS)) {
        continue;
      }
      for (String problem : ShippedProblems.OF_THE_PAPER) {
        assertThat(Files.readString(source))
            .as(source.toString())
            .doesNotContainPattern(
                "\\b("
                    + problem
                    + "|"
                    + StringUtils.capitalize(problem)
                    + ")(?![a-z])|\\b"
                    + problem.toUpperCase(Locale.ROOT)
                    + "(?![A-Z])");
      }
    }
  }

  @Test
  void onlyTheClockAndTheMeasuringOfProcessesReadTheTime() {
    noClasses()
        .that()
        .resideInAPackage("..harness..")
        .and()
        .resideOutsideOfPackages("..harness.run..", "..harness.worker..")
        .and()
        .doNotBelongToAnyOf(Clock.class)
        .should()
        .callMethod(System.class, "nanoTime")
        .check(CODE);
  }

  @Test
  void onlyTheJudgeMakesAResultWithAVerdict() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..harness.judge..")
        .should()
        .callConstructorWhere(target(owner(equivalentTo(TestResult.class))))
        .check(CODE);
  }

  /** The files in this folder of every module of the harness. */
  private static List<Path> sources(String folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path root :
          modules.map(module -> module.resolve(folder)).filter(Files::exists).toList()) {
        files.addAll(FileTrees.filesBelow(root));
      }
    }
    assertThat(files).isNotEmpty();
    return files;
  }

  private static void onlyUses(String own, String allowed) {
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(own, allowed, "java..")
        .check(CODE);
  }
}
