package movingintervals.harness.judge;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.testset.TestCase;

/** A quicker way than a process for each test to see that a program passes some. Thread-safe. */
public interface Screen {
  /** By the identity of each test that the judge need not run, a pass without figures. */
  Map<String, TestResult> passesAmong(Program program, List<TestCase> tests) throws IOException;
}
