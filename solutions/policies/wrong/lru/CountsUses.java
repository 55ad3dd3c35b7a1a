import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import pagelab.api.ReplacementPolicy;

/**
 * Confuses least recently with least frequently used.
 *
 * <p>Diagnosis: acts-like-lfu
 */
public class CountsUses implements ReplacementPolicy {
  private final Map<Integer, Integer> used = new HashMap<>();

  @Override
  public void loaded(int page, boolean write) {
    used.put(page, 1);
  }

  @Override
  public void hit(int page, boolean write) {
    used.merge(page, 1, Integer::sum);
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(used.keySet(), Comparator.comparing(used::get));
    used.remove(page);
    return page;
  }
}
