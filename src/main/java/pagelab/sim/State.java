package pagelab.sim;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pagelab.policy.Frames;
import pagelab.text.Message;

/**
 * Memory at one moment.
 *
 * @param slots one for each frame
 * @param hand a frame, or {@link Frames#NONE} if the policy has no hand
 * @param order the occupied frames from the head of the policy's queue; empty if it has none
 * @param inner state that belongs to no one frame: the queue, the window, ARC's lists
 */
public record State(List<Slot> slots, int hand, List<Integer> order, @Nullable Message inner) {
  /**
   * One frame.
   *
   * @param page null if the frame is empty
   * @param note the policy's counter or time for it; empty if there is none
   */
  public record Slot(@Nullable String page, int referenced, boolean dirty, String note) {
    public static final Slot EMPTY = new Slot(null, 0, false, "");
  }

  /** The pages in memory, by frame. */
  public List<String> pages() {
    return slots.stream().map(Slot::page).filter(Objects::nonNull).toList();
  }
}
