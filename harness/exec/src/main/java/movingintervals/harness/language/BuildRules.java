package movingintervals.harness.language;

import java.util.Optional;
import java.util.OptionalLong;
import movingintervals.harness.run.RunLimits;

/**
 * What a package says about building one solution.
 *
 * @param refusal why a judge would refuse the solution without compiling it
 * @param entryPoint the class to start if the language has classes, and else the file
 */
public record BuildRules(
    Optional<String> refusal,
    Optional<String> entryPoint,
    OptionalLong timeMs,
    OptionalLong memoryMiB) {
  public static final BuildRules NONE =
      new BuildRules(
          Optional.empty(), Optional.empty(), OptionalLong.empty(), OptionalLong.empty());

  BuildRules refusing(String reason) {
    return new BuildRules(Optional.of(reason), entryPoint, timeMs, memoryMiB);
  }

  BuildRules startingAt(Optional<String> other) {
    return new BuildRules(refusal, other, timeMs, memoryMiB);
  }

  public BuildRules withoutRefusal() {
    return new BuildRules(Optional.empty(), entryPoint, timeMs, memoryMiB);
  }

  /**
   * The limits for compiling the solution. The usual limits already include this machine's time
   * scale, and the package's time limit gets the same scale.
   */
  RunLimits limits(RunLimits usual) {
    return RunLimits.of(
        timeMs.isPresent()
            ? timeMs.getAsLong() * usual.cpuMs() / Compiler.LIMITS.cpuMs()
            : usual.cpuMs(),
        memoryMiB.isPresent() ? memoryMiB.getAsLong() << 10 : usual.memoryKiB());
  }
}
