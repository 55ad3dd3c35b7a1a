package pagelab.policy;

import java.util.List;

/** First in, first out: the page loaded longest ago goes. A queue in order of loading; no ties. */
class Fifo extends QueuePolicy {
  static final PolicyType TYPE =
      PolicyType.named("fifo", Fifo::new)
          .mistakes(
              rule ->
                  List.of(
                      Mistake.actsLike(Lru.TYPE, rule, "fifo-refreshes"),
                      Mistake.of("always-frame-0", rule.runBy(AlwaysFrameZero::new))));

  Fifo(Frames frames, Settings settings) {
    super(frames, settings, "fifo", false);
  }

  @Override
  long stamp(int frame) {
    return frames.loadedAt(frame);
  }

  /** The mistake of reading "first in" as "in the first frame". */
  private static final class AlwaysFrameZero extends Fifo {
    AlwaysFrameZero(Frames frames, Settings settings) {
      super(frames, settings);
    }

    @Override
    public int victim() {
      return frames.pinned(0) ? super.victim() : 0;
    }
  }
}
