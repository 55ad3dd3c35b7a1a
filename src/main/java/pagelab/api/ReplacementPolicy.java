package pagelab.api;

/**
 * A page-replacement policy. The memory runs the trace and tells the policy what happens; the
 * policy only names victims.
 *
 * <p>The class needs a public constructor with no arguments. Each trace gets a new instance.
 */
public interface ReplacementPolicy {
  /** Called once, before the first reference. */
  default void start(int frames) {}

  /** Called after each miss, once the page is in memory. */
  void loaded(int page, boolean write);

  /** Called for each reference to a page that is already in memory. */
  void hit(int page, boolean write);

  /** Memory is full and {@code incoming} needs a frame: the page returned is evicted. */
  int victim(int incoming);

  /** Called at each clock tick, in exercises that have them. */
  default void tick() {}
}
