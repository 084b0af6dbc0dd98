package movingintervals.harness.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A command that is ready to start.
 *
 * @param wrappers how many levels at the top of the process tree belong to the sandbox, and not to
 *     the program
 * @param filter a file that the sandbox gets as descriptor 3
 * @param landlock the rules to start the command under, if Landlock is the sandbox
 */
record Launch(
    List<String> words,
    Path directory,
    Map<String, String> environment,
    int wrappers,
    Path filter,
    Optional<LandlockRules> landlock) {
  Launch(
      List<String> words,
      Path directory,
      Map<String, String> environment,
      int wrappers,
      Path filter) {
    this(words, directory, environment, wrappers, filter, Optional.empty());
  }

  Launch under(LandlockRules rules) {
    return new Launch(words, directory, environment, wrappers, filter, Optional.of(rules));
  }

  /** Starts a shell script that gets the input file, the filter and the words as its arguments. */
  ProcessBuilder through(List<String> shell, Path input) {
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(shell));
    builder.command().addAll(List.of(input.toString(), filter.toString()));
    builder.command().addAll(words);
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.directory(directory.toFile());
  }
}
