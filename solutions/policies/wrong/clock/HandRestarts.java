import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/**
 * Keeps the hand in a local variable.
 *
 * <p>Diagnosis: hand-restarts
 */
public class HandRestarts implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();
  private final Set<Integer> referenced = new HashSet<>();

  @Override
  public void loaded(int page, boolean write) {
    if (!pages.contains(page)) {
      pages.add(page);
    }
    referenced.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    referenced.add(page);
  }

  @Override
  public int victim(int incoming) {
    int hand = 0;
    while (referenced.remove(pages.get(hand))) {
      hand = (hand + 1) % pages.size();
    }
    return pages.set(hand, incoming);
  }
}
