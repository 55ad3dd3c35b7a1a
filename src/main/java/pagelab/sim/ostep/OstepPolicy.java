package pagelab.sim.ostep;

import pagelab.policy.Common;
import pagelab.policy.Frames;
import pagelab.policy.Rule;
import pagelab.policy.Tie;

/** The script's policies, as settings of ours. */
public enum OstepPolicy {
  FIFO("FirstIn", "Lastin "),
  LRU("LRU", "MRU"),
  MRU("LRU", "MRU"),
  OPT("Left ", "Right"),
  UNOPT("Left ", "Right"),
  RAND("Left ", "Right"),
  CLOCK("Left ", "Right");

  private final String leftEnd;
  private final String rightEnd;

  OstepPolicy(String leftEnd, String rightEnd) {
    this.leftEnd = leftEnd;
    this.rightEnd = rightEnd;
  }

  /** The script's "clock bits" are the highest value of a page's counter, not its width. */
  Rule rule(int clockBits) {
    return switch (this) {
      case FIFO, LRU, MRU, RAND -> Rule.of(name());
      case OPT -> Rule.of("opt").with(Common.TIE, Tie.LIFO);
      case UNOPT -> Rule.of("unopt").with(Common.TIE, Tie.FIFO);
      case CLOCK -> Rule.of("random-clock").with(Common.COUNTER_MAX, Math.max(0, clockBits));
    };
  }

  /** The time by which the script lists memory, earliest on the left. */
  long listedBy(Frames frames, int frame) {
    return this == LRU || this == MRU ? frames.usedAt(frame) : frames.loadedAt(frame);
  }

  /** A list of pages between the labels of its two ends. */
  String between(String pages) {
    return leftEnd
        + " -> "
        + " ".repeat(Math.max(0, 12 - pages.length()))
        + pages
        + " <- "
        + rightEnd;
  }
}
