package movingintervals.harness.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CheckFindingsTest {
  @Test
  void aCheckPassesOnlyIfItExaminedSomething() {
    assertThat(stateOf(new CheckFindings().examined(1).warn("a remark")))
        .isEqualTo(CheckResult.State.PASSED);
    assertThat(stateOf(new CheckFindings())).isEqualTo(CheckResult.State.SKIPPED);
    assertThat(stateOf(new CheckFindings().examined(0).warn("a remark")))
        .isEqualTo(CheckResult.State.SKIPPED);
    assertThat(stateOf(new CheckFindings().notApplicable("no bounds")))
        .isEqualTo(CheckResult.State.NOT_APPLICABLE);
  }

  @Test
  void aSkippedPartHidesNoFailureAndAllowsNoPass() {
    CheckFindings whole = new CheckFindings().examined(5);
    whole.addAll(new CheckFindings().skip("no compiler"));

    assertThat(stateOf(whole)).isEqualTo(CheckResult.State.SKIPPED);
    assertThat(stateOf(whole.fail("wrong"))).isEqualTo(CheckResult.State.FAILED);
  }

  private static CheckResult.State stateOf(CheckFindings findings) {
    return findings.resultFor("a check").state();
  }
}
