package movingintervals.harness.verify;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.DialogueReplay;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.PassController;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.testset.TestCase;

/** Replays the dialogues that the statement shows as samples. */
final class DialoguesCheck {
  private DialoguesCheck() {}

  static CheckFindings run(Subject subject) throws IOException {
    Problem problem = subject.problem();
    CheckFindings result = new CheckFindings();
    Optional<PassController> interactor = problem.task().interactor();
    List<Handouts.Sample> dialogues =
        interactor.isEmpty()
            ? List.of()
            : problem.files().handouts().samples().stream()
                .filter(sample -> sample.dialogue().isPresent())
                .toList();
    if (dialogues.isEmpty()) {
      return result.notApplicable("no sample is a written dialogue");
    }
    if (problem.task().mostPasses() > 1) {
      return result.skip("a dialogue of several passes is not replayed");
    }
    DialogueReplay replay =
        new DialogueReplay(subject.settings().machine(), interactor.orElseThrow());
    for (Handouts.Sample sample : dialogues) {
      Optional<TestCase> test =
          subject.tests().stream()
              .filter(one -> one.name().equals("sample/" + sample.name()))
              .findAny();
      if (test.isEmpty()) {
        result.skip(sample.name() + ".interaction has no " + sample.name() + ".in to replay it on");
      } else {
        replay.defectOf(sample, test.get().data()).ifPresent(result::fail);
        result.examined(1);
      }
    }
    return result;
  }
}
