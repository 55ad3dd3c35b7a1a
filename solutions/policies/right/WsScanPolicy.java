import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * Tanenbaum's working-set algorithm: a scan from frame 0 stamps the pages in use, and the first old
 * page goes; failing that the oldest unused, then a clean one. Among equals, the one loaded
 * earliest goes.
 */
public class WsScanPolicy implements ReplacementPolicy {
  private static final int REF_ON_LOAD = 1;
  private static final int TAU = 3;

  private static final class Page {
    int number;
    int frame;
    int stamp;
    boolean referenced = REF_ON_LOAD == 1;
    boolean dirty;
  }

  private final Map<Integer, Page> pages = new LinkedHashMap<>();
  private int free;
  private int now = 1;

  @Override
  public void loaded(int page, boolean write) {
    Page loaded = new Page();
    loaded.number = page;
    loaded.frame = free++;
    loaded.stamp = now++;
    loaded.dirty = write;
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
    for (Page page : pages.values()) {
      page.stamp = page.referenced ? now : page.stamp;
    }
    Page victim =
        pages.values().stream()
            .filter(page -> now - page.stamp > TAU)
            .min(Comparator.comparing(page -> page.frame))
            .orElse(Collections.min(pages.values(), Comparator.comparing(this::rank)));
    free = pages.remove(victim.number).frame;
    return victim.number;
  }

  @Override
  public void tick() {
    pages.values().forEach(page -> page.referenced = false);
  }

  private int rank(Page page) {
    return page.referenced ? now + (page.dirty ? 1 : 0) : page.stamp;
  }
}
