package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;

/**
 * The files that a solution reads and writes in its working folder, in place of the standard
 * streams.
 */
public record IoFiles(Optional<String> inputFile, Optional<String> outputFile) {
  public static final IoFiles STANDARD = new IoFiles(Optional.empty(), Optional.empty());

  /** Puts a test's files into the solution's folder, and returns the data for its stdin. */
  public Data supply(WorkingFolder folder, Data input, TestOptions options) throws IOException {
    for (Map.Entry<String, Path> file : options.files().entrySet()) {
      folder.put(file.getKey(), Data.of(file.getValue()));
    }
    if (inputFile.isEmpty()) {
      return input;
    }
    folder.put(inputFile.get(), input);
    return Data.EMPTY;
  }

  /** Returns the solution's output, which can be read until the folder is closed. */
  public Data collect(WorkingFolder folder, RunResult run) throws IOException {
    return outputFile.isEmpty() ? run.output() : folder.take(outputFile.get()).orElse(Data.EMPTY);
  }
}
