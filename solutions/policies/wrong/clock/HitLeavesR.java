import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/**
 * Sets R on a load but not on a hit, which makes it FIFO.
 *
 * <p>Diagnosis: acts-like-fifo
 */
public class HitLeavesR implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();
  private final Set<Integer> referenced = new HashSet<>();
  private int hand;

  @Override
  public void loaded(int page, boolean write) {
    if (!pages.contains(page)) {
      pages.add(page);
    }
    referenced.add(page);
  }

  @Override
  public void hit(int page, boolean write) {}

  @Override
  public int victim(int incoming) {
    while (referenced.remove(pages.get(hand))) {
      hand = (hand + 1) % pages.size();
    }
    int page = pages.set(hand, incoming);
    hand = (hand + 1) % pages.size();
    return page;
  }
}
