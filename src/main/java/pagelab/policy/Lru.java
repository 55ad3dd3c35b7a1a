package pagelab.policy;

import java.util.List;

/**
 * Least recently used: the page unused for longest goes. Each use moves it to the back of a queue.
 */
final class Lru extends QueuePolicy {
  static final PolicyType TYPE =
      PolicyType.named("lru", Lru::new)
          .mistakes(
              rule ->
                  List.of(
                      Mistake.actsLike(Fifo.TYPE, rule, "lru-no-refresh"),
                      Mistake.actsLike(Mru.TYPE, rule, "wrong-end")));

  Lru(Frames frames, Settings settings) {
    super(frames, settings, "lru", false);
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
