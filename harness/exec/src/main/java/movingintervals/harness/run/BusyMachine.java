package movingintervals.harness.run;

import movingintervals.harness.support.Fault;

/** When other work on the machine makes a measured time unreliable. */
public final class BusyMachine {
  /** Shared caches and hyper-threads can multiply the CPU time of the same work by this factor. */
  public static final double SLOWDOWN = 1.5;

  /** A run is starved if its time waiting for a core exceeds its CPU time by this factor. */
  private static final int WAITS_PER_RUN = 2;

  private static final long SHORTEST_WAIT_MS = 300;

  private BusyMachine() {}

  static boolean starves(long cpuMs, long waitedMs) {
    return waitedMs > Math.max(SHORTEST_WAIT_MS, WAITS_PER_RUN * cpuMs);
  }

  public static Fault fault(String evidence) {
    return new TooBusy(evidence);
  }

  /** The fault of a machine on which a time cannot be trusted. */
  public static final class TooBusy extends Fault {
    private static final long serialVersionUID = 1L;

    private TooBusy(String evidence) {
      super(
          JURY_OR_TOOL,
          "the machine is too busy to measure time: "
              + evidence
              + ". Try again when less is running");
    }
  }
}
