package pagelab.policy;

import java.util.List;

/** Most recently used: the page used last goes. Each use moves it to the top of a stack. */
final class Mru extends QueuePolicy {
  static final PolicyType TYPE =
      PolicyType.named("mru", Mru::new)
          .mistakes(rule -> List.of(Mistake.actsLike(Lru.TYPE, rule, "wrong-end")));

  Mru(Frames frames, Settings settings) {
    super(frames, settings, "mru", true);
  }

  @Override
  long stamp(int frame) {
    return frames.usedAt(frame);
  }

  @Override
  public void hit(int frame) {
    queue.moveToEnd(frame);
  }
}
