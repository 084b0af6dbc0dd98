package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.SavedRun;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Data;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The output of {@code run --json}. */
record RunJson(
    Verdict verdict,
    long cpuMs,
    long wallMs,
    long peakKiB,
    String test,
    String input,
    String output,
    String answer,
    String stderr,
    String message,
    @Nullable String dialogue,
    @Nullable String outputFile,
    String answerFile) {
  static RunJson of(TestCase test, Judgement judgement) throws IOException {
    Optional<TestResult> result = judgement.runs().stream().map(Judgement.Run::result).findFirst();
    Optional<SavedRun> saved = result.flatMap(run -> run.traces().saved());
    return new RunJson(
        judgement.verdict(),
        judgement.max(TestResult::cpuMs),
        judgement.max(TestResult::wallMs),
        judgement.max(TestResult::peakKiB),
        test.name(),
        test.input().toString(),
        textOf(saved.map(SavedRun::output)),
        Data.of(test.answer()).text(),
        textOf(saved.map(SavedRun::stderr)),
        result.map(TestResult::message).or(judgement::compileError).orElse(""),
        StringUtils.defaultIfEmpty(textOf(saved.map(SavedRun::dialogue)), null),
        saved.map(files -> files.output().toString()).orElse(null),
        test.answer().toString());
  }

  private static String textOf(Optional<Path> file) throws IOException {
    return file.isEmpty() ? "" : Data.of(file.get()).text();
  }
}
