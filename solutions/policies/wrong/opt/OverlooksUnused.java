import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pagelab.api.OfflinePolicy;

/**
 * Gives -1 for a page that is never used again, which then looks nearest.
 *
 * <p>Diagnosis: overlooks-never-used
 */
public class OverlooksUnused implements OfflinePolicy {
  private final List<Integer> pages = new ArrayList<>();
  private int[] trace;
  private int now;

  @Override
  public void future(int[] all) {
    trace = all;
  }

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
    now++;
  }

  @Override
  public void hit(int page, boolean write) {
    now++;
  }

  @Override
  public int victim(int incoming) {
    Integer page = Collections.max(pages, Comparator.comparing(this::nextUse));
    pages.remove(page);
    return page;
  }

  private int nextUse(int page) {
    for (int i = now; i < trace.length; i++) {
      if (trace[i] == page) {
        return i;
      }
    }
    return -1;
  }
}
