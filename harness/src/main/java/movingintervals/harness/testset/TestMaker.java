package movingintervals.harness.testset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.Seed;
import movingintervals.generators.UnsuitableArguments;
import movingintervals.harness.output.FileDigest;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.UserFiles;
import movingintervals.validators.InvalidInputException;

/** Takes one planned test through generator, validator and solver, and writes its two files. */
record TestMaker(Problem problem, Seed seed, Path folder) {
  /** A test, or the reason why it is unfit for use, in which case it has no files. */
  record Made(
      PlannedTest planned,
      Optional<String> defect,
      List<FileDigest> files,
      Map<String, Boolean> extremes,
      boolean bruteForced) {}

  Made make(PlannedTest planned) throws IOException {
    byte[] inputBytes;
    Optional<String> claimed = Optional.empty();
    String claimant = "its generator promises";
    if (planned.source() instanceof PlannedTest.Sample sample) {
      inputBytes = UserFiles.read(sample.input(), UserFiles.MAX_DATA_MIB);
      byte[] shown = UserFiles.read(sample.answer(), UserFiles.MAX_DATA_MIB);
      claimed = Optional.of(UserFiles.decode(shown));
      claimant = "its .ans file says";
    } else if (planned.source() instanceof PlannedTest.Stored stored) {
      inputBytes = UserFiles.read(stored.input(), UserFiles.MAX_DATA_MIB);
    } else if (planned.source() instanceof PlannedTest.Fixed fixed) {
      inputBytes = fixed.input().getBytes(UTF_8);
    } else {
      Generated generated = generate(planned, (PlannedTest.Call) planned.source());
      inputBytes = generated.input().getBytes(UTF_8);
      claimed = generated.promisedAnswer();
    }

    Map<String, Boolean> extremes;
    try {
      extremes = guarded(planned, "the validator", () -> problem.validate(inputBytes));
    } catch (InvalidInputException e) {
      return unfit(planned, "is invalid: " + e.getMessage());
    }
    String input = new String(inputBytes, UTF_8);
    Oracle.Answer answer = guarded(planned, "the solver", () -> Oracle.answer(problem, input));
    Optional<String> doubt = answer.doubt();
    if (doubt.isEmpty() && claimed.isPresent()) {
      doubt = Oracle.disagreement(problem, input, answer.text(), claimant, claimed.get());
    }
    if (doubt.isPresent()) {
      return unfit(planned, "has a doubtful answer: " + doubt.get());
    }
    List<FileDigest> files =
        List.of(
            write(planned.name() + ".in", inputBytes),
            write(planned.name() + ".ans", answer.text().getBytes(UTF_8)));
    return new Made(planned, Optional.empty(), files, extremes, answer.bruteForced());
  }

  private Generated generate(PlannedTest planned, PlannedTest.Call call) {
    Parameters parameters =
        new Parameters(
            call.arguments(), problem.bounds(), seed.stream(problem.name() + "/" + planned.name()));
    return guarded(
        planned,
        "the generator '" + call.family() + "'",
        () -> {
          Generated generated =
              Objects.requireNonNull(problem.generators().families().get(call.family()))
                  .generate(parameters);
          parameters.requireAllUsed();
          return generated;
        });
  }

  /** Runs the problem's own code, and blames it by name for a crash. */
  private static <T> T guarded(PlannedTest planned, String part, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw e;
    } catch (UnsuitableArguments e) {
      throw Fault.usage(planned.place() + ": " + planned.name() + ": " + e.getMessage());
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      Fault fault =
          Fault.jury(planned.place() + ": " + part + " crashed on " + planned.name() + ": " + e);
      fault.initCause(e);
      throw fault;
    }
  }

  private static Made unfit(PlannedTest planned, String reason) {
    String defect = planned.name() + " (" + planned.place() + ") " + reason;
    return new Made(planned, Optional.of(defect), List.of(), Map.of(), false);
  }

  private FileDigest write(String path, byte[] content) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    Files.write(file, content);
    return new FileDigest(path, Sha256.of(content));
  }
}
