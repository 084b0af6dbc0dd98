package movingintervals.harness.format.own;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import movingintervals.harness.jury.program.CmsManager;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.TestlibInteractor;
import movingintervals.harness.jury.program.TestlibProtocol;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.CommunicationTask;
import movingintervals.harness.problem.Copies;
import movingintervals.harness.problem.InteractiveTask;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.OutputOnlyTask;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Yaml;

/** Reads the keys of problem.yaml that decide the kind of the task. */
record TaskKeys(Yaml manifest) {
  private static final int MOST_PASSES = 10;

  TaskKeys {
    List<String> kinds =
        Stream.of("interactor", "manager", "output_only")
            .filter(
                key ->
                    manifest
                        .find(key)
                        .filter(value -> !key.equals("output_only") || value.bool())
                        .isPresent())
            .toList();
    if (kinds.size() > 1) {
      throw manifest
          .get(kinds.get(1))
          .fault("a problem with '" + kinds.get(0) + "' cannot have '" + kinds.get(1) + "' too");
    }
    Map.of("passes", "interactor", "processes", "manager")
        .forEach(
            (key, needed) -> {
              if (manifest.find(key).isPresent() && !kinds.contains(needed)) {
                throw manifest
                    .get(key)
                    .fault("only a problem with the key '" + needed + "' has '" + key + "'");
              }
            });
    if (kinds.contains("output_only") && manifest.find(GraderKey.NAME).isPresent()) {
      throw manifest.get(GraderKey.NAME).fault("an output-only task has no grader");
    }
    for (String key : List.of("tolerance", "unique_answer", "solver", "brute", "checker")) {
      if (manifest.find(key).isPresent()
          && (kinds.contains("manager")
              || (kinds.contains("interactor") && !key.equals("checker")))) {
        throw manifest
            .get(key)
            .fault(
                "with "
                    + (kinds.contains("manager") ? "a 'manager'" : "an 'interactor'")
                    + " there is no output to compare, so '"
                    + key
                    + "' has no use");
      }
    }
  }

  boolean isOutputOnly() {
    return manifest.find("output_only").filter(Yaml::bool).isPresent();
  }

  boolean hasADialogue() {
    return manifest.find("interactor").isPresent() || manifest.find("manager").isPresent();
  }

  /** The function makes a program of a role, from the value of that role's key. */
  TaskKind task(
      BiFunction<String, Yaml, JuryProgram> programs,
      Lazy<TestlibProtocol> protocol,
      Optional<OutputChecker> checker) {
    if (manifest.find("interactor").isPresent()) {
      int passes = count("passes", MOST_PASSES);
      return new InteractiveTask(
          new TestlibInteractor(
              programs.apply("interactor", manifest.get("interactor")), protocol, checker, passes),
          passes);
    }
    if (manifest.find("manager").isPresent()) {
      return new CommunicationTask(
          new CmsManager(
              programs.apply("manager", manifest.get("manager")),
              new Lazy<>(() -> protocol.get().scores() != TestlibProtocol.Scores.NONE)),
          new Copies(count("processes", Copies.MOST), false));
    }
    return isOutputOnly() ? new OutputOnlyTask(IoFiles.STANDARD) : BatchTask.STANDARD;
  }

  private int count(String key, int most) {
    return manifest.find(key).map(given -> (int) given.integer(1, most)).orElse(1);
  }
}
