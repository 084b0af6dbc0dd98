package movingintervals.harness.mutate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutantSchemataTest {
  @TempDir private Path folder;

  @Test
  void whatHasToComeFirstStaysFirstAndOnALineOfItsOwn() throws IOException {
    assertThat(
            linesOf(
                "// a note\n#include <bits/stdc++.h>\n#define int long\nsigned main() {}\n",
                Dialect.C))
        .startsWith("// a note", "#include <bits/stdc++.h>", "static int mutations_[1];");
    assertThat(linesOf("from __future__ import annotations\nprint(1)\n", Dialect.PYTHON))
        .startsWith("from __future__ import annotations", "mutations_ = [0] * 1");
  }

  @Test
  void noMacroReachesTheSwitches() throws IOException {
    assertThat(linesOf("#define count 3\n#include <cstdio>\nint main() {}\n", Dialect.C))
        .startsWith("static int mutations_[1];");
  }

  private List<String> linesOf(String source, Dialect dialect) throws IOException {
    return new MutantSchemata(SyntaxNode.parse(source, dialect, folder), dialect, Map.of())
        .text()
        .lines()
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
