import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * A clock in which a page goes once the hand has found its R clear N times running. The ring is a
 * queue whose head is under the hand.
 */
public class NthChancePolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;
  private static final int N = 2;
  private static final int N_DIRTY = 0;

  private static final class Page {
    int number;
    boolean referenced = REF_ON_LOAD == 1;
    boolean dirty;
    int passes;
  }

  private final Deque<Page> ring = new ArrayDeque<>();
  private final Map<Integer, Page> pages = new HashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    Page loaded = new Page();
    loaded.number = page;
    loaded.dirty = write;
    ring.addLast(loaded);
    pages.put(page, loaded);
  }

  @Override
  public void hit(int page, boolean write) {
    pages.get(page).referenced = true;
    pages.get(page).dirty |= write;
  }

  @Override
  public int victim(int incoming) {
    while (true) {
      for (Page page : ring) {
        page.passes = page.referenced ? 0 : page.passes + 1;
        page.referenced = false;
        if (page.passes >= (page.dirty && N_DIRTY > 0 ? N_DIRTY : N)) {
          return evict(page);
        }
      }
    }
  }

  @Override
  public void tick() {
    ring.forEach(page -> page.referenced = false);
  }

  private int evict(Page page) {
    while (ring.getFirst() != page) {
      ring.addLast(ring.removeFirst());
    }
    pages.remove(page.number);
    return ring.removeFirst().number;
  }
}
