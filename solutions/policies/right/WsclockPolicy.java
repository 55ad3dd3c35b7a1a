import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * The hand stamps pages in use, evicts an old clean one, and writes back old dirty ones. The ring
 * is a queue whose head is under the hand.
 */
public class WsclockPolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;
  private static final int TAU = 3;

  private static final class Page {
    int number;
    boolean referenced = REF_ON_LOAD == 1;
    boolean dirty;
    int stamp;
  }

  private final Deque<Page> ring = new ArrayDeque<>();
  private final Map<Integer, Page> pages = new HashMap<>();
  private int now = 1;

  @Override
  public void loaded(int page, boolean write) {
    Page loaded = new Page();
    loaded.number = page;
    loaded.dirty = write;
    loaded.stamp = now++;
    ring.addLast(loaded);
    pages.put(page, loaded);
  }

  @Override
  public void hit(int page, boolean write) {
    pages.get(page).referenced = true;
    pages.get(page).dirty |= write;
    now++;
  }

  @Override
  public int victim(int incoming) {
    Page written = null;
    for (Page page : ring) {
      if (page.referenced) {
        page.referenced = false;
        page.stamp = now;
      } else if (now - page.stamp > TAU) {
        if (!page.dirty) {
          return evict(page);
        }
        page.dirty = false;
        written = written == null ? page : written;
      }
    }
    return evict(
        written != null
            ? written
            : Collections.min(ring, Comparator.comparing(page -> page.dirty)));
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
