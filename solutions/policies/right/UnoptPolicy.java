import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import pagelab.api.OfflinePolicy;

/**
 * The page whose next use is nearest goes. One backward pass finds, for each reference, where its
 * page is used again. Among equals, the one loaded earliest goes.
 */
public class UnoptPolicy implements OfflinePolicy {
  private final Map<Integer, Integer> nextUse = new LinkedHashMap<>();
  private int[] again;
  private int now;

  @Override
  public void future(int[] trace) {
    again = new int[trace.length];
    Map<Integer, Integer> upcoming = new HashMap<>();
    for (int i = trace.length - 1; i >= 0; i--) {
      again[i] = upcoming.getOrDefault(trace[i], Integer.MAX_VALUE);
      upcoming.put(trace[i], i);
    }
  }

  @Override
  public void loaded(int page, boolean write) {
    hit(page, write);
  }

  @Override
  public void hit(int page, boolean write) {
    nextUse.put(page, again[now++]);
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(nextUse.keySet(), Comparator.comparing(nextUse::get));
    nextUse.remove(page);
    return page;
  }
}
