import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * A clock that prefers clean pages, by the class (R, M), in each of the three forms that courses
 * teach. The ring is a queue whose head is under the hand.
 */
public class EnhancedClockPolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;
  private static final String FORM = "multi-pass";

  private static final class Page {
    int number;
    boolean referenced = REF_ON_LOAD == 1;
    boolean dirty;

    int rank() {
      return (referenced ? 2 : 0) + (dirty ? 1 : 0);
    }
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
    return evict(
        switch (FORM) {
          case "multi-pass" -> multiPass();
          case "transition" -> transition();
          default -> Collections.min(ring, Comparator.comparing(Page::rank));
        });
  }

  private Page multiPass() {
    while (true) {
      for (Page page : ring) {
        if (page.rank() == 0) {
          return page;
        }
      }
      for (Page page : ring) {
        if (page.rank() == 1) {
          return page;
        }
        page.referenced = false;
      }
    }
  }

  private Page transition() {
    while (true) {
      for (Page page : ring) {
        if (page.rank() == 0) {
          return page;
        }
        page.dirty &= page.referenced;
        page.referenced = false;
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
