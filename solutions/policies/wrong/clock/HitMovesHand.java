import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pagelab.api.ReplacementPolicy;

/**
 * Moves the hand past a page that is hit.
 *
 * <p>Diagnosis: hit-moves-hand
 */
public class HitMovesHand implements ReplacementPolicy {
  private final List<Integer> pages = new ArrayList<>();
  private final Set<Integer> referenced = new HashSet<>();
  private int size;
  private int hand;

  @Override
  public void start(int frames) {
    size = frames;
  }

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
    hand = (pages.indexOf(page) + 1) % size;
  }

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
