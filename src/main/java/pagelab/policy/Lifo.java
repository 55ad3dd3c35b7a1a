package pagelab.policy;

/** Last in, first out: the page loaded most recently goes. A stack in order of loading; no ties. */
final class Lifo extends QueuePolicy {
  static final PolicyType TYPE = PolicyType.named("lifo", Lifo::new);

  Lifo(Frames frames, Settings settings) {
    super(frames, settings, "lifo", true);
  }

  @Override
  long stamp(int frame) {
    return frames.loadedAt(frame);
  }
}
