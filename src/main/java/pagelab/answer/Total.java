package pagelab.answer;

/** A total that a sheet can ask for beneath a table. */
public enum Total {
  HITS,
  FAULTS,
  REPLACEMENTS,
  WRITE_BACKS,
  HIT_RATE,
  FAULT_RATE,
  /** The hit rate with each page's first reference left out. */
  WARM_HIT_RATE
}
