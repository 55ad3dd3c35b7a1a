package pagelab.exercise.code;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.BiFunction;
import pagelab.policy.Frames;
import pagelab.policy.Policy;
import pagelab.policy.PolicyType;
import pagelab.policy.Settings;
import pagelab.policy.Trait;
import pagelab.sandbox.Contract;
import pagelab.text.Message;

/**
 * A policy that repeats the evictions of a run in the sandbox, so that the memory can count them.
 */
final class Replay extends Policy {
  private final IntList evictions;
  private final Int2IntMap frameOfPage = new Int2IntOpenHashMap();
  private int next;

  /** For each eviction in turn: the index of its reference, and then the page's id. */
  Replay(Frames frames, Settings settings, IntList evictions) {
    super(frames, settings);
    this.evictions = evictions;
  }

  /** The catalogue entry for a class, whose evictions are found when a run starts. */
  static PolicyType type(
      String name, Contract contract, BiFunction<Frames, Settings, IntList> evictions) {
    PolicyType type =
        PolicyType.named(
            name,
            (frames, settings) -> new Replay(frames, settings, evictions.apply(frames, settings)));
    return contract == Contract.RESIDENT_SET
        ? type.traits(Trait.PLUGIN, Trait.LOOKS_AHEAD, Trait.NO_FIXED_FRAMES)
        : type.traits(Trait.PLUGIN, Trait.LOOKS_AHEAD);
  }

  @Override
  public void loaded(int frame) {
    frameOfPage.put(frames.page(frame), frame);
  }

  @Override
  public int victim() {
    next += 2;
    return frameOfPage.get(evictions.getInt(next - 1));
  }

  @Override
  public void release(boolean fault, IntList released) {
    while (next < evictions.size() && evictions.getInt(next) == frames.step() - 1) {
      released.add(victim());
    }
  }

  @Override
  public Message reason(int victim, int rival) {
    return Message.of("code.reference-chose", frames.name(victim));
  }
}
