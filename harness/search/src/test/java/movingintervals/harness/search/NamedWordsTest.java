package movingintervals.harness.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NamedWordsTest {
  @Test
  void takesWordsAndJoinsLettersButLeavesFormatsAndCode() {
    String code =
        """
        #include "bits/stdc++.h"
        if (s == "open door" || s == 'shut') printf("%d\\n", f("",x,""));
        if (c == 'u' || c == 'p' || c == 'u') return;
        """;
    assertThat(NamedWords.in(code)).containsExactly("up", "open door", "shut");
  }
}
