package pagelab.policy;

import pagelab.text.Message;

/** OPT turned round: the page whose next use is nearest goes. Pages never used again tie. */
final class Unopt extends RankedPolicy {
  static final PolicyType TYPE =
      PolicyType.named("unopt", Unopt::new).traits(Trait.LOOKS_AHEAD, Trait.TIES);

  private final Future future;

  Unopt(Frames frames, Settings settings) {
    super(frames, settings);
    future = new Future(frames);
  }

  @Override
  long rank(int frame) {
    return future.nextUse(frame);
  }

  @Override
  Message why(int victim, int rival) {
    return compare("reason.unopt", victim, rival, future::describe);
  }

  @Override
  public String note(int frame) {
    return future.note(frame);
  }
}
