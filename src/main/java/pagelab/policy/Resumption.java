package pagelab.policy;

/**
 * How a student's hidden state may have gone on after a wrong eviction. A table does not show it,
 * so marking tries each reading and keeps the kindest.
 */
public enum Resumption {
  /** The scan ran as the rule says, then the hand moved past the page that the student chose. */
  PAST_VICTIM,
  /**
   * The hand walked straight to the student's page; with no fixed frames, only what they wrote
   * went.
   */
  AS_WRITTEN,
  /** The hand ended where the rule leaves it; with no fixed frames, what the rule releases went. */
  BY_THE_RULE
}
