package movingintervals.harness.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;

/** The programs that a user asks to have judged. */
public final class Candidates {
  private Candidates() {}

  /**
   * Reads the programs at these paths. A folder means every source file below it, but a submission
   * that is a folder counts as one program.
   */
  public static List<Source> read(JudgingMachine machine, Problem problem, List<Path> paths)
      throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Path given : paths) {
      Path path = problem.solutionNamed(given);
      if (!Files.isDirectory(path) || problem.hasOutputsAt(path, machine.languages())) {
        sources.add(problem.sourceOf(path, machine.languages()));
        continue;
      }
      Set<Path> programs = new LinkedHashSet<>();
      List<Submission> own = problem.holds(path) ? problem.readSubmissions() : List.of();
      for (Path file : FileTrees.visibleFilesBelow(path)) {
        if (machine.languages().find(file).isPresent()
            || problem.hasOutputsAt(programOf(file, own), machine.languages())) {
          programs.add(programOf(file, own));
        } else if (!Source.isHeader(FileTrees.name(file))) {
          machine.progress().warn(file + ": left out, as no language has its extension");
        }
      }
      if (programs.isEmpty()) {
        throw Fault.usage(path + ": this folder holds no source file");
      }
      for (Path program : programs) {
        sources.add(problem.sourceOf(program, machine.languages()));
      }
    }
    return sources;
  }

  public static List<Build> compile(JudgingMachine machine, List<Source> sources)
      throws IOException {
    return machine
        .scheduler()
        .map(
            sources,
            source -> {
              machine.progress().begin(Event.Step.COMPILING, source.file());
              return machine.compiler().compile(source);
            });
  }

  /** Why a submission cannot be run on this machine, if it cannot. */
  public static Optional<String> obstacleTo(
      JudgingMachine machine, Problem problem, Submission submission) throws IOException {
    Optional<Language> language = problem.languageOf(submission.file(), machine.languages());
    return language.isPresent() && machine.languages().toolchain(language.get()).isPresent()
        ? Optional.empty()
        : Optional.of(language.map(Language::missing).orElse("its language is unknown"));
  }

  /** A submission that is ready to run. */
  public record Compiled(Submission submission, Source source, Build.Program program) {}

  /**
   * Compiles the submissions of the wanted kinds, and warns about each one that cannot be compiled.
   */
  public static List<Compiled> runnable(
      JudgingMachine machine, Problem problem, Predicate<Expected> wanted) throws IOException {
    return runnable(
        machine,
        problem,
        problem.readSubmissions().stream().filter(one -> wanted.test(one.expected())).toList());
  }

  /** Compiles these submissions, and warns about each one that cannot be compiled. */
  public static List<Compiled> runnable(
      JudgingMachine machine, Problem problem, List<Submission> wanted) throws IOException {
    List<Submission> submissions = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    for (Submission submission : wanted) {
      Optional<String> obstacle =
          problem.hasOutputsAt(submission.file(), machine.languages())
              ? Optional.of("it is no program")
              : obstacleTo(machine, problem, submission);
      if (obstacle.isEmpty()) {
        submissions.add(submission);
        sources.add(problem.sourceOf(submission.file(), machine.languages()));
      } else {
        machine.progress().warn(submission.name() + ": left out; " + obstacle.get());
      }
    }
    List<Build> builds = compile(machine, sources);
    List<Compiled> compiled = new ArrayList<>();
    for (int i = 0; i < builds.size(); i++) {
      if (builds.get(i) instanceof Build.Program program) {
        compiled.add(new Compiled(submissions.get(i), sources.get(i), program));
      } else {
        machine.progress().warn(submissions.get(i).name() + ": left out, as it does not compile");
      }
    }
    return compiled;
  }

  private static Path programOf(Path file, List<Submission> submissions) throws IOException {
    for (Submission submission : submissions) {
      if (Files.isDirectory(submission.file())
          && file.resolveSibling(".").toRealPath().startsWith(submission.file().toRealPath())) {
        return submission.file();
      }
    }
    return file;
  }
}
