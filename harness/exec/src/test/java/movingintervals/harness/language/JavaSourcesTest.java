package movingintervals.harness.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JavaSourcesTest {
  @Test
  void joiningLeavesTextsAndCommentsAlone() {
    String main =
        "import lib.Words; import static lib.Words.*;\nimport java.util.*;\npublic class Main { Object o = lib.Words.TEXT; }\n";
    String text = "\"\"\"\nimport lib.Words;\npublic class Quoted {}\nlib.Words\n\"\"\"";
    String helper =
        "package lib;\n/*\npackage old;\n*/\n    @Deprecated public final class Words { public static String TEXT = "
            + text
            + "; }\n";
    assertThat(JavaSources.flattened(main, List.of(helper)))
        .isEqualTo(
            "import java.util.*;\n\npublic class Main { Object o = Words.TEXT; }\n\n/*\npackage old;\n*/\n"
                + "    @Deprecated final class Words { public static String TEXT = "
                + text
                + "; }\n");
  }

  @Test
  void aRoleOrAMainMethodInACommentIsNone() {
    JavaOutline outline =
        new JavaOutline(
            "package p; // class Old implements Checker { void main(\nclass Own implements q.Validator {}");
    assertThat(outline.hasMain()).isFalse();
    assertThat(outline.implementing("Checker")).isEmpty();
    assertThat(outline.implementing("Validator")).contains("p.Own");
  }
}
