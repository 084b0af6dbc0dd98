package movingintervals.harness.search;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Printable;

/** Asks the accepted submissions about a failure, where the answer is only that of one of them. */
final class SecondOpinions {
  private static final int MOST_ASKED = 4;

  private record Peer(String name, Build.Program program) {}

  private final CaseSupply supply;
  private final Source candidate;
  private final boolean limitIsInferred;
  private final Lazy<List<Peer>> peers = new Lazy<>(this::compilePeers);

  SecondOpinions(CaseSupply supply, Source candidate, boolean limitIsInferred) {
    this.supply = supply;
    this.candidate = candidate;
    this.limitIsInferred = limitIsInferred;
  }

  /** The failure, unless the jury is divided on its input, which is then noted. */
  Optional<Failure> weigh(Failure failure, Referee referee) throws IOException {
    Problem problem = supply.problem();
    if (failure.failing().isStored()
        || !problem.jury().answers().isASubmission()
        || problem.reference().isEmpty()) {
      return Optional.of(failure);
    }
    List<String> agree = new ArrayList<>();
    List<String> differ = new ArrayList<>();
    long slowestMs = 0;
    for (Peer peer : peers.get()) {
      TestResult result =
          referee.judge(peer.program(), failure.failing().data(), referee.limits().timeMs());
      slowestMs = Math.max(slowestMs, result.cpuMs());
      if (result.failedApartFromTime()) {
        differ.add(
            peer.name()
                + " ("
                + result.untimed().verdict()
                + ", "
                + Printable.line(result.untimed().reason())
                + ")");
      } else if (!result.cutShort()) {
        agree.add(peer.name());
      }
    }
    // An inferred limit would have been longer with this input among the tests.
    if (limitIsInferred
        && !failure.result().failedApartFromTime()
        && (isAccepted() || slowestMs * problem.timing().headroom() > referee.limits().timeMs())) {
      return Optional.empty();
    }
    if (!differ.isEmpty() && differ.size() >= agree.size()) {
      supply.noteDoubt(division(failure, agree, differ));
      return Optional.empty();
    }
    String note =
        differ.isEmpty()
            ? ""
            : "This is wrong on it too, though accepted: " + String.join(", ", differ) + ".";
    if (isAccepted()) {
      note =
          // Most validators lack some rule, and the search finds that far more often than a wrong
          // jury.
          "Check first that the statement allows this input; if not, the fault is the validator's. "
              + (agree.size() > 1
                  ? "The fault is this submission's otherwise: "
                      + String.join(", ", agree)
                      + " agree against it. "
                  : "No third accepted solution tells whether the fault is its or the reference's. ")
              + note;
    }
    return Optional.of(failure.withNote(note.strip()));
  }

  private Fault division(Failure failure, List<String> agree, List<String> differ)
      throws IOException {
    String blame =
        differ.size() > agree.size()
            ? "The reference "
                + supply.problem().reference()
                + " is outvoted, so the fault is probably its, or the validator's"
            : "They are evenly divided; --brute can decide";
    return Fault.jury(
        "the accepted solutions disagree. Against the reference's answer are "
            + String.join(", ", differ)
            + ". "
            + blame
            + ". The input:\n"
            + Failure.excerpt(failure.failing().input()));
  }

  private boolean isAccepted() throws IOException {
    for (Submission submission : supply.problem().readSubmissions()) {
      if (submission.expected() == Expected.AC
          && Files.isSameFile(submission.file(), candidate.file())) {
        return true;
      }
    }
    return false;
  }

  /** The reference first, and never the candidate. */
  private List<Peer> compilePeers() throws IOException {
    Problem problem = supply.problem();
    JudgingMachine machine = supply.machine();
    List<Submission> asked = new ArrayList<>();
    for (Submission submission : problem.readSubmissions()) {
      Optional<Language> language =
          submission.expected() == Expected.AC
              ? problem.files().languageOf(submission.file(), machine.languages())
              : Optional.empty();
      if (language.isPresent()
          && machine.languages().toolchain(language.get()).isPresent()
          && !Files.isSameFile(submission.file(), candidate.file())) {
        asked.add(problem.isReference(submission) ? 0 : asked.size(), submission);
      }
    }
    machine.progress().status("compiling the accepted solutions");
    return machine
        .cores()
        .map(
            asked.stream().limit(MOST_ASKED).toList(),
            submission ->
                machine.compiler().compile(problem.sourceOf(submission.file(), machine.languages()))
                        instanceof Build.Program program
                    ? Optional.of(new Peer(submission.name(), program))
                    : Optional.<Peer>empty())
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
