import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import pagelab.api.OfflinePolicy;

/**
 * Evicts the page with the fewest uses to come.
 *
 * <p>Diagnosis: counts-future-uses
 */
public class CountsFutureUses implements OfflinePolicy {
  private final Set<Integer> pages = new HashSet<>();
  private final Map<Integer, Integer> left = new HashMap<>();

  @Override
  public void future(int[] trace) {
    Arrays.stream(trace).forEach(page -> left.merge(page, 1, Integer::sum));
  }

  @Override
  public void loaded(int page, boolean write) {
    pages.add(page);
    hit(page, write);
  }

  @Override
  public void hit(int page, boolean write) {
    left.merge(page, -1, Integer::sum);
  }

  @Override
  public int victim(int incoming) {
    int page = Collections.min(pages, Comparator.comparing(left::get));
    pages.remove(page);
    return page;
  }
}
