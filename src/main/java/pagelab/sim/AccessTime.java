package pagelab.sim;

/** The formulas for average access time, from memory time Tm, disk time Td and fault rate p. */
public enum AccessTime {
  /** (1 - p)·Tm + p·Td: OSTEP's earlier editions. */
  WEIGHTED,
  /** Tm + p·Td: OSTEP's later editions. */
  ADDITIVE,
  /** (1 - p)·Tm + p·Td·(1 + q), where q is the share of dirty victims: Tsinghua. */
  WITH_WRITE_BACKS;

  /** The average, in the unit of the two times. */
  public double average(double memoryTime, double diskTime, double faultRate, double dirtyShare) {
    return switch (this) {
      case WEIGHTED -> (1 - faultRate) * memoryTime + faultRate * diskTime;
      case ADDITIVE -> memoryTime + faultRate * diskTime;
      case WITH_WRITE_BACKS ->
          (1 - faultRate) * memoryTime + faultRate * diskTime * (1 + dirtyShare);
    };
  }

  /** The fault rate at which the average is {@code target}; each formula is linear in that rate. */
  public double faultRate(double memoryTime, double diskTime, double target, double dirtyShare) {
    return (target - memoryTime) / (average(memoryTime, diskTime, 1, dirtyShare) - memoryTime);
  }
}
