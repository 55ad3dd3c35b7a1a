import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pagelab.api.OfflinePolicy;

/**
 * Searches the past for the farthest use.
 *
 * <p>Diagnosis: acts-like-lru
 */
public class LooksBack implements OfflinePolicy {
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
    Integer page = Collections.max(pages, Comparator.comparing(this::distance));
    pages.remove(page);
    return page;
  }

  private int distance(int page) {
    for (int i = now; i >= 0; i--) {
      if (trace[i] == page) {
        return now - i;
      }
    }
    return Integer.MAX_VALUE;
  }
}
