package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.export.Solution;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.UserFiles;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * The solutions in sol/. What they should get follows from task-maker's "@check" comments, or from
 * the folders of our export.
 */
record CmsSolutions(
    Path folder,
    CmsSources sources,
    Lazy<List<PlannedTest>> plan,
    List<String> subtasks,
    Grading grading) {
  private static final Pattern CHECK = Pattern.compile("@check-([\\w-]+):(.*)");
  private static final int MAX_MIB = 4;

  private static final Map<String, Demand> CHECKS =
      Map.of(
          "accepted", Demand.onTests(Set.of(Verdict.AC), Set.of()),
          "wrong-answer", Demand.onTests(Demand.ANY, Demand.WRONG),
          "time-limit-exceeded", Demand.onTests(Demand.ANY, Set.of(Verdict.TLE)),
          "memory-limit-exceeded", Demand.onTests(Demand.ANY, Set.of(Verdict.MLE)),
          "runtime-error", Demand.onTests(Demand.ANY, Set.of(Verdict.RTE)),
          "zero", Demand.onTests(Demand.ANY, Demand.FAILURES));

  /** The official solution, or else the first accepted one. */
  Optional<Path> reference() throws IOException {
    Optional<Path> official = official().stream().findFirst();
    return official.isPresent()
        ? official
        : sources.allowedFolders().list(folder.resolve("accepted")).stream()
            .filter(CmsSources::isAProgram)
            .min(Comparator.comparing(Files::isDirectory));
  }

  private List<Path> official() throws IOException {
    return sources.named("sol", "solution|soluzione").stream()
        .filter(CmsSources::isAProgram)
        .toList();
  }

  String nameOf(Path solution) {
    return folder.relativize(solution).toString();
  }

  List<Submission> list() throws IOException {
    List<Submission> all = new ArrayList<>();
    List<Path> official = official();
    for (Path entry : sources.allowedFolders().list(folder)) {
      String name = FileTrees.name(entry);
      Optional<Expected> kind =
          Stream.of(Expected.values())
              .filter(one -> Solution.folderOf(one).equals(name))
              .findFirst()
              .or(() -> Optional.of(Expected.OTHER).filter(any -> name.equals("borderline")));
      if (kind.isPresent() && Files.isDirectory(entry)) {
        for (Path file :
            sources.allowedFolders().list(entry).stream().filter(CmsSources::isAProgram).toList()) {
          all.add(submission(file, kind.get()));
        }
      } else if (CmsSources.isAProgram(entry) && !name.matches("(grader|stub|template)\\..*")) {
        all.add(submission(entry, official.contains(entry) ? Expected.AC : Expected.OTHER));
      }
    }
    all.sort(Comparator.comparing(Submission::expected));
    return all;
  }

  private Submission submission(Path file, Expected kind) throws IOException {
    List<Demand> demands =
        new ArrayList<>(
            switch (kind) {
              case AC -> List.of(Demand.only(Set.of(Verdict.AC)));
              case WA, TLE, MLE, RTE, REJECTED -> List.of(Demand.only(Demand.FAILURES));
              case PARTIAL, OTHER -> List.<Demand>of();
            });
    Set<String> accepted = new HashSet<>();
    String text =
        Files.isDirectory(sources.allowedFolders().require(file))
            ? ""
            : UserFiles.decode(UserFiles.read(file, MAX_MIB));
    for (MatchResult check : CHECK.matcher(text).results().toList()) {
      for (String subtask : subtasksIn(check.group(2), file)) {
        demands.add(demandOf(check.group(1), subtask, file));
        if (check.group(1).equals("accepted")) {
          accepted.add(subtask);
        }
      }
    }
    return new Submission(
        nameOf(file),
        file,
        kind == Expected.OTHER && accepted.containsAll(subtasks) ? Expected.AC : kind,
        demands);
  }

  private List<String> subtasksIn(String patterns, Path file) {
    List<String> all = new ArrayList<>();
    for (String pattern : StringUtils.split(patterns.replaceFirst("\\s\\*/\\s*$", ""))) {
      List<String> named =
          subtasks.stream().filter(name -> FilenameUtils.wildcardMatch(name, pattern)).toList();
      if (named.isEmpty()) {
        throw Fault.usage(
            file
                + ": an @check comment names '"
                + Printable.line(pattern)
                + "', but the subtasks are "
                + subtasks);
      }
      all.addAll(named);
    }
    return all;
  }

  /** A check is about the subtask's own tests. */
  private Demand demandOf(String check, String subtask, Path file) throws IOException {
    if (check.equals("partial-score")) {
      double points =
          grading.subtasks().get(subtasks.indexOf(subtask)).points().orElseThrow().doubleValue();
      return Demand.ofScore(
              Demand.ofLessThan(points).score().orElseThrow().withoutOnly(Bound.End.MIN))
          .onGroup(subtask);
    }
    Demand demand = CHECKS.get(check);
    if (demand == null) {
      throw Fault.usage(
          file
              + ": @check-"
              + check
              + " is not supported; there are partial-score and "
              + new TreeSet<>(CHECKS.keySet()));
    }
    Set<String> own =
        plan.get().stream()
            .filter(
                test ->
                    test.source()
                        .options()
                        .flatMap(TestOptions::group)
                        .equals(Optional.of(subtask)))
            .map(PlannedTest::name)
            .collect(Collectors.toSet());
    return demand.on("the subtask " + subtask, own::contains);
  }
}
