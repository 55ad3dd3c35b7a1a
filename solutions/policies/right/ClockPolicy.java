import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * The hand goes round the frames, lowering each R that it passes, and the first page found at 0
 * goes.
 */
public class ClockPolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;
  private static final int COUNTER_MAX = 1;
  private static final String HAND_AFTER = "next";
  private static final String HAND_ON_HIT = "stay";

  private final Map<Integer, Integer> frameOf = new HashMap<>();
  private int[] pages;
  private int[] referenced;
  private int hand;
  private int free;

  @Override
  public void start(int frames) {
    pages = new int[frames];
    referenced = new int[frames];
  }

  @Override
  public void loaded(int page, boolean write) {
    frameOf.put(page, free);
    pages[free] = page;
    referenced[free++] = REF_ON_LOAD;
  }

  @Override
  public void hit(int page, boolean write) {
    int frame = frameOf.get(page);
    referenced[frame] = Math.min(COUNTER_MAX, referenced[frame] + 1);
    if (HAND_ON_HIT.equals("follow")) {
      hand = (frame + 1) % pages.length;
    }
  }

  @Override
  public int victim(int incoming) {
    while (referenced[hand] > 0) {
      referenced[hand]--;
      hand = (hand + 1) % pages.length;
    }
    free = frameOf.remove(pages[hand]);
    if (HAND_AFTER.equals("next")) {
      hand = (hand + 1) % pages.length;
    }
    return pages[free];
  }

  @Override
  public void tick() {
    Arrays.fill(referenced, 0);
  }
}
