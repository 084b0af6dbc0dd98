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
   * @param stream names the part of the seed's randomness that is this input's own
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

  /** The same, with these options for whatever it makes. */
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

  /** Those of the inputs that it makes, unless they are the usual ones. */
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
    /** It has a stream of its own, of which it draws what its arguments leave open. */
    STREAM,
    /** An argument is a seed that is too short to keep a test secret. */
    SHORT_ARGUMENT,
    LONG_ARGUMENT,
    /** An argument is a seed, but the package fixes the one that its own test gets. */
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
