package movingintervals.harness.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.TimeBudget;

/**
 * Decides whether a failure is really the program's fault, when the jury's answer is only the
 * output of one accepted solution. To decide, it runs other accepted solutions on the input.
 */
final class FailureReview {
  private static final int MOST_ASKED = 4;

  private record Peer(@Override String name, @Override Build.Program program)
      implements AcceptedSolutions.Member {}

  private final SearchContext context;
  private final Path candidate;
  private final Lazy<AcceptedSolutions> peers = new Lazy<>(this::compilePeers);

  FailureReview(SearchContext context, Path candidate) {
    this.context = context;
    this.candidate = candidate;
  }

  /**
   * Returns the failure if it is the program's fault. If at least half of the accepted solutions
   * reject the answer, it records a doubt instead.
   */
  Optional<Failure> weigh(Failure failure) throws IOException {
    Problem problem = context.supply().problem();
    if (failure.failing().isStored()
        || !problem.jury().answers().isASubmission()
        || problem.reference().isEmpty()) {
      return Optional.of(failure);
    }
    List<String> agree = new ArrayList<>();
    List<String> differ = new ArrayList<>();
    long slowestMs = 0;
    for (AcceptedSolutions.Member peer : peers.get().members()) {
      Optional<TestResult> result = peers.get().judge(peer, failure.failing());
      slowestMs = Math.max(slowestMs, result.map(TestResult::cpuMs).orElse(0L));
      if (result.map(TestResult::failedApartFromTime).orElse(true)) {
        differ.add(
            peer.name()
                + " ("
                + result
                    .map(
                        run ->
                            run.untimed().verdict() + ", " + Printable.line(run.untimed().reason()))
                    .orElse("the checker fails on its output")
                + ")");
      } else if (!result.orElseThrow().cutShort()) {
        agree.add(peer.name());
      }
    }
    // An inferred limit would have been longer with this input among the tests.
    if (context.limitIsInferred()
        && !failure.result().failedApartFromTime()
        && (isAccepted()
            || slowestMs * problem.timing().headroom() > context.judge().timeLimitMs())) {
      return Optional.empty();
    }
    if (!differ.isEmpty() && differ.size() >= agree.size()) {
      context.supply().recordJuryError(disagreement(failure, agree, differ));
      return Optional.empty();
    }
    String note =
        differ.isEmpty()
            ? ""
            : "This accepted solution fails it too: " + String.join(", ", differ) + ".";
    // When an accepted solution fails, the cause is far more often a missing rule in the validator
    // than a wrong solution.
    if (isAccepted()) {
      note =
          "Check first that the statement allows this input; if it does not, the validator is wrong. "
              + (agree.size() > 1
                  ? "Otherwise this submission is wrong: "
                      + String.join(", ", agree)
                      + " agree against it. "
                  : "No third accepted solution shows whether this submission or the reference is wrong. ")
              + note;
    }
    return Optional.of(failure.withNote(note.strip()));
  }

  private Fault disagreement(Failure failure, List<String> agree, List<String> differ)
      throws IOException {
    String blame =
        differ.size() > agree.size()
            ? "The reference "
                + context.supply().problem().reference()
                + " is outvoted, so the reference or the validator is probably wrong"
            : "They are evenly divided; --brute can decide";
    return Fault.jury(
        "the accepted solutions disagree. These differ from the reference's answer: "
            + String.join(", ", differ)
            + ". "
            + blame
            + ". The input:\n"
            + Failure.excerpt(failure.failing().input()));
  }

  private boolean isAccepted() throws IOException {
    for (Submission submission : context.supply().problem().readSubmissions()) {
      if (submission.expected() == Expected.AC && Files.isSameFile(submission.file(), candidate)) {
        return true;
      }
    }
    return false;
  }

  /** Compiles a few accepted solutions: the reference first, and never the candidate. */
  private AcceptedSolutions compilePeers() throws IOException {
    Problem problem = context.supply().problem();
    JudgingMachine machine = context.supply().machine();
    List<Submission> asked = new ArrayList<>();
    for (Submission submission : problem.readSubmissions()) {
      if (submission.expected() == Expected.AC
          && Candidates.obstacleTo(machine, problem, submission).isEmpty()
          && !Files.isSameFile(submission.file(), candidate)) {
        asked.add(problem.isReference(submission) ? 0 : asked.size(), submission);
      }
    }
    List<Peer> compiled =
        Candidates.runnable(machine, problem, asked.stream().limit(MOST_ASKED).toList()).stream()
            .map(one -> new Peer(one.submission().name(), one.program()))
            .toList();
    return new AcceptedSolutions(
        context, compiled, problem.jury().usualOptions(), TimeBudget.SPENT);
  }
}
