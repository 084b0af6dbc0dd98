package movingintervals.harness.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.TimeProposal;
import movingintervals.harness.judge.TimeSurvey;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestCache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Measure the accepted and the slow submissions, and propose a time limit.",
    footer = "%nExample: contest time PROBLEM --write")
final class TimeCommand extends RunningCommand {
  @Parameters(paramLabel = "PROBLEM", description = PROBLEMS)
  private List<String> problemNames = new ArrayList<>();

  @Option(names = "--write", description = "Put the proposed limit into problem.yaml.")
  private boolean write;

  @Option(names = "--fresh", description = "Measure again what was measured before.")
  private boolean fresh;

  @Mixin private SeedOption seedOption;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  int run(Session session) throws IOException {
    List<Problem> problems = session.problems().select(orCurrent(problemNames));
    for (Problem problem : problems) {
      boolean isUnpacked = problem.folder().startsWith(session.lazyMachine().workspace().root());
      if (write && (isUnpacked || problem.files().timeLimitWriter().isEmpty())) {
        throw Fault.usage(
            problem.name()
                + ": --write is for a folder in our own format; write the limit into this package yourself");
      }
    }
    JudgingMachine machine = session.machine();
    List<TimeProposal> proposals = new ArrayList<>();
    for (Problem problem : problems) {
      TimeProposal proposal =
          new TimeSurvey(
                  machine,
                  problem,
                  new TestCache(machine).getAnyway(problem, seedOption.seed(session.host())),
                  !fresh)
              .run();
      proposals.add(proposal);
      if (!json) {
        session.console().print(new TimeReport(proposal).text());
      } else if (proposal.proposedMs().isEmpty()) {
        session.console().phase(new TimeReport(proposal).conclusion());
      }
      Optional<Long> changed =
          proposal.proposedMs().filter(ms -> write && ms != problem.limits().timeMs());
      if (changed.isPresent()) {
        problem.files().timeLimitWriter().orElseThrow().accept(changed.get());
        session
            .console()
            .phase(
                problem.name()
                    + ": the time limit is now "
                    + changed.get()
                    + " ms; check it with 'contest verify --incremental'");
      }
    }
    if (json) {
      session.console().printJson(proposals.stream().map(TimeJson::of).toList());
    }
    return proposals.stream().allMatch(proposal -> proposal.proposedMs().isPresent())
        ? 0
        : Fault.EXAMINED_THING_FAILED;
  }
}
