package movingintervals.harness.verify;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.DialogueReplay;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Examiner;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.testset.TestCase;

/** Replays the dialogues that the statement shows as samples. */
record DialoguesCheck(Problem problem, JudgingMachine machine) {
  CheckResult run(List<TestCase> tests) throws IOException {
    CheckResult result = new CheckResult(CheckName.SAMPLE_DIALOGUES);
    Optional<Examiner> interactor = problem.task().interactor();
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
    DialogueReplay replay = new DialogueReplay(machine, interactor.orElseThrow());
    for (Handouts.Sample sample : dialogues) {
      Optional<TestCase> test =
          tests.stream().filter(one -> one.name().equals("sample/" + sample.name())).findAny();
      if (test.isEmpty()) {
        result.skip(sample.name() + ".interaction has no " + sample.name() + ".in to replay it on");
      } else {
        machine
            .cores()
            .onOne(() -> replay.defectOf(sample, test.get().data()))
            .ifPresent(result::fail);
      }
    }
    return result.byTheStandardsOf(problem);
  }
}
