package movingintervals.harness.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class YamlTextTest {
  @Test
  void anyTextComesBackFromOneLineOfAscii() {
    for (String text :
        List.of("no", "", " a: b # c\n\"d\"\\\t", "å😀\u0085\u2028\0", "word ".repeat(100))) {
      String quoted = YamlText.quoted(text);
      assertThat(quoted).matches("\"[ -~]*\"");
      assertThat(new Load(LoadSettings.builder().build()).loadFromString(quoted)).isEqualTo(text);
    }
  }

  @Test
  void aLanguageCalledNoStaysAText() {
    assertThat(
            new YamlText()
                .put("name", Map.of("no", "Ja"))
                .put("limits", new YamlText().put("time", 0.0001)))
        .hasToString("name: {\"no\": \"Ja\"}\nlimits:\n  time: 0.00010\n");
  }
}
