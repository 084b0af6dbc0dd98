package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.SpeedProbe;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Workspace;

/** This machine, set up for compiling and judging. */
record Bench(
    Workspace workspace,
    Tools tools,
    Languages languages,
    Sandbox sandbox,
    double timeScale,
    int jobs) {

  Compiler compiler(Progress progress) {
    long cpuMs = Math.round(Compiler.LIMITS.cpuMs() * Math.max(1, timeScale));
    RunLimits limits = RunLimits.of(cpuMs, Compiler.LIMITS.memoryKiB());
    return new Compiler(workspace, languages, sandbox.runner(), limits, progress);
  }

  SpeedProbe speedProbe(Progress progress) {
    return new SpeedProbe(workspace, languages, compiler(progress), sandbox.runner());
  }

  /** To be called once a program has been too slow. */
  void noteIfSlow(Progress progress) throws IOException {
    progress.status("timing a fixed workload");
    speedProbe(progress)
        .hintAfterTimeOut(timeScale)
        .ifPresent(hint -> progress.phase("note: " + hint));
  }

  /** A judge for the problem. Warns of whatever keeps it from applying the limits in full. */
  Judge judge(Problem problem, Progress progress) throws IOException {
    Limits limits = problem.limits().scaled(timeScale);
    long stackKiB = sandbox.runner().maxStackKiB();
    if (stackKiB < limits.memoryKiB()) {
      progress.warn(
          "the hard stack limit is only "
              + stackKiB
              + " KiB, so deep recursion in native code may crash here and pass on a real judge;"
              + " see 'ulimit -H -s'");
    }
    if (!sandbox.runner().isExact()) {
      progress.warn("time and memory are approximate on this system; see 'contest doctor'");
    }
    return new Judge(new Referee(problem, limits, sandbox.runner()), jobs);
  }

  /** Says so if anything but the jury's own solutions is about to run unprotected. */
  void warnIfExposed(Problem problem, List<Path> files, Progress progress) throws IOException {
    Path jury = problem.folder().toRealPath().resolve("submissions");
    for (Path file : sandbox.works() ? List.<Path>of() : files) {
      if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(jury)) {
        progress.warn(
            "running WITHOUT A SANDBOX: the program can read and change your files and use the"
                + " network. There is none because "
                + sandbox.description()
                + ". --sandbox=require refuses instead.");
        return;
      }
    }
  }
}
