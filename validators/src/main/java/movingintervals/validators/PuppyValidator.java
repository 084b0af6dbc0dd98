package movingintervals.validators;

/** Input of Blue Puppy and UFOs: all UFOs together are at least as long as the beach. */
public final class PuppyValidator extends EqualIntervalsValidator {
  public PuppyValidator() {
    super(false);
  }
}
