package movingintervals.generators.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardingTest {
  /** The compiler would let a new default method hide what the internal class does. */
  @ParameterizedTest
  @ValueSource(classes = {ForwardingGenerators.class, ForwardingSolver.class})
  void noMethodIsLeftToTheInterface(Class<?> front) {
    assertThat(front.getMethods()).noneMatch(method -> method.getDeclaringClass().isInterface());
  }
}
