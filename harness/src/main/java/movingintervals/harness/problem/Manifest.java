package movingintervals.harness.problem;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import movingintervals.generators.Generators;
import movingintervals.generators.Solver;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Yaml;
import movingintervals.validators.Bounds;
import movingintervals.validators.Range;
import movingintervals.validators.Validator;
import ru.ifmo.testlib.Checker;

/** Reads problem.yaml. */
final class Manifest {
  static final String FILE = "problem.yaml";

  private static final long MAX_TIME_MS = 600_000;
  private static final long MIN_MEMORY_MIB = 16;
  private static final long MAX_MEMORY_MIB = 65_536;

  private Manifest() {}

  static Problem read(Path folder) {
    Yaml manifest =
        Yaml.read(folder.resolve(FILE))
            .withKeys(
                "format",
                "title",
                "limits",
                "bounds",
                "validator",
                "checker",
                "generators",
                "solver",
                "reference",
                "unique_answer",
                "credits");
    Yaml limits = manifest.get("limits").withKeys("time_ms", "memory_mib");
    return new Problem(
        FileTrees.name(folder),
        folder,
        manifest.get("title").text(),
        new Limits(
            limits.get("time_ms").integer(1, MAX_TIME_MS),
            limits.get("memory_mib").integer(MIN_MEMORY_MIB, MAX_MEMORY_MIB)),
        bounds(manifest.get("bounds")),
        instance(manifest.get("validator"), Validator.class),
        instance(manifest.get("checker"), Checker.class),
        instance(manifest.get("generators"), Generators.class),
        instance(manifest.get("solver"), Solver.class),
        manifest.get("reference").text(),
        manifest.find("unique_answer").map(Yaml::bool).orElse(false),
        manifest.find("credits").map(Credits::read).orElse(Credits.NONE));
  }

  private static Bounds bounds(Yaml bounds) {
    Map<String, Range> ranges = new HashMap<>();
    for (Map.Entry<String, Yaml> bound : bounds.entries().entrySet()) {
      List<Yaml> ends = bound.getValue().items();
      if (ends.size() != 2) {
        throw bound.getValue().fault("a bound is [minimum, maximum]");
      }
      long min = ends.get(0).integer(Long.MIN_VALUE, Long.MAX_VALUE);
      ranges.put(bound.getKey(), new Range(min, ends.get(1).integer(min, Long.MAX_VALUE)));
    }
    return new Bounds(ranges);
  }

  private static <T> T instance(Yaml className, Class<T> role) {
    String name = className.text();
    try {
      Class<?> type = Class.forName(name, false, Manifest.class.getClassLoader());
      if (!role.isAssignableFrom(type)) {
        throw className.fault(name + " does not implement " + role.getName());
      }
      return role.cast(type.getConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      throw className.fault("there is no class " + name);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw className.fault("cannot call a public constructor of " + name + ": " + e);
    }
  }
}
