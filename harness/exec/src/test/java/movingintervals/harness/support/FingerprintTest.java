package movingintervals.harness.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private record Pair(Object first, Object second) {}

  @Test
  void differentValuesDiffer() {
    assertThat(
            Stream.of(
                    List.of("ab", "c"),
                    List.of("a", "bc"),
                    List.of("c", "ab"),
                    List.of("ab,c"),
                    List.of(List.of("ab"), "c"),
                    new Pair("ab", "c"),
                    new Pair("ab", Optional.of("c")),
                    new Pair("ab", Optional.empty()),
                    Map.of("ab", "c"),
                    "")
                .map(Fingerprint::of))
        .doesNotHaveDuplicates();
  }

  @Test
  void theOrderOfASetDoesNotCount() {
    assertThat(Fingerprint.of(new LinkedHashSet<>(List.of(1, 2))))
        .isEqualTo(Fingerprint.of(new LinkedHashSet<>(List.of(2, 1))));
  }

  @Test
  void anObjectWhosePartsAreUnknownIsRefused() {
    assertThatThrownBy(() -> Fingerprint.of(new Pair("a", new Object())))
        .hasMessageContaining("no fingerprint for class java.lang.Object");
  }
}
