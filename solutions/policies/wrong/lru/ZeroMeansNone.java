import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/** Uses 0 for "no page yet", though 0 is a page. */
public class ZeroMeansNone implements ReplacementPolicy {
  private final Map<Integer, Integer> used = new HashMap<>();
  private int now;

  @Override
  public void loaded(int page, boolean write) {
    used.put(page, now++);
  }

  @Override
  public void hit(int page, boolean write) {
    used.put(page, now++);
  }

  @Override
  public int victim(int incoming) {
    int oldest = 0;
    for (int page : used.keySet()) {
      if (oldest == 0 || used.get(page) < used.get(oldest)) {
        oldest = page;
      }
    }
    used.remove(oldest);
    return oldest;
  }
}
