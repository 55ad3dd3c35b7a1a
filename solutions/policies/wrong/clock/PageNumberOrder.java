import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import pagelab.api.ReplacementPolicy;

/**
 * Goes round a sorted set of pages in place of the frames.
 *
 * <p>Diagnosis: page-number-order
 */
public class PageNumberOrder implements ReplacementPolicy {
  private final TreeSet<Integer> pages = new TreeSet<>();
  private final Set<Integer> referenced = new HashSet<>();
  private int hand = -1;

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
    referenced.add(page);
  }

  @Override
  public void hit(int page, boolean write) {
    referenced.add(page);
  }

  @Override
  public int victim(int incoming) {
    do {
      hand = pages.higher(hand) == null ? pages.first() : pages.higher(hand);
    } while (referenced.remove(hand));
    pages.remove(hand);
    return hand;
  }
}
