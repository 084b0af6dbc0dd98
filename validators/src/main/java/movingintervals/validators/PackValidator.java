package movingintervals.validators;

/** Input of Ferries at the Quay: all ferries together are no longer than the quay. */
public final class PackValidator extends EqualIntervalsValidator {
  public PackValidator() {
    super(true);
  }
}
