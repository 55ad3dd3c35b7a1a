package pagelab.sim;

/** The time that an access takes, in nanoseconds, when it hits and when it goes to disk. */
public record Latency(double memory, double disk) {
  /** The average over a run, in nanoseconds. */
  public double average(AccessTime formula, Totals totals) {
    return formula.average(memory, disk, totals.faultRate(), totals.dirtyShare());
  }
}
