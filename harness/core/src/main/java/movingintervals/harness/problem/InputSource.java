package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.run.RunMode;

/** Where an input comes from: a text, a file or a generator. */
public interface InputSource {
  /**
   * What to make.
   *
   * @param stream the name of this input's own random stream of the seed
   * @param eachArgument changes a program's arguments before their placeholders are filled in
   */
  record Request(TestSeed seed, String stream, RunMode mode, UnaryOperator<String> eachArgument) {
    public SeededRandom random() {
      return seed.stream(stream);
    }
  }

  DrawnInput draw(Request request) throws IOException;

  default DrawnInput draw(TestSeed seed, String stream, RunMode mode) throws IOException {
    return draw(new Request(seed, stream, mode, UnaryOperator.identity()));
  }

  default DrawnInput draw(TestSeed seed, String stream) throws IOException {
    return draw(seed, stream, RunMode.MEASURED);
  }

  /** Returns a source that gives these options to every input that it makes. */
  default InputSource with(TestOptions options) {
    InputSource plain = this;
    return plain instanceof Written written
        ? new Written(written.written().with(options))
        : new InputSource() {
          @Override
          public DrawnInput draw(Request request) throws IOException {
            return plain.draw(request).with(options);
          }

          @Override
          public Optional<Call> call() {
            return plain.call();
          }

          @Override
          public Optional<TestOptions> options() {
            return Optional.of(options);
          }
        };
  }

  /** The options of the inputs that it makes. Empty if they are the problem's usual options. */
  default Optional<TestOptions> options() {
    return Optional.empty();
  }

  /** The generator call, unless the input is written out. */
  default Optional<Call> call() {
    return Optional.empty();
  }

  /**
   * A generator with its arguments, before any seed is filled in.
   *
   * @param place where the package makes the call
   */
  record Call(String generator, String arguments, String place, Seeding seeding) {}

  /** How a call gets its randomness. */
  enum Seeding {
    /** It gets none, and so makes one input only. */
    NONE,
    /**
     * It has its own random stream, from which it chooses the values that its arguments do not
     * give.
     */
    STREAM,
    /** An argument is a seed that is too short to keep a test secret. */
    SHORT_ARGUMENT,
    LONG_ARGUMENT,
    /** An argument is a seed, but the package fixes the seed for its own test. */
    FIXED_ARGUMENT;

    public boolean isArgument() {
      return this == SHORT_ARGUMENT || this == LONG_ARGUMENT;
    }
  }

  /** An input that is the same under every seed. */
  record Written(DrawnInput written) implements InputSource {
    @Override
    public DrawnInput draw(Request request) {
      return written;
    }

    @Override
    public Optional<TestOptions> options() {
      return written.options();
    }
  }
}
