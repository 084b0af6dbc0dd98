package movingintervals.harness.machine;

import java.io.IOException;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.executor.ProcessExecutor;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.SandboxRequirement;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Scheduler;

/** This machine, set up for compiling and running programs. */
public record JudgingMachine(
    Workspace workspace,
    Tools tools,
    Languages languages,
    Sandbox sandbox,
    Compiler compiler,
    ProcessExecutor executor,
    double timeScale,
    Scheduler scheduler,
    Clock clock,
    Progress progress) {
  public JudgingMachine(
      Workspace workspace,
      Tools tools,
      Languages languages,
      Sandbox sandbox,
      SandboxRequirement sandboxRequirement,
      double timeScale,
      int jobs,
      Progress progress) {
    this(
        workspace,
        tools,
        languages,
        sandbox,
        new Compiler(
            workspace,
            languages,
            sandbox.runner(),
            sandboxRequirement,
            compilation(timeScale),
            progress),
        timeScale,
        jobs,
        progress);
  }

  private JudgingMachine(
      Workspace workspace,
      Tools tools,
      Languages languages,
      Sandbox sandbox,
      Compiler compiler,
      double timeScale,
      int jobs,
      Progress progress) {
    this(
        workspace,
        tools,
        languages,
        sandbox,
        compiler,
        new ProcessExecutor(sandbox.runner(), languages, compiler, jobs),
        timeScale,
        new Scheduler(jobs),
        Clock.SYSTEM,
        progress);
  }

  private static RunLimits compilation(double timeScale) {
    return RunLimits.of(
        Math.round(Compiler.LIMITS.cpuMs() * Math.max(1, timeScale)), Compiler.LIMITS.memoryKiB());
  }

  public int jobs() {
    return scheduler.count();
  }

  public Runner runner() {
    return sandbox.runner();
  }

  public SpeedProbe speedProbe() {
    return new SpeedProbe(workspace, languages, compiler, runner());
  }

  /** Tells the user if this machine is slow. Call it after a program has been too slow. */
  public void noteIfSlow() throws IOException {
    progress.begin(Event.Step.TIMING_THE_MACHINE, "");
    speedProbe().hintAfterTimeOut(timeScale).ifPresent(hint -> progress.note(hint));
  }
}
