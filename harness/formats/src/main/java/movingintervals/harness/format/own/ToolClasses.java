package movingintervals.harness.format.own;

import movingintervals.generators.Generators;
import movingintervals.generators.Solver;
import movingintervals.harness.support.Yaml;

/** Finds the classes that a manifest names. */
final class ToolClasses {
  private ToolClasses() {}

  static <T> T instance(Yaml className, Class<T> role) {
    String name = className.text();
    try {
      Class<?> type = Class.forName(name, false, ToolClasses.class.getClassLoader());
      if (!role.isAssignableFrom(type)) {
        throw className.fault(name + " does not implement " + role.getName());
      }
      return role.cast(type.getConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      String hint =
          role == Solver.class
              ? "; without this key, the reference writes the answers"
              : role == Generators.class
                  ? "; programs that generate are named in " + TestPlan.FILE
                  : ", and no such file in the problem's folder";
      throw className.fault("there is no class " + name + hint);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw className.fault("cannot call a public constructor of " + name + ": " + e);
    }
  }
}
