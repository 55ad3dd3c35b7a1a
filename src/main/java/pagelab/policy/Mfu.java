package pagelab.policy;

import pagelab.text.Message;

/** Most frequently used: counts as {@link Lfu} does, and the page with the highest count goes. */
final class Mfu extends Lfu {
  static final PolicyType TYPE = counting("mfu", Mfu::new);

  Mfu(Frames frames, Settings settings) {
    super(frames, settings);
  }

  @Override
  long rank(int frame) {
    return -super.rank(frame);
  }

  @Override
  Message why(int victim, int rival) {
    return compare("reason.highest-count", victim, rival, this::note);
  }
}
