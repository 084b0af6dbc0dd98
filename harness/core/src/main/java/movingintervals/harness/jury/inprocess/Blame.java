package movingintervals.harness.jury.inprocess;

import java.util.function.Supplier;
import movingintervals.generators.UnsuitableArguments;
import movingintervals.harness.support.Fault;
import movingintervals.validators.InvalidInputException;

/**
 * Runs a problem's own classes, and turns a crash into a fault that names the part that crashed.
 */
final class Blame {
  private Blame() {}

  static <T> T onCrash(String culprit, String input, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException | UnsuitableArguments expected) {
      throw expected;
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      Fault fault = Fault.jury(culprit + " crashed on " + input + ": " + e);
      fault.initCause(e);
      throw fault;
    }
  }
}
