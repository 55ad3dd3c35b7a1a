package pagelab.exercise.table;

/**
 * A part of a table that earns marks. The first two always do, and a set can ask for the others.
 */
public enum Ask {
  RESULTS(30),
  EVICTIONS(70),
  FRAMES(30),
  BITS(30),
  HAND(15),
  WRITE_BACKS(15),
  TOTALS(15);

  private final double usualWeight;

  Ask(double usualWeight) {
    this.usualWeight = usualWeight;
  }

  double usualWeight() {
    return usualWeight;
  }
}
