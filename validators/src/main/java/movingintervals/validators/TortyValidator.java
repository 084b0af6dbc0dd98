package movingintervals.validators;

/** Input of Torty and Shields: all shields together fit in the battle interval. */
public final class TortyValidator extends EqualIntervalsValidator {
  public TortyValidator() {
    super(true);
  }
}
