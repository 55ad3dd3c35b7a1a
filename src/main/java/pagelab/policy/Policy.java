package pagelab.policy;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import pagelab.text.Message;

/**
 * One run of a replacement policy, in terms of frames.
 *
 * <p>A hit calls {@link #hit}. A miss calls {@link #missed}; then, if memory is full, {@link
 * #victim} and {@link #evicted}; then {@link #loaded}. Marking also asks {@link #allows} and {@link
 * #reason} after {@code victim}, and may then evict a different frame.
 */
public abstract class Policy {
  protected final Frames frames;
  protected final Settings settings;

  protected Policy(Frames frames, Settings settings) {
    this.frames = frames;
    this.settings = settings;
  }

  /** Takes in the preloaded frames, given oldest first. */
  public void start(int[] preloaded) {
    for (int frame : preloaded) {
      loaded(frame);
    }
  }

  /** The memory has already set the page's bits and time of use. */
  public void hit(int frame) {}

  public void missed(int page) {}

  public void loaded(int frame) {}

  /** Names an unpinned frame to empty, making whatever changes the search makes to bits. */
  public abstract int victim();

  /** Whether the rule leaves {@code frame} as good a choice as {@code victim}. */
  public boolean allows(int frame, int victim) {
    return false;
  }

  /** Says why {@code victim} goes, rather than {@code rival} unless that is {@link Frames#NONE}. */
  public abstract Message reason(int victim, int rival);

  /** The frame's page is about to leave, whether or not this policy chose it. */
  public void evicted(int frame) {}

  /** Comes just before {@link #evicted} when the page that goes is against the rule. */
  public void overruled(int frame, Resumption reading) {}

  /** With no fixed frames: adds those to release at this reference, before any load. */
  public void release(boolean fault, IntList released) {}

  /** With no fixed frames: whether a reference to this resident page counts as a fault anyway. */
  public boolean expired(int frame) {
    return false;
  }

  /** Follows every reference, before any tick. */
  public void stepped() {}

  /** A clock tick, after which the memory clears every R. */
  public void tick() {}

  /** The frame that the hand points to, if there is one. */
  public int hand() {
    return Frames.NONE;
  }

  /** Goes on from the hand that a student wrote. */
  public void moveHand(int frame) {}

  /** A frame's R or M has been changed to what a student wrote. */
  public void bitsChanged(int frame) {}

  /** The counter or time kept for a frame, as tables show it; empty if there is none. */
  public String note(int frame) {
    return "";
  }

  /** The occupied frames in the order of the policy's queue; empty if it keeps none. */
  public int[] order() {
    return new int[0];
  }

  /** Inner state that belongs to no one frame, such as the queue. */
  public Optional<Message> state() {
    return Optional.empty();
  }

  /** Words a reason that compares one fact about the victim and, if there is one, the rival. */
  protected final Message compare(String key, int victim, int rival, IntFunction<Object> fact) {
    return rival == Frames.NONE
        ? Message.of(key + ".reason", frames.name(victim), fact.apply(victim))
        : Message.of(
            key + ".versus",
            frames.name(victim),
            fact.apply(victim),
            frames.name(rival),
            fact.apply(rival));
  }

  protected final List<String> names(int[] someFrames) {
    return Arrays.stream(someFrames).mapToObj(frames::name).toList();
  }
}
