import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * Counts references in place of ticks.
 *
 * <p>Diagnosis: acts-like-lfu
 */
public class CountsEveryAccess implements ReplacementPolicy {
  private final Map<Integer, Integer> counts = new LinkedHashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    counts.put(page, 1);
  }

  @Override
  public void hit(int page, boolean write) {
    counts.merge(page, 1, Integer::sum);
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(counts.keySet(), Comparator.comparing(counts::get));
    counts.remove(page);
    return page;
  }
}
