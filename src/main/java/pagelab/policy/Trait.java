package pagelab.policy;

/** What the rest of pagelab must know about a policy without running it. */
public enum Trait {
  /** Needs the whole trace in advance. */
  LOOKS_AHEAD,
  /** Grows at each fault and releases pages unasked. */
  NO_FIXED_FRAMES,
  /** Any resident page is a right victim. */
  RANDOM,
  /** Its rule often leaves a choice to the {@code tie} setting. */
  TIES,
  R_BIT,
  M_BIT,
  HAND,
  /** Learns little or nothing without clock ticks. */
  TICKS,
  /** A user's own class, which has no sentences and no known mistakes. */
  PLUGIN
}
