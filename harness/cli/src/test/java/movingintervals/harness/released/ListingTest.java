package movingintervals.harness.released;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ListingTest {
  private final Listing released = new Listing().add("export", "--out").add("export", "demands a");

  @Test
  void additionsAndLiftedDemandsBreakNothing() {
    Listing today =
        new Listing().add("export", "--out").add("export", "--zip").add("import", "demands b");
    assertThat(today.breachesOf(released)).isEmpty();
  }

  @Test
  void aLostFactIsABreachEvenIfAnotherSubjectHasIt() {
    assertThat(new Listing().add("import", "--out").breachesOf(released))
        .containsExactly("gone or changed: export: --out");
  }

  @Test
  void aNewDemandOfAReleasedSubjectIsABreach() {
    Listing today = new Listing().add("export", "--out").add("export", "demands b");
    assertThat(today.breachesOf(released)).containsExactly("new: export: demands b");
  }
}
